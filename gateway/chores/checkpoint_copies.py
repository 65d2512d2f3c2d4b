"""Sends the newest checkpoint to each place outside that is set up."""

import json
import time
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path

from gateway.chores import Chore
from gateway.notebook import notebook
from gateway.notices import mail_notice, post_notice
from gateway.settings import Settings
from repository.audit.checkpoints import Checkpoint
from repository.audit.restores import newest_binding
from repository.errors import GatewayError
from repository.storage.files import disk_errors, write_synced
from repository.store import Repository

_LETTER = """\
This is a signed statement of the audit trail as it stood at event {sequence}.
Keep this message. Given it, `capture-gateway verify --checkpoints FILE` shows
whether the trail has since been rewritten or cut short.

{checkpoint}
"""


def places_for(settings: Settings) -> dict[str, Callable[[Checkpoint], None]]:
    def mail(checkpoint: Checkpoint) -> None:
        text = json.dumps(asdict(checkpoint), indent=1)
        letter = _LETTER.format(sequence=checkpoint.sequence, checkpoint=text)
        subject = f"checkpoint {checkpoint.sequence}"
        mail_notice("checkpoint", settings, settings.checkpoint_to, subject, letter)

    places: dict[str, Callable[[Checkpoint], None]] = {}
    if directory := settings.checkpoint_copies:
        places["directory"] = lambda checkpoint: _copy(checkpoint, directory)
    if url := settings.checkpoint_webhook:
        places["webhook"] = lambda checkpoint: post_notice("checkpoint", url, asdict(checkpoint))
    return places | ({"mail": mail} if settings.checkpoint_to else {})


def _copy(checkpoint: Checkpoint, directory: Path) -> None:
    """Nothing is replaced or renamed, so it can be write-once storage.

    The directory is not created: were its share not mounted, copies would stay on this machine.
    """
    file = directory / f"checkpoint-{checkpoint.sequence:012d}-{checkpoint.hash[:12]}.json"
    with disk_errors(f"copy a checkpoint to {directory}"):
        if not file.exists():
            write_synced(file, [checkpoint.line])
            file.chmod(0o644)


def send_checkpoint(repository: Repository, settings: Settings, *, now: bool = False) -> None:
    """Only where one is due and the trail has grown, unless `now`. A failure is tried again."""
    places = places_for(settings)
    if not places or not (newest := newest_binding(repository, repository.checkpoints)):
        return
    troubles = []
    with notebook(repository, "checkpoints-sent") as sent:
        for name, send in places.items():
            last_hash, at = sent.get(name, (None, 0))
            is_due = abs(time.time() - at) >= settings.checkpoint_send_seconds
            if now or (is_due and last_hash != newest.hash):
                try:
                    send(newest)
                    sent[name] = newest.hash, time.time()
                except GatewayError as error:
                    troubles.append(str(error))
    if troubles:
        raise GatewayError(" ".join(troubles))


chore = Chore(send_checkpoint, every_seconds=60)
