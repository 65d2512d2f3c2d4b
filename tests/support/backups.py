"""Backing up an office, and opening what is restored from that."""

import random
from contextlib import contextmanager

from repository.backup.later import copy_later_events
from repository.backup.taking import back_up
from repository.backup.writing import Choices
from repository.restore.restoring import Wishes, restore
from repository.storage.copying import columns_by_table, read_rows
from repository.store import Location
from tests.support.office import OPERATOR, Office


def large(seed):
    return random.Random(seed).randbytes(600_000)


def rows_of(office):
    with office.read(OPERATOR) as work:
        tables = columns_by_table(work.db).items()
        return {name: set(read_rows(work.db, name, sorted(columns))) for name, columns in tables}


class Vault:
    def __init__(self, office, home):
        self.office, self.path, self.new = office, home / "backups", home / "restored"

    def take(self, **choices):
        return back_up(self.office, OPERATOR, self.path, Choices(**choices))

    def copy_trail(self):
        return copy_later_events(self.office, OPERATOR, self.path)

    def files(self, part):
        return sorted(each for each in (self.path / part).rglob("*") if each.is_file())

    def restore(self, url=None, elsewhere=None, **wishes):
        return restore(self.path, Location(self.new, url, **elsewhere or {}), Wishes(**wishes))

    @contextmanager
    def restored(self, url=None, elsewhere=None, **wishes):
        """The new office, whose `report` is the restore's."""
        report = self.restore(url, elsewhere, **wishes)
        with Office(self.new, url, **elsewhere or {}) as office:
            office.report = report
            yield office
