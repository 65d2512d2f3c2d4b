"""Making a store from a backup, and saying what the backup lacks."""
