from datetime import UTC, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.fileplan.adding import add_folders
from repository.fileplan.amending import rename_class, rename_folder, set_opening_date
from repository.fileplan.classes import class_at, classes_where, create_class
from repository.fileplan.configuring import amend_scheme, create_scheme, set_title_pattern
from repository.fileplan.draft import Draft
from repository.fileplan.folders import create_folder, folder_at, folder_named, get_folder
from repository.fileplan.naming import Style
from repository.fileplan.parts import parts_of
from repository.fileplan.patterns import code_pattern
from repository.fileplan.retiring import delete_class, set_active
from repository.planning.moving import move_folders
from tests.support.office import OPERATOR


def class_id(office, path):
    return office.do(OPERATOR, class_at, path).stamp.id


@pytest.mark.requirement("A.1.10")
def test_a_path_needs_its_scheme_only_when_it_is_ambiguous(office):
    for name in ("Projects", "Legacy"):
        office.do(OPERATOR, create_scheme, name)
    office.folder("projects::Bridges/Survey")
    assert office.do(OPERATOR, folder_at, "Bridges/Survey").path == "Projects::Bridges/Survey"
    assert office.do(OPERATOR, create_folder, "Bridges/Piles").path == "Projects::Bridges/Piles"
    office.folder("Legacy::Bridges/Survey")
    with pytest.raises(Invalid, match="Several schemes"):
        office.do(OPERATOR, folder_at, "Bridges/Survey")
    office.folder("Main::Bridges/Survey")
    assert office.do(OPERATOR, folder_at, "Bridges/Survey").path == "Bridges/Survey"
    office.do(OPERATOR, amend_scheme, "Projects", "Works")
    assert office.do(OPERATOR, folder_at, "Bridges/Piles").path == "Works::Bridges/Piles"
    with pytest.raises(Invalid, match="no scheme called Projcets"):
        office.folder("Projcets::Bridges/Deck")


@pytest.mark.requirement("A.1.14", "A.1.15", "A.1.16", "A.1.27", "A.9.4")
def test_codes_follow_the_administrators_patterns_and_count_on(office):
    naming = {"class_patterns": ("{AAA:CAB}",), "folder_pattern": "{YYYY}-{NNNN:29}"}
    with pytest.raises(Forbidden):
        office.do(office.user("mia", "records-manager"), amend_scheme, "Main", **naming)
    admin = office.user("adam", "administrator")
    office.do(admin, amend_scheme, "Main", style=Style.BOTH, separator="/", **naming)

    def reference(title, year=2002, code=None):
        opened = datetime(year, 6, 1, tzinfo=UTC)
        folder = office.do(OPERATOR, create_folder, f"Cabinet/{title}", code=code, opened_at=opened)
        return folder.reference

    assert [
        reference("A"),
        reference("B", code="2002-0040"),
        reference("C"),
        reference("D", 2003),
    ] == [
        "CAB/2002-0029",
        "CAB/2002-0040",
        "CAB/2002-0041",
        "CAB/2003-0029",
    ]
    assert office.do(OPERATOR, folder_named, "cab/2002-0041").path == "Cabinet/C"
    with pytest.raises(Conflict, match="code 2002-0040 is taken"):
        reference("E", code="2002-0040")
    with pytest.raises(Invalid, match="does not follow the pattern"):
        reference("E", code="41")


def test_turning_codes_on_numbers_what_exists_and_no_code_is_given_twice(office):
    first, second, other = map(office.folder, ("B/Old", "B/New", "A/Other"))
    office.do(OPERATOR, amend_scheme, "Main", style=Style.BOTH)
    references = [
        office.do(OPERATOR, get_folder, each).reference for each in (first, second, other)
    ]
    assert references == ["01.0001", "01.0002", "02.0001"]
    moved = office.do(OPERATOR, move_folders, [first, second], class_id(office, "A"))
    assert [each.reference for each in moved] == ["02.0003", "02.0002"]
    assert office.do(OPERATOR, create_folder, "B/Newer").reference == "01.0003"


@pytest.mark.requirement("A.1.15")
def test_a_scheme_of_codes_alone_needs_no_titles(sqlite_office):
    sqlite_office.do(OPERATOR, amend_scheme, "Main", style=Style.CODES)
    parent = sqlite_office.do(OPERATOR, create_class, "Cases")
    added = sqlite_office.do(OPERATOR, add_folders, parent, [Draft(""), Draft("")])
    assert [each.path for each in added] == ["Cases/0001", "Cases/0002"]


@given(
    st.sampled_from(["{N}", "{NNN:7}", "X{AA}", "{YYYY}-{AAA:B}", "{NN}({YYYY})", "{YYYY}{NN}"]),
    st.integers(0, 10**7),
    st.integers(1000, 9999),
)
def test_a_pattern_reads_back_the_codes_that_it_makes(text, number, year):
    pattern = code_pattern(text)
    assert pattern.read(pattern.code(number, year)) == (number, year if "YYYY" in text else 0)


@pytest.mark.parametrize("text", ["NNN", "{NN}{AA}", "{MM}-{N}", "{N}.{YYYY}", "{YYYY}{YYYY}{N}"])
def test_a_pattern_that_cannot_work_is_refused(sqlite_office, text):
    with pytest.raises(Invalid):
        sqlite_office.do(OPERATOR, amend_scheme, "Main", folder_pattern=text)


@pytest.mark.requirement("A.1.26")
def test_titles_can_be_made_of_names_and_dates(sqlite_office):
    staff = sqlite_office.do(OPERATOR, create_class, "Staff").stamp.id
    sqlite_office.do(OPERATOR, set_title_pattern, staff, "{Surname}, {Forename} ({Born:date})")
    sqlite_office.folder("Staff/Ruiz, Ana (1980-02-29)")
    firms = sqlite_office.do(OPERATOR, create_class, "Firms").stamp.id
    sqlite_office.do(OPERATOR, set_title_pattern, firms, "{Firm} ({Founded:date})")
    sqlite_office.do(OPERATOR, create_class, "Firms/Tern (1999-04-01)")
    with pytest.raises(Invalid, match="does not follow the pattern"):
        sqlite_office.do(OPERATOR, create_class, "Firms/Greyling")
    for title in ("Ana Ruiz", "Ruiz, Ana (1981-02-29)"):
        with pytest.raises(Invalid, match="does not follow the pattern"):
            sqlite_office.folder(f"Staff/{title}")


@pytest.mark.requirement("A.1.18")
def test_renaming_a_class_renames_all_below_it(office):
    office.do(OPERATOR, amend_scheme, "Main", style=Style.BOTH)
    folder, _ = office.folder("Straße/Roads/Ring"), office.folder("Straße 2/Roads/Spur")
    office.do(OPERATOR, rename_class, class_id(office, "Straße"), "Highways", "hw")
    renamed = office.do(OPERATOR, rename_folder, folder, "Ring road")
    assert (renamed.path, renamed.reference) == ("Highways/Roads/Ring road", "HW.01.0001")
    assert office.do(OPERATOR, folder_at, "Straße 2/Roads/Spur").reference == "02.01.0001"
    with pytest.raises(Conflict, match="taken"):
        office.do(OPERATOR, rename_class, class_id(office, "Highways"), "STRASSE 2")


@pytest.mark.requirement("A.1.39")
def test_an_officer_backdates_a_folder(office):
    folder_id, june = office.folder(), datetime(2002, 6, 1, tzinfo=UTC)
    with pytest.raises(Forbidden):
        office.do(office.user("ana"), set_opening_date, folder_id, june)
    folder = office.do(office.user("omar", "records-officer"), set_opening_date, folder_id, june)
    assert folder.opened_at == office.do(OPERATOR, parts_of, folder)[0].opened_at == june
    assert folder.stamp.created_at > june
    with pytest.raises(Invalid, match="future"):
        office.do(OPERATOR, set_opening_date, folder_id, june.replace(year=2999))


@pytest.mark.requirement("A.1.7")
def test_an_inactive_class_and_those_below_it_take_no_folders(office):
    office.do(OPERATOR, create_class, "Old/Older")
    with pytest.raises(Forbidden):
        office.do(office.user("ana"), set_active, class_id(office, "Old"), False)
    office.do(OPERATOR, set_active, class_id(office, "Old"), False)
    with pytest.raises(Conflict, match="inactive"):
        office.folder("Old/Older/File")
    office.do(OPERATOR, set_active, class_id(office, "Old"), True)
    office.folder("Old/Older/File")
    with pytest.raises(Conflict, match="not empty"):
        office.do(OPERATOR, set_active, class_id(office, "Old"), False)


@pytest.mark.requirement("A.1.8")
def test_an_administrator_deletes_only_a_class_that_is_empty_for_everybody(office):
    admin = office.user("adam", "administrator")
    office.do(OPERATOR, create_class, "Empty/Below")
    office.do(OPERATOR, create_class, "Shell/Hidden", "secret")
    office.folder("Full/Below/Hidden", "secret")
    with pytest.raises(Forbidden):
        office.do(office.user("mia", "records-manager"), delete_class, class_id(office, "Empty"))
    for path in ("Full", "Shell"):
        with pytest.raises(Conflict, match=f"^{path} is not empty"):
            office.do(admin, delete_class, class_id(office, path))
    office.do(admin, delete_class, class_id(office, "Empty"))
    with pytest.raises(NotFound):
        class_id(office, "Empty/Below")
    assert len(office.do(OPERATOR, classes_where)) == 4
