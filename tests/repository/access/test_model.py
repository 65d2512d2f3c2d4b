"""The SQL rule against a plain reading of the access model, on worlds made at random."""

from dataclasses import asdict, dataclass

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sqlalchemy import select

from repository.access import rule
from repository.access.groups import amend_group
from repository.access.policy import set_policy
from repository.access.users import actor_for
from repository.fileplan.classes import create_class
from repository.protection.changing import change_access
from repository.protection.people import change_group, change_user
from repository.protection.things import TABLES
from repository.records.declaration import declare
from tests.support.access import LEVELS, group, id_of, policy, undone
from tests.support.office import OPERATOR
from tests.support.samples import mail

USERS, GROUPS = ["ana", "ben", "mia"], ["Board", "Legal", "Pay"]
CLASSES, FOLDERS = ["A", "A/B", "A/B/C", "A/D", "E"], ["A/B/C/f", "A/B/C/g", "A/D/h", "E/i"]
RECORDS = {"r1": ["A/B/C/f"], "r2": ["A/B/C/g", "E/i"], "r3": ["A/D/h"], "r4": ["E/i"]}
DOCUMENTS = {"d1": "ana", "d2": "ben", "d3": None}
THINGS = [*CLASSES, *FOLDERS, *RECORDS, *DOCUMENTS]


def some(values, most=3):
    return st.lists(st.sampled_from(values), unique=True, max_size=most)


@dataclass
class Guard:
    marking: str = LEVELS[0]
    groups: list = ()
    users: list = ()
    custodian: str | None = None
    custodian_only: bool = False
    stands_alone: bool = False
    shared_users: list = ()
    shared_groups: list = ()


@dataclass
class World:
    guards: dict
    clearances: dict
    members: dict
    inactive: list
    sections: dict
    one_group_suffices: bool
    show_withheld: bool

    def guard(self, thing):
        return self.guards.get(thing, Guard())

    def groups_of(self, user):
        return {g for g in GROUPS if user in self.members[g] and g not in self.inactive}

    def passes_list(self, user, thing):
        guard, mine = self.guard(thing), self.groups_of(user)
        if not (guard.groups or guard.users or guard.custodian_only):
            return True
        enough = any if self.one_group_suffices else all
        by_groups = bool(guard.groups) and enough(each in mine for each in guard.groups)
        return by_groups or user in guard.users or guard.custodian in {user, *mine}

    def in_section(self, user, path):
        if not any(user in self.members[g] for g in self.sections):
            return True
        tops = [self.sections[g] for g in self.groups_of(user) if g in self.sections]
        return any(top in [*above(path), path] or path in above(top) for top in tops)

    def sees(self, user, thing):
        guard = self.guard(thing)
        if LEVELS.index(guard.marking) > LEVELS.index(self.clearances[user]):
            return False
        if not self.passes_list(user, thing):
            return False
        if thing in DOCUMENTS:
            shared = user in guard.shared_users or self.groups_of(user) & set(guard.shared_groups)
            return bool(shared) or user == (DOCUMENTS[thing] or "mia")
        if thing in RECORDS:
            return any(self.sees(user, folder) for folder in RECORDS[thing])
        lists_above = guard.stands_alone or all(self.passes_list(user, c) for c in above(thing))
        return lists_above and self.in_section(user, thing)

    def knows(self, user, thing):
        if not self.show_withheld or thing in DOCUMENTS:
            return self.sees(user, thing)
        return any(self.in_section(user, path) for path in RECORDS.get(thing, [thing]))


def above(path):
    return [each for each in CLASSES if path.startswith(f"{each}/")]


@st.composite
def guards(draw, thing):
    custodian = draw(st.sampled_from([None, *USERS, *GROUPS]))
    return Guard(
        draw(st.sampled_from(LEVELS[:1] + LEVELS[:3])),
        draw(some(GROUPS)),
        draw(some(USERS, 2)),
        custodian,
        bool(custodian) and draw(st.booleans()),
        thing in FOLDERS and draw(st.booleans()),
        *((draw(some(USERS)), draw(some(GROUPS))) if thing in DOCUMENTS else ()),
    )


worlds = st.builds(
    World,
    some(THINGS, 6).flatmap(lambda few: st.fixed_dictionaries({t: guards(t) for t in few})),
    st.fixed_dictionaries(dict.fromkeys(USERS, st.sampled_from(LEVELS[2::-1]))),
    st.fixed_dictionaries(dict.fromkeys(GROUPS, some(USERS))),
    some(GROUPS, 1),
    st.dictionaries(st.sampled_from(GROUPS), st.sampled_from(CLASSES), max_size=2),
    st.booleans(),
    st.booleans(),
)


def build(office):
    """The ids of the things, none of which is guarded yet."""
    policy(office, folder_below_class=True, record_below_folder=True)
    users = {n: office.user(n, "records-manager" if n == "mia" else "user") for n in USERS}
    for name in GROUPS:
        group(office, name)
    made = {path: office.do(OPERATOR, create_class, path) for path in CLASSES}
    made |= {path: office.folder(path) for path in FOLDERS}
    for title in (*RECORDS, *DOCUMENTS):
        owner = users.get(DOCUMENTS.get(title), OPERATOR).user_number
        made[title] = office.capture(OPERATOR, mail(title), owner_number=owner)
        for path in RECORDS.get(title, ()):
            office.do(OPERATOR, declare, id_of(made[title]), made[path])
    return {name: id_of(thing) for name, thing in made.items()}


def set_up(work, world, ids):
    """Returns each user's actor. Markings are written directly, so that any mixture is tried."""
    set_policy(work, one_group_suffices=world.one_group_suffices, show_withheld=world.show_withheld)
    for name in GROUPS:
        amend_group(work, name, members=world.members[name], active=name not in world.inactive)
    for name, top in world.sections.items():
        change_group(work, name, sections=[top])
    for thing, guard in world.guards.items():
        controls = asdict(guard) | {"marking": None}
        if guard.custodian in GROUPS:
            controls["custodian_group"] = controls.pop("custodian")
        change_access(work, ids[thing], controls)
        for table in TABLES.values():
            work.db.execute(table.update().filter_by(id=ids[thing]).values(marking=guard.marking))
    users = [change_user(work, name, clearance=world.clearances[name]) for name in USERS]
    return [actor_for(work, user) for user in users]


@pytest.mark.requirement(
    "A.5.10", "A.5.27", "A.5.45", "A.5.46", "A.5.47", "A.5.48", "A.5.49", "A.5.50"
)
def test_the_sql_rule_agrees_with_a_plain_reading_of_the_access_model(office):
    ids = build(office)
    names = {object_id: name for name, object_id in ids.items()}

    @settings(max_examples=settings().max_examples // 2)
    @given(worlds)
    def agrees(world):
        with undone(office, OPERATOR) as work:
            for actor in set_up(work, world, ids):
                found = {"sees": set(), "knows": set()}
                for kind, table in TABLES.items():
                    for verb, things in found.items():
                        condition = getattr(rule, f"{verb}_{kind}")(actor, table)
                        things.update(work.db.scalars(select(table.c.id).where(condition)))
                for verb, things in found.items():
                    expected = {t for t in THINGS if getattr(world, verb)(actor.name, t)}
                    assert {names[each] for each in things} == expected, (actor.name, verb)

    agrees()
