"""Goes on with disposal runs that are long, or were interrupted."""

from gateway.chores import Chore
from gateway.settings import Settings
from repository.disposal.carrying import carry_out, running
from repository.store import Repository


def _go_on(repository: Repository, settings: Settings) -> None:
    for run in running(repository):
        carry_out(repository, run, seconds=5)


chore = Chore(_go_on, every_seconds=1)
