"""Taking backups, and keeping them. docs/backup.md specifies the format."""
