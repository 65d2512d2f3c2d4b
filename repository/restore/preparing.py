"""What must be in place before a restore writes to the database."""

from collections.abc import Sequence
from datetime import datetime
from pathlib import Path

from repository.audit.checkpoints import Checkpoint, Checkpoints, FileCheckpoints
from repository.backup.keys import read_secret
from repository.backup.layout import Generation
from repository.errors import Conflict, Invalid
from repository.storage.files import disk_errors, write_atomically
from repository.storage.secret import Secret
from repository.store import Location

#: In the data directory while a restore is under way, so that it can be begun again.
UNFINISHED = "restoring"
#: What can have survived from the old data directory, or be part of an empty disk.
_MAY_BE_THERE = frozenset({"secret.key", "content", "checkpoints", "lost+found"})


def require_room(data: Path) -> None:
    with disk_errors(f"read {data}"):
        names = {each.name for each in data.iterdir()} if data.exists() else set()
    if UNFINISHED not in names and (others := sorted(names - _MAY_BE_THERE)):
        raise Conflict(f"{data} is not empty: it has {others[0]}. Restore into an empty directory.")


def secret_for(generation: Generation, location: Location, passphrase: str | None) -> Secret:
    """One that is in place already is never overwritten."""
    file = location.secret_file or location.data / "secret.key"
    secret = Secret.load(file) if file.exists() else read_secret(generation, passphrase)
    if secret is None:
        raise Invalid(f"This backup was made without the secret. Put your copy of it at {file}.")
    if secret.fingerprint != generation.manifest().secret_fingerprint:
        raise Invalid(f"{file} is not the secret of this backup.")
    return secret


def put_checkpoints(
    checkpoints: Checkpoints, saved: Sequence[Checkpoint], now: datetime
) -> set[Checkpoint]:
    """Returns those that have survived in their place. They are evidence, and all stay."""
    there = list(checkpoints.read())
    if there and not any(there):
        raise Conflict(f"{checkpoints.place} holds the checkpoints of another installation.")
    survivors = set(filter(None, there))
    if isinstance(checkpoints, FileCheckpoints) and not there:
        with disk_errors(f"write {checkpoints.file}"):  # At once, since there can be millions.
            write_atomically(checkpoints.file, b"".join(each.line for each in saved))
    else:
        for each in saved:
            if each not in survivors:
                checkpoints.keep(each)
    checkpoints.begin(now)
    return survivors
