"""Where backups and the journal go. No page can change it, since a backup opens every record."""

import os
from pathlib import Path

from pydantic import BaseModel, SecretStr, field_validator


class BackupSettings(BaseModel):
    backup_directory: Path | None = None
    backup_passphrase: SecretStr | None = None
    copy_before_upgrade: bool = True
    journal_directory: Path | None = None

    @field_validator("backup_directory", "journal_directory")
    @classmethod
    def _with_home(cls, path: Path | None) -> Path | None:
        return path and Path(os.path.expanduser(path))

    @property
    def passphrase(self) -> str | None:
        return self.backup_passphrase.get_secret_value() if self.backup_passphrase else None
