from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.fileplan.closing import open_new_part
from repository.fileplan.folders import create_folder, get_folder
from repository.fileplan.homes import homes_of, set_home
from repository.fileplan.parts import parts_of
from repository.locations.finding import list_locations
from repository.locations.managing import (
    add_location,
    amend_location,
    delete_location,
    set_location_retired,
)
from tests.support.access import undone
from tests.support.office import OPERATOR
from tests.support.paper import SHELF, paper_folder


def paths(office):
    return [each.path for each in office.do(OPERATOR, list_locations)]


def homes(office, folder_id):
    with office.read(OPERATOR) as work:
        folder = get_folder(work, folder_id)
        return [each.path for each in homes_of(work, folder, parts_of(work, folder)).values()]


def test_a_location_is_added_inside_those_above_it_and_only_once(sqlite_office):
    office = sqlite_office
    for path in ("Annex/Room 2", "Annex B", " annex / Attic "):
        office.do(OPERATOR, add_location, path)
    assert paths(office) == ["Annex", "Annex/Attic", "Annex/Room 2", "Annex B"]
    with pytest.raises(Conflict, match="Annex/Room 2 already"):
        office.do(OPERATOR, add_location, "ANNEX/room  2")
    with pytest.raises(Invalid, match="cannot be empty"):
        office.do(OPERATOR, add_location, "Annex//Shelf")
    with pytest.raises(Forbidden):
        office.do(office.user("ana", "user"), add_location, "Shed")


def test_what_is_in_a_location_moves_with_it(office):
    deeds = paper_folder(office)
    office.do(OPERATOR, add_location, "Annex/Room 20")
    office.do(OPERATOR, amend_location, "Annex/Room 2", path="Depot/Bay 1")
    assert homes(office, deeds) == ["Depot/Bay 1/Shelf 14"]
    assert "Annex/Room 20" in paths(office)
    with pytest.raises(Invalid, match="inside itself"):
        office.do(OPERATOR, amend_location, "Depot", path="Depot/Bay 1/Depot")
    assert office.faults() == []


def test_a_location_that_is_in_use_can_be_retired_but_not_deleted(office):
    deeds = paper_folder(office)
    for used in ("Annex", SHELF):
        with pytest.raises(Conflict, match="not empty"):
            office.do(OPERATOR, delete_location, used)
    office.do(OPERATOR, set_location_retired, "Annex/Room 2", True)
    assert (paths(office), homes(office, deeds)) == (["Annex"], [SHELF])
    with pytest.raises(Conflict, match="no longer in use"):
        paper_folder(office, "Estates/Maps")
    office.do(OPERATOR, set_home, deeds, "Annex")
    office.do(OPERATOR, delete_location, SHELF)
    with pytest.raises(NotFound, match="no location"):
        office.do(OPERATOR, set_home, deeds, SHELF)


def test_a_part_is_kept_with_its_folder_until_it_is_given_a_location(office):
    deeds = paper_folder(office)
    office.do(OPERATOR, open_new_part, deeds)
    office.do(OPERATOR, set_home, deeds, "Annex", 1)
    office.do(OPERATOR, set_home, deeds, "Annex/Room 2")
    assert homes(office, deeds) == ["Annex", "Annex/Room 2"]
    assert office.faults() == []
    office.sql("UPDATE parts SET location_number = NULL")
    assert "its parts differ" in office.faults()[0]


def test_an_electronic_folder_has_no_location(sqlite_office):
    office = sqlite_office
    office.do(OPERATOR, add_location, "Annex")
    with pytest.raises(Invalid, match="Only a physical or hybrid"):
        office.do(OPERATOR, create_folder, "Estates/Mail", location="Annex")
    with pytest.raises(Conflict, match="no paper"):
        office.do(OPERATOR, set_home, office.folder(), "Annex")


PATHS = st.lists(st.sampled_from(["a", "A", "a%", "b_"]), min_size=1, max_size=3).map("/".join)


@settings(max_examples=25)
@given(st.lists(st.tuples(PATHS, PATHS), max_size=6))
def test_after_any_moves_each_path_follows_from_the_location_above_it(sqlite_office, moves):
    with undone(sqlite_office, OPERATOR) as work:
        for old, new in moves:
            with suppress(Conflict):
                add_location(work, old)
            with suppress(Conflict, Invalid):
                amend_location(work, old, path=new)
        found = list_locations(work)
    paths = {None: "", **{each.stamp.number: each.path for each in found}}
    for each in found:
        assert each.path.rpartition("/")[0] == paths[each.parent_number]
