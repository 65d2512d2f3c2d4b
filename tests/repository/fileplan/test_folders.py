from datetime import timedelta

import pytest

from repository.errors import Conflict, Forbidden, Invalid
from repository.fileplan.classes import create_class, list_classes
from repository.fileplan.closing import close_folder, open_new_part, reopen_folder
from repository.fileplan.folders import create_folder, folder_at, get_folder, list_folders
from repository.fileplan.parts import parts_of
from repository.records.placements import placements_of
from tests.support.office import OPERATOR
from tests.support.samples import mail


def test_a_records_manager_creates_a_folder_with_its_classes_and_first_part(office):
    manager = office.user("mia", "records-manager")
    folder = office.do(manager, create_folder, "Finance/Procurement/Contract 2026-014")
    [top] = office.do(manager, list_classes)
    assert [each.path for each in office.do(manager, list_classes, top)] == ["Finance/Procurement"]
    assert [part.ordinal for part in office.do(manager, parts_of, folder)] == [1]
    assert office.actions()[-4:] == ["class.created"] * 2 + ["folder.created", "part.opened"]


@pytest.mark.requirement("A.1.40")
def test_an_officer_creates_folders_but_not_classes_and_a_user_neither(office):
    office.folder("Finance/Audit")
    officer, user = office.user("omar", "records-officer"), office.user("ana")
    assert office.do(officer, create_folder, "Finance/Payroll").path == "Finance/Payroll"
    with pytest.raises(Forbidden, match="no class Legal"):
        office.do(officer, create_folder, "Legal/Cases")
    with pytest.raises(Forbidden):
        office.do(user, create_folder, "Finance/Mine")


@pytest.mark.requirement("A.1.25")
def test_folders_go_only_in_the_lowest_classes(office):
    office.folder("Finance/Procurement/Tenders")
    with pytest.raises(Conflict, match="holds classes"):
        office.folder("Finance/Loose")
    with pytest.raises(Conflict, match="holds folders"):
        office.do(OPERATOR, create_class, "Finance/Procurement/Deeper")


@pytest.mark.requirement("A.1.17", "A.1.18")
def test_a_title_may_repeat_but_a_whole_path_may_not(office):
    office.folder("Finance/Général/Café")
    office.folder("Legal/Général/Café")
    for same in ("finance/GÉNÉRAL/café", " Finance / Ge\u0301ne\u0301ral /Café/"):
        with pytest.raises(Conflict, match="taken"):
            office.folder(same)
        assert office.do(OPERATOR, folder_at, same).path == "Finance/Général/Café"
    with pytest.raises(Conflict, match="taken"):
        office.do(OPERATOR, create_class, "legal/général")


@pytest.mark.parametrize("path", ["", "Alone", "A//B", "A/../B", "A/" + "x" * 201, "é/" * 900])
def test_a_path_that_names_no_folder_is_refused_and_creates_nothing(sqlite_office, path):
    with pytest.raises(Invalid):
        sqlite_office.folder(path)
    assert sqlite_office.do(OPERATOR, list_classes) == []


@pytest.mark.requirement("A.1.21", "A.1.32")
def test_classes_and_folders_inherit_their_marking(office):
    office.do(OPERATOR, create_class, "Personnel", "confidential")
    folder = office.do(OPERATOR, create_folder, "Personnel/Cases/2026")
    assert folder.marking == "confidential"


@pytest.mark.requirement("A.1.41", "A.1.43", "A.1.44")
def test_a_closed_folder_takes_nothing_until_reopened_and_keeps_its_closing_date(office):
    folder_id = office.folder()
    office.capture(OPERATOR, mail("Before"), folder_id=folder_id)
    closed = office.do(OPERATOR, close_folder, folder_id)
    with pytest.raises(Conflict, match="was closed on"):
        office.capture(OPERATOR, mail("After"), folder_id=folder_id)
    with pytest.raises(Conflict, match="was closed on"):
        office.do(OPERATOR, open_new_part, folder_id)
    assert office.titles() == ["Before"]

    office.ahead += timedelta(days=3)
    office.do(OPERATOR, reopen_folder, folder_id)
    office.capture(OPERATOR, mail("After"), folder_id=folder_id)
    again = office.do(OPERATOR, close_folder, folder_id)
    assert (again.is_closed, again.closed_at) == (True, closed.closed_at)


@pytest.mark.requirement("A.1.61", "A.1.62", "A.1.64", "A.1.65", "A.1.66")
def test_a_new_part_closes_the_last_and_takes_the_next_record(office):
    folder_id = office.folder()
    first = office.capture(OPERATOR, mail("First"), folder_id=folder_id)
    office.do(OPERATOR, open_new_part, folder_id)
    second = office.capture(OPERATOR, mail("Second"), folder_id=folder_id)
    old, new = office.do(OPERATOR, parts_of, office.do(OPERATOR, get_folder, folder_id))
    placed = office.do(OPERATOR, placements_of, [first, second])
    assert (old.closed_at, new.closed_at) == (new.opened_at, None)
    assert [placed[item.stamp.id][0].part for item in (first, second)] == [1, 2]
    assert office.titles() == ["First", "Second"]
    assert [office.original(each) for each in (first, second)] == [mail("First"), mail("Second")]


@pytest.mark.parametrize("operation", [close_folder, reopen_folder, open_new_part])
def test_a_user_cannot_close_folders_or_parts(sqlite_office, operation):
    with pytest.raises(Forbidden):
        sqlite_office.do(sqlite_office.user("ana"), operation, sqlite_office.folder())


def test_folders_are_found_by_words_of_their_path_and_listed_in_pages(office):
    paths = ["Finance/100% grants", "Finance/Audit", "Legal/Audit"]
    for path in reversed(paths):
        office.folder(path)

    def listed(**choices):
        return [folder.path for folder in office.do(OPERATOR, list_folders, **choices)]

    assert listed(containing="AUD fin") == ["Finance/Audit"]
    assert listed(containing="%") == ["Finance/100% grants"]
    assert listed(after=office.do(OPERATOR, folder_at, paths[0]), limit=1) == [paths[1]]
