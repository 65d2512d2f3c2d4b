"""Random work on the plan, some of it refused or cut short, must leave its structure whole."""

from collections import Counter, defaultdict
from contextlib import suppress
from datetime import timedelta
from itertools import count

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, rule, run_state_machine_as_test
from sqlalchemy import select

from repository.access.markings import get_markings
from repository.errors import Conflict, Invalid, NotFound
from repository.fileplan import amending, closing, retiring
from repository.fileplan.adding import add_folders
from repository.fileplan.classes import add_class, classes_where, place_in
from repository.fileplan.configuring import amend_scheme, create_scheme
from repository.fileplan.cut_off import cut_off_due_parts
from repository.fileplan.cut_off_rule import CutOff
from repository.fileplan.draft import Draft
from repository.fileplan.folders import create_folder, folder_at, folders_where
from repository.fileplan.naming import Style
from repository.fileplan.parts import parts_of
from repository.fileplan.plan_class import Place
from repository.fileplan.schemes import get_scheme
from repository.fileplan.tables import classes
from repository.planning.moving import move_classes, move_folders
from repository.records.moving import move_records
from repository.records.tables import placements
from tests.support.office import OPERATOR

picks = st.integers(0, 30)
titles = st.sampled_from(["A", "a", "B", "C", "D", "Straße", "STRASSE", "01"])
codes = st.sampled_from([None, None, "01", "0002", "X-1"])
markings = st.sampled_from([None, None, "secret"])
rules = st.builds(
    CutOff,
    annually_on=st.sampled_from([None, "03-31"]),
    days_idle=st.sampled_from([None, 30]),
    records=st.sampled_from([None, 1, 2]),
    open_next=st.sampled_from([True, True, False]),
)
serial = count()


class Plan(RuleBasedStateMachine):
    """Each run has two new schemes of one store. `filed` is where every record must be."""

    def __init__(self, office, done):
        super().__init__()
        self.office, self.done, self.filed = office, done, {}
        with office.write(OPERATOR) as work:
            made = [
                create_scheme(work, f"S{next(serial)}", style=s) for s in (Style.NAMES, Style.BOTH)
            ]
            for path in ("A/B/One", "A/B/Two", "A/C/Three"):
                create_folder(work, made[0].prefix + path)
            add_class(work, Place(made[1]), Draft("Empty"))
        self.schemes = [each.stamp.id for each in made]
        self.ours = classes.c.scheme_number.in_([each.stamp.number for each in made])
        self.is_whole()

    def attempt(self, operation, *args, **choices):
        with suppress(Conflict, Invalid, NotFound):
            result = self.office.do(OPERATOR, operation, *args, **choices)
            self.done[operation.__name__] += 1
            return result
        return None

    def a_class(self, pick):
        return self.classes[pick % len(self.classes)]

    def a_folder(self, pick):
        return self.folders[pick % len(self.folders)].stamp.id

    def a_place(self, pick):
        if pick < 2:
            return Place(self.office.do(OPERATOR, get_scheme, self.schemes[pick]))
        return self.office.do(OPERATOR, place_in, self.a_class(pick))

    @rule(at=picks, title=titles, code=codes, marking=markings, is_class=st.booleans())
    def add(self, at, title, code, marking, is_class):
        if is_class:
            self.attempt(add_class, self.a_place(at), Draft(title, code, marking))
        else:
            self.attempt(add_folders, self.a_class(at), [Draft(title, code, marking)])

    @rule(which=picks, title=titles, code=codes)
    def rename(self, which, title, code):
        self.attempt(amending.rename_class, self.a_class(which).stamp.id, title, code)
        self.attempt(amending.rename_folder, self.a_folder(which), title, code)

    @rule(which=st.lists(picks, min_size=1, max_size=2), to=picks, inherit=st.booleans())
    def move_some_classes(self, which, to, inherit):
        ids = [self.a_class(each).stamp.id for each in which]
        self.attempt(move_classes, ids, self.a_place(to), inherit=inherit)

    @rule(which=st.lists(picks, min_size=1, max_size=3), to=picks, inherit=st.booleans())
    def move_some_folders(self, which, to, inherit):
        ids = list(map(self.a_folder, which))
        self.attempt(move_folders, ids, self.a_class(to).stamp.id, inherit=inherit)

    @rule(which=picks, to=picks)
    def fail_after_a_move(self, which, to):
        before, place = (self.classes, self.folders), self.a_place(to)
        with suppress(OSError, Conflict), self.office.write(OPERATOR) as work:
            move_classes(work, [self.a_class(which).stamp.id], place)
            raise OSError("The disk is full.")
        self.is_whole()
        assert (self.classes, self.folders) == before

    @rule(which=picks, active=st.sampled_from([True, False, None]))
    def retire(self, which, active):
        if active is None:
            self.attempt(retiring.delete_class, self.a_class(which).stamp.id)
        else:
            self.attempt(retiring.set_active, self.a_class(which).stamp.id, active)

    @rule(which=st.integers(0, 1), style=st.sampled_from(Style), separator=st.sampled_from(".-"))
    def configure(self, which, style, separator):
        name = f"S{next(serial)}"
        self.attempt(amend_scheme, self.schemes[which], name, style=style, separator=separator)

    @rule(
        which=picks,
        change=st.sampled_from(
            [closing.close_folder, closing.reopen_folder, closing.open_new_part]
        ),
    )
    def open_or_close(self, which, change):
        self.attempt(change, self.a_folder(which))

    @rule(which=picks, change=st.sampled_from([closing.close_part, closing.reopen_part]))
    def open_or_close_a_part(self, which, change):
        self.attempt(change, self.a_folder(which), 1)

    @rule(which=picks, cut_off=rules, days=st.sampled_from([0, 40, 400]))
    def set_a_cut_off_and_wait(self, which, cut_off, days):
        self.attempt(amending.set_folder_cut_off, self.a_folder(which), cut_off)
        self.office.ahead += timedelta(days)
        self.attempt(cut_off_due_parts)

    @rule(first=picks, then=picks)
    def file_a_record_and_move_one(self, first, then):
        with suppress(Conflict):
            note = f"Note {next(serial)}".encode()
            record = self.office.capture(OPERATOR, note, "a.txt", folder_id=self.a_folder(first))
            self.filed[record.stamp] = self.a_folder(first)
        for stamp, folder_id in list(self.filed.items())[first % 2 :][:1]:
            if self.attempt(move_records, [stamp.id], folder_id, self.a_folder(then), "Misfiled"):
                self.filed[stamp] = self.a_folder(then)

    @invariant()
    def is_whole(self):
        with self.office.read(OPERATOR) as work:
            self.classes = classes_where(work, self.ours)
            self.folders = folders_where(work, self.ours)
            self.check_tree(work)
            self.check_parts_and_records(work)

    def check_tree(self, work):
        schemes = {s.stamp.number: s for s in (get_scheme(work, each) for each in self.schemes)}
        by_number, level = {c.stamp.number: c for c in self.classes}, get_markings(work).names.index
        children = defaultdict(list)
        for each in self.classes + self.folders:
            parent = by_number.get(getattr(each, "class_number", None) or each.parent_number)
            scheme = schemes[(parent or each).scheme_number]
            children[parent or scheme].append(each)
            assert each.code or not scheme.naming.uses_codes
            if parent is None:
                assert each.parent_number is None
                assert (each.path, each.reference) == (scheme.prefix + each.title, each.code)
                continue
            assert each.path == f"{parent.path}/{each.title}"
            steps = (parent.reference, each.code)
            assert each.reference == (scheme.naming.separator.join(steps) if all(steps) else None)
            assert level(each.marking) >= level(parent.marking)
            assert parent.is_active or not getattr(each, "is_active", True)
        for siblings in children.values():
            given = [each.code for each in siblings if each.code]
            assert len({type(each) for each in siblings}) == 1
            assert len({each.title.casefold() for each in siblings}) == len(siblings)
            assert len(set(given)) == len(given)
        assert folder_at(work, self.folders[-1].path) == self.folders[-1]

    def check_parts_and_records(self, work):
        holders = {}
        for folder in self.folders:
            parts = parts_of(work, folder)
            assert [part.ordinal for part in parts] == list(range(1, len(parts) + 1))
            assert all(part.closed_at and part.closed_at >= part.opened_at for part in parts[:-1])
            assert not folder.is_closed or all(part.is_closed for part in parts)
            holders |= {part.stamp.number: folder.stamp.id for part in parts}
        rows = work.db.execute(select(placements).where(placements.c.part_number.in_(holders)))
        assert sorted((row.item_number, holders[row.part_number]) for row in rows) == sorted(
            (stamp.number, folder_id) for stamp, folder_id in self.filed.items()
        )


@pytest.mark.requirement("A.1.68", "A.1.61")
def test_random_work_leaves_the_structure_intact(office):
    done = Counter()
    runs = settings(max_examples=settings.default.max_examples // 10, stateful_step_count=30)
    run_state_machine_as_test(lambda: Plan(office, done), settings=runs)
    assert {"move_classes", "move_folders", "move_records", "rename_class"} <= set(done)
    assert office.faults() == []
