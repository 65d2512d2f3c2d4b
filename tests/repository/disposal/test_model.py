"""Whatever people do and in whatever order, nothing goes that must stay.

The model knows only closing dates, periods, holds and where records are. It uses none of the
product's rules. After each step it is asked whether it allows whatever has disappeared.
"""

import calendar
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta
from itertools import count

from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    precondition,
    rule,
    run_state_machine_as_test,
)

from repository.disposal.carrying import steps
from repository.disposal.deciding import start_run
from repository.erasure import places
from repository.erasure.deleting import delete_folder, delete_item
from repository.errors import Conflict
from repository.fileplan.classes import create_class
from repository.fileplan.closing import close_folder
from repository.holds.placing import lift_hold, place_hold
from repository.records.declaration import declare
from tests.support.access import id_of
from tests.support.disposal import confirmed
from tests.support.office import OPERATOR
from tests.support.retention import define, give

MONTHS = st.sampled_from([0, 0, 1, 12])
ANY = st.integers(0, 5)
FOLDERS = 4
#: For each record, the folders that it is filed in.
FILINGS = st.lists(
    st.sets(st.integers(0, FOLDERS - 1), min_size=1, max_size=2), min_size=5, max_size=7
)


def pick(things, index):
    return list(things)[index % len(things)]


class Disposal(RuleBasedStateMachine):
    def __init__(self, office, name, seen):
        super().__init__()
        self.office, self.name, self.seen = office, name, seen
        self.months, self.closed, self.holds, self.places, self.runs = {}, {}, {}, {}, []

    @property
    def today(self):
        return (datetime.now(UTC) + self.office.ahead).date()

    def is_due(self, folder):
        if (closed := self.closed.get(folder)) is None:
            return False
        year, month = divmod(closed.year * 12 + closed.month - 1 + self.months[folder], 12)
        last = calendar.monthrange(year, month + 1)[1]
        return date(year, month + 1, min(closed.day, last)) <= self.today

    def is_held(self, folders):
        return any(held & set(folders) for held in self.holds.values())

    def account(self, may_empty=lambda folder: False, may_delete=None):
        """Check all that has gone since the last step, and then forget it."""
        folders, items = (
            {i for (i,) in self.office.sql(f"SELECT id FROM {t}")} for t in ("folders", "items")
        )
        filed = self.office.sql(
            "SELECT items.id, folders.id FROM placements JOIN items ON items.number = item_number"
            " JOIN folders ON folders.number = folder_number"
        )
        for record, before in list(self.places.items()):
            now = {folder for item, folder in filed if item == record}
            if now != before:
                assert not self.is_held(before)
                assert record == may_delete or all(map(may_empty, before - now))
                self.seen.add("taken out" if now else "erased")
            assert (record in items) == bool(now)
            self.places[record] = now
        self.places = {record: now for record, now in self.places.items() if now}
        for folder in self.months.keys() - folders:
            assert may_empty(folder)
            assert not self.is_held([folder])
            del self.months[folder]

    @initialize(filings=FILINGS, terms=st.tuples(*[st.tuples(MONTHS, st.booleans())] * FOLDERS))
    def furnish(self, filings, terms):
        self.top = id_of(self.office.do(OPERATOR, create_class, self.name))
        folders = [self.office.folder(f"{self.name}/{n}") for n in range(FOLDERS)]
        self.months = dict.fromkeys(folders)
        for n, chosen in enumerate(filings):
            record = id_of(self.office.capture(OPERATOR, f"{self.name} {n}".encode(), "a.txt"))
            self.places[record] = {folders[each] for each in chosen}
            for folder in sorted(self.places[record]):
                self.office.do(OPERATOR, declare, record, folder)
        for index, (months, is_open) in enumerate(terms):
            self.reschedule(index, months)
            if not is_open:
                self.close(index)
        self.confirm_a_run()

    @precondition(lambda self: self.runs)
    @rule(index=ANY)
    def postpone(self, index):
        if due := [n for n, folder in enumerate(self.months) if self.is_due(folder)]:
            self.reschedule(pick(due, index), 12)

    @precondition(lambda self: self.months)
    @rule(index=ANY, months=MONTHS)
    def reschedule(self, index, months):
        with suppress(Conflict):
            give(self.office, pick(self.months, index), f"M{months}")
            self.months[pick(self.months, index)] = months

    @precondition(lambda self: self.months)
    @rule(index=ANY)
    def close(self, index):
        if (folder := pick(self.months, index)) not in self.closed:
            self.office.do(OPERATOR, close_folder, folder)
            self.closed[folder] = self.today

    @precondition(lambda self: self.places)
    @rule(which=ANY, index=ANY)
    def also_file(self, which, index):
        record, folder = pick(self.places, which), pick(self.months, index)
        if folder not in self.closed:
            self.office.do(OPERATOR, declare, record, folder)
            self.places[record].add(folder)

    @rule(days=st.sampled_from([27, 31, 364]))
    def wait(self, days):
        self.office.ahead += timedelta(days=days)

    @precondition(lambda self: self.months)
    @rule(index=ANY)
    def hold(self, index):
        folder = pick(self.months, index)
        self.holds[id_of(self.office.do(OPERATOR, place_hold, [folder], "Dispute"))] = {folder}

    @precondition(lambda self: self.holds)
    @rule(index=ANY)
    def lift(self, index):
        self.office.do(OPERATOR, lift_hold, hold := pick(self.holds, index))
        del self.holds[hold]

    @rule()
    def confirm_a_run(self):
        with suppress(Conflict):
            run = confirmed(self.office, run=start_run(self.office, OPERATOR, self.top))
            self.runs.append(steps(self.office, run))
        self.account()

    @precondition(lambda self: self.runs)
    @rule(index=ANY)
    def go_on(self, index):
        if next(run := pick(self.runs, index), None) is None:
            self.runs.remove(run)
        self.account(self.is_due)

    @precondition(lambda self: self.places)
    @rule(index=ANY, whole=st.booleans())
    def delete(self, index, whole):
        chosen = pick(self.months if whole else self.places, index)
        with suppress(Conflict):
            self.office.do(OPERATOR, delete_folder if whole else delete_item, chosen, "Error")
        self.account(lambda folder: folder == chosen, chosen)

    def teardown(self):
        """The runs that are left must be safe, and a last one must take all that is free to go."""
        while self.runs:
            self.go_on(0)
        if self.months:
            self.confirm_a_run()
        while self.runs:
            self.go_on(0)
        for folder in filter(self.is_due, self.months):
            with_it = {f for there in self.places.values() if folder in there for f in there}
            assert self.is_held(with_it | {folder})
            self.seen.add("kept by a hold")


def test_nothing_held_not_yet_due_or_needed_by_another_folder_is_destroyed(office, monkeypatch):
    monkeypatch.setattr(places, "BATCH", 1)
    for months in (0, 1, 12):
        define(office, f"M{months}", destroy=months)
    names, seen = (f"Case {n}" for n in count()), set()
    examples = max(6, settings().max_examples // 16)
    run_state_machine_as_test(
        lambda: Disposal(office, next(names), seen),
        settings=settings(max_examples=examples, stateful_step_count=20),
    )
    assert (seen, office.faults()) == ({"erased", "taken out", "kept by a hold"}, [])
