from itertools import count

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from repository.describing.plan import describe_class, describe_folders, describe_part
from repository.describing.sheets import sheets_of_parts
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.fileplan.classes import create_class, get_class, place_in
from repository.fileplan.closing import open_new_part
from repository.fileplan.folders import create_folder, get_folder
from repository.fileplan.parts import parts_of
from repository.metadata.catalogue import Catalogue
from repository.metadata.defining import amend_field
from repository.metadata.values import values_of
from repository.planning.moving import move_classes, move_folders
from tests.support.metadata import define, held, id_of
from tests.support.office import OPERATOR

DEFAULTS = {"keywords": (), "mandate": ("Charter",)}
# Mostly small, so that steps often meet the same objects.
PICK = st.integers(0, 11)
STEP = st.tuples(
    st.sampled_from(["set", "set", "set", "inherit", "add", "move"]),
    PICK,
    PICK,
    st.sampled_from(sorted(DEFAULTS)),
    st.lists(st.sampled_from("xyz"), unique=True, max_size=2).map(tuple),
    st.booleans(),
)


class Node:
    """The plain reading: a copy of each value, and which of them are overrides."""

    def __init__(self, stamp, parent):
        self.stamp, self.parent, self.own, self.values = stamp, parent, set(), {}
        self.depth = parent.depth + 1 if parent else 0
        for key in DEFAULTS:
            self.values[key] = self.offered(key)

    def offered(self, key):
        return (self.parent and self.parent.values[key]) or DEFAULTS[key]

    def follow(self, key, nodes):
        if key not in self.own:
            self.values[key] = self.offered(key)
            self.pass_on(key, nodes)

    def pass_on(self, key, nodes):
        for child in nodes:
            if child.parent is self:
                child.follow(key, nodes)


@pytest.mark.requirement("A.1.21", "A.1.22", "A.1.23", "A.1.32", "A.1.33", "A.1.35")
def test_inheritance_agrees_with_its_plain_reading_after_any_steps(office):
    office.do(OPERATOR, amend_field, "mandate", default="Charter")
    names = count()

    def add(work, parent):
        above = f"{get_class(work, parent.stamp.id).path}/" if parent else ""
        create = create_folder if parent and parent.depth == 2 else create_class
        return Node(create(work, f"{above}N{next(names)}").stamp, parent)

    def amend(work, node, given, inherit, downward):
        if node.depth == 3:
            describe_folders(work, [node.stamp.id], given, inherit=inherit)
        else:
            describe_class(work, node.stamp.id, given, inherit=inherit, retrospective=downward)

    def take(work, nodes, action, one, other, key, values, downward):
        node = nodes[one % len(nodes)]
        if action == "add" and node.depth < 3:
            nodes.append(add(work, node))
        elif action == "move" and node.depth:
            places = [
                each for each in nodes if each.depth == node.depth - 1 and each is not node.parent
            ]
            node.parent = places[other % len(places)]
            if node.depth == 3:
                move_folders(work, [node.stamp.id], node.parent.stamp.id, "Tidying", inherit=True)
            else:
                place = place_in(work, get_class(work, node.parent.stamp.id))
                move_classes(work, [node.stamp.id], place, "Tidying", inherit=True)
            for each in DEFAULTS:
                node.follow(each, nodes)
        elif action in ("set", "inherit"):
            setting = action == "set"
            amend(work, node, {key: values} if setting else {}, [] if setting else [key], downward)
            overrides = setting and (values or node.offered(key))
            node.own = node.own | {key} if overrides else node.own - {key}
            node.values[key] = values if setting else node.offered(key)
            if downward:
                node.pass_on(key, nodes)

    @settings(max_examples=25)
    @given(st.lists(STEP, min_size=8, max_size=16))
    def check(steps):
        with office.write(OPERATOR) as work:
            nodes = []
            for index in range(8):
                nodes.append(add(work, nodes[-1] if index % 4 else None))
            for step in steps:
                take(work, nodes, *step)
                assert values_of(work, (node.stamp.number for node in nodes)) == {
                    node.stamp.number: {key: each for key, each in node.values.items() if each}
                    for node in nodes
                }

    check()


@pytest.mark.requirement("A.1.22", "A.1.33")
def test_a_change_reaches_folders_that_its_author_cannot_see_and_each_gets_an_event(office):
    secret, manager = office.folder("A/B/Secret", "secret"), office.user("mo", "records-manager")
    office.do(manager, describe_class, id_of(office, "A"), {"mandate": "Act 1"})
    assert held(office, secret) == {"mandate": ("Act 1",)}
    told = [
        (e.object_name, e.details["after"], e.details["inherited"]) for e in office.events()[-3:]
    ]
    after = {"mandate": ["Act 1"]}
    assert told == [
        ("A", after, []),
        ("A/B", after, ["mandate"]),
        ("A/B/Secret", after, ["mandate"]),
    ]
    assert office.do(OPERATOR, get_folder, secret).stamp.modified_by == "mo"


@pytest.mark.requirement("A.1.12", "A.1.29")
def test_only_authorised_roles_amend_classes_folders_and_guarded_fields(office):
    folder, change = office.folder("A/B"), {"description": "New"}
    office.do(OPERATOR, amend_field, "home_location", amended_by=("records-manager",))
    ana, olu = office.user("ana"), office.user("olu", "records-officer")
    for actor, *attempt in [
        (olu, describe_class, id_of(office, "A"), change),
        (ana, describe_folders, [folder], change),
        (ana, describe_part, folder, 1, change),
        (olu, describe_folders, [folder], {"home_location": "Cellar"}),
    ]:
        with pytest.raises(Forbidden):
            office.do(actor, *attempt)
    assert office.do(olu, describe_folders, [folder], change) == 1


@pytest.mark.requirement("A.1.34", "A.1.38")
def test_a_selected_set_of_folders_is_amended_whole_or_not_at_all(office):
    define(office, "Review year", "whole-number", ("folder",))
    olu, secret = office.user("olu", "records-officer"), office.folder("A/Secret", "secret")
    one, two, other = map(office.folder, ("A/One", "B/Two", "B/Other"))
    with pytest.raises(NotFound):
        office.do(olu, describe_folders, [one, secret], {"review_year": 2029})
    assert held(office, one) == {}
    assert office.do(olu, describe_folders, [one, two, one], {"Review year": "2030"}) == 2
    assert [held(office, each) for each in (one, two, other)] == [
        {"review_year": ("2030",)}
    ] * 2 + [{}]
    assert office.do(olu, describe_folders, [one, other], {"review_year": 2030}) == 1


def test_a_mandatory_field_is_needed_at_creation_and_never_emptied(office):
    office.do(OPERATOR, create_class, "A")
    define(office, "Owner", levels=("class", "folder"), mandatory=True, inherited=True)
    with pytest.raises(Invalid, match="Owner must be filled in for a folder"):
        office.folder("A/B")
    office.do(OPERATOR, describe_class, id_of(office, "A"), {"owner": "Legal"})
    folder = office.folder("A/B")
    with pytest.raises(Invalid, match="Owner must be filled in"):
        office.do(OPERATOR, describe_folders, [folder], {"owner": None})
    assert held(office, folder) == {"owner": ("Legal",)}


@pytest.mark.requirement("A.1.35", "A.1.53", "A.1.56")
def test_every_part_follows_its_folder_and_has_fields_of_its_own(office):
    folder = office.folder()
    office.do(OPERATOR, describe_folders, [folder], {"home_location": "Cellar"})
    office.do(OPERATOR, open_new_part, folder)
    office.do(OPERATOR, describe_part, folder, 1, {"current_location": "On loan"})
    office.do(OPERATOR, describe_folders, [folder], {"home_location": "Attic"})
    with pytest.raises(Conflict, match="Amend the folder"):
        office.do(OPERATOR, describe_part, folder, 2, {"home_location": "Shed"})
    with office.read(OPERATOR) as work:
        found = get_folder(work, folder)
        sheets = sheets_of_parts(Catalogue(work), found, parts_of(work, found))
    home = {"home_location": ("Attic",)}
    assert [sheet.values for sheet in sheets] == [home | {"current_location": ("On loan",)}, home]
