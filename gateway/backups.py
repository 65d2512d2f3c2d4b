"""What the commands, the pages and the service share about backups."""

import os
import shlex
from collections.abc import Mapping
from pathlib import Path

from gateway.settings import PREFIX, Settings
from repository.backup.schedule import ask_for_backup
from repository.errors import Conflict
from repository.storage.files import disk_errors, write_atomically
from repository.work import Permission, Work


def settings_in_force() -> dict[str, str]:
    """All but the passphrase, which a backup must not give away."""
    ours = {name: value for name, value in os.environ.items() if name.upper().startswith(PREFIX)}
    return {name: ours[name] for name in sorted(ours) if not name.upper().endswith("_PASSPHRASE")}


def write_settings(file: Path, settings: Mapping[str, str]) -> None:
    text = "".join(f"{name}={shlex.quote(value)}\n" for name, value in settings.items())
    with disk_errors(f"write {file}"):
        write_atomically(file, os.fsencode(text))


def back_up_soon(work: Work, settings: Settings) -> None:
    work.require(Permission.BACK_UP)
    if settings.backup_directory is None:
        raise Conflict(f"The service takes no backups until {PREFIX}BACKUP_DIRECTORY is set.")
    ask_for_backup(work)
