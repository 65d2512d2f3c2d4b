"""Closes the parts whose cut-off has come, in folders where nothing has been filed since."""

from gateway.chores import Chore
from gateway.settings import Settings
from repository.fileplan.cut_off import cut_off_due_parts, due_for_cut_off
from repository.store import Repository
from repository.work import Actor


def _cut_off(repository: Repository, settings: Settings) -> None:
    with repository.read(Actor.service()) as work:
        more = bool(due_for_cut_off(work, limit=1))
    # A year's end can close every part at once. Short transactions let others write between them.
    while more:
        with repository.write(Actor.service()) as work:
            more = bool(cut_off_due_parts(work))


chore = Chore(_cut_off, every_seconds=60)
