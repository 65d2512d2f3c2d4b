"""Whether the journal can be written, and would bring everything back."""

from collections.abc import Iterator
from datetime import timedelta

from gateway.doctor import Check, Finding, Reach, Verdict
from gateway.doctor.storage import disks
from gateway.settings import Settings
from repository.backup.journal import journal_state
from repository.errors import StorageError
from repository.store import Repository
from repository.work import Actor

#: For the first backup to be taken in, before its lack raises an alert.
_GRACE = timedelta(days=1)


def _journal(repository: Repository, settings: Settings) -> Iterator[Finding]:
    with repository.read(Actor.service()) as work:
        state = journal_state(work)
    if state is None:
        yield Finding(Verdict.OK, "No journal is kept, so a restore ends at the last backup.")
        return
    try:
        repository.check_journal()
    except StorageError as error:
        summary = "The journal cannot be written, so nothing can be captured or changed."
        advice = "See that its disk is mounted and has room. `capture-gateway doctor` says more."
        yield Finding(Verdict.PROBLEM, summary, advice, str(error))
        return
    devices = {each.use: each.device for each in disks(repository, settings)}
    if not state.follows_a_backup:
        is_late = state.since is not None and work.now - state.since > _GRACE
        summary = "The journal can bring nothing back until a backup has been taken."
        verdict = Verdict.PROBLEM if is_late else Verdict.WARNING
        yield Finding(verdict, summary, "Take a backup now.", state.directory, "backup")
    elif devices.get("journal", -1) == devices.get("database"):
        summary = "The journal is on the same disk as the database, and would be lost with it."
        yield Finding(Verdict.WARNING, summary, "Move it to other storage.", state.directory)
    else:
        yield Finding(Verdict.OK, "The journal has every change since the last backup.")


CHECKS = [Check("journal", _journal, Reach.ALERTS, is_local=True)]
