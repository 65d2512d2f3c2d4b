"""The plan from its first class to a folder's disposal: what its names and dates are good for."""

from datetime import UTC, datetime

import pytest

from repository.disposal import deciding
from repository.erasure.deleting import delete_folder, delete_item
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.fileplan.adding import add_folders
from repository.fileplan.amending import set_folder_cut_off, set_opening_date
from repository.fileplan.classes import class_at, create_class, list_classes
from repository.fileplan.closing import (
    close_folder,
    close_part,
    open_new_part,
    reopen_folder,
    reopen_part,
)
from repository.fileplan.configuring import amend_scheme, create_scheme
from repository.fileplan.cut_off_rule import CutOff
from repository.fileplan.draft import Draft
from repository.fileplan.folders import create_folder, get_folder, list_folders
from repository.fileplan.naming import Style
from repository.fileplan.parts import parts_of
from repository.fileplan.retiring import delete_class
from repository.stubs.stub import delete_stubs
from tests.support import retention
from tests.support.access import id_of, protect, seen
from tests.support.disposal import dispose, due_folder
from tests.support.office import OPERATOR
from tests.support.samples import mail


@pytest.fixture
def office(sqlite_office):
    return sqlite_office


def parts(office, folder):
    return office.do(OPERATOR, parts_of, office.do(OPERATOR, get_folder, folder))


@pytest.mark.requirement("A.1.1", "A.1.2", "A.1.3", "A.1.4")
def test_a_manager_builds_a_tree_of_uneven_depth_and_then_folders_go_in_it(office):
    mia = office.user("mia", "records-manager")
    for path in ("Estates/Quays/North/Repairs", "Estates/Leases", "Legal"):
        office.do(mia, create_class, path)
    with pytest.raises(Forbidden):
        office.do(office.user("omar", "records-officer"), create_class, "Legal/Claims")
    assert office.do(mia, list_folders) == office.find() == []
    paths = ["Estates/Leases/Shed 4", "Estates/Quays/North/Repairs/Piles", "Legal/Claims"]
    for path in paths:
        office.do(mia, create_folder, path)

    def walk(parent=None):
        for each in office.do(mia, list_classes, parent):
            yield from (f.path for f in office.do(mia, list_folders, under=each))
            yield from walk(each)

    assert list(walk()) == paths
    with pytest.raises(Conflict, match="holds folders"):
        office.do(mia, create_class, "Estates/Leases/Sheds")


@pytest.mark.requirement("A.1.5", "A.1.28")
def test_numbering_widens_so_that_a_class_never_fills_up(office):
    naming = {"style": Style.BOTH, "class_patterns": ("{N}",), "folder_pattern": "{NNN}"}
    office.do(OPERATOR, amend_scheme, "Main", **naming)
    with office.write(OPERATOR) as work:
        last = [create_class(work, f"Class {n}") for n in range(110)][-1]
        added = add_folders(work, last, [Draft(f"Folder {n}") for n in range(1100)])
    assert (len({each.path for each in added}), added[-1].reference) == (1100, "110.1100")


@pytest.mark.requirement("A.1.14", "A.1.15")
def test_schemes_side_by_side_use_titles_or_codes_or_both(office):
    for name, style in (("Coded", Style.CODES), ("Both", Style.BOTH)):
        office.do(OPERATOR, create_scheme, name, style=style)
    named, both = (office.do(OPERATOR, create_class, f"{s}::Port/Quays") for s in ("Main", "Both"))
    [coded] = office.do(
        OPERATOR, add_folders, office.do(OPERATOR, create_class, "Coded::01"), [Draft("")]
    )
    assert (named.path, named.reference) == ("Port/Quays", None)
    assert (both.path, both.reference) == ("Both::Port/Quays", "01.01")
    assert (coded.title, coded.reference) == ("0001", "01.0001")


@pytest.mark.requirement("A.1.20", "A.1.36", "A.1.45", "A.1.58")
def test_a_folder_is_named_by_its_class_and_goes_in_nothing_else(office):
    assert (
        office.do(OPERATOR, create_folder, "Port/Quays/Odd & ends").path == "Port/Quays/Odd & ends"
    )
    with pytest.raises(Invalid):
        office.folder("Odd & ends")
    with pytest.raises(Conflict, match="taken"):
        office.folder("Port/Quays/odd & ends")
    for inside in ("Port/Quays/Odd & ends/Inner", "Port/Quays/Odd & ends/Part 1/Inner"):
        with pytest.raises(Conflict, match="holds folders"):
            office.folder(inside)


@pytest.mark.requirement("A.1.9")
def test_a_class_stays_until_its_folders_and_then_their_stubs_have_gone(office):
    retention.define(office, "END", destroy=0)
    due_folder(office, "Port/Quays/Old", "END", "Survey")
    port = id_of(office.do(OPERATOR, class_at, "Port"))
    with pytest.raises(Conflict, match="is not empty"):
        office.do(OPERATOR, delete_class, port)
    dispose(office)
    with pytest.raises(Conflict, match="stubs"):
        office.do(OPERATOR, delete_class, port)
    office.do(OPERATOR, delete_stubs, retention.on(office, "2099-01-01"))
    office.do(OPERATOR, delete_class, port)
    assert office.do(OPERATOR, list_classes) == office.faults() == []


@pytest.mark.requirement("A.1.39")
def test_a_folders_opening_date_starts_as_its_creation_and_can_put_disposal_earlier(office):
    retention.on(office, "2031-08-23")
    retention.give(
        office,
        folder := office.folder(),
        retention.define(office, "A", "folder-opened", destroy=12),
    )
    assert retention.step(office, folder) == ("destroy", "2032-08-23")
    june = datetime(2031, 6, 1, tzinfo=UTC)
    with pytest.raises(Forbidden):
        office.do(office.user("ana"), set_opening_date, folder, june)
    amended = office.do(office.user("omar", "records-officer"), set_opening_date, folder, june)
    assert str(amended.stamp.created_at.date()) == "2031-08-23"
    assert retention.step(office, folder) == ("destroy", "2032-06-01")


@pytest.mark.requirement("A.1.31", "A.1.42", "A.1.43", "A.1.44")
def test_a_folders_metadata_decides_who_sees_it_what_it_takes_and_when_it_goes(office):
    ana, omar = office.user("ana"), office.user("omar", "records-officer", clearance="secret")
    retention.give(office, folder := office.folder(), retention.define(office, "A", destroy=12))
    office.capture(OPERATOR, mail("Offer"), folder_id=folder)
    retention.on(office, "2031-03-04")
    for change, may_file in ((close_folder, False), (reopen_folder, True), (close_folder, False)):
        with pytest.raises(Forbidden):
            office.do(ana, change, folder)
        assert office.do(omar, change, folder).takes_records is may_file
        retention.on(office, "2031-09-09")
    with pytest.raises(Conflict, match="was closed on"):
        office.capture(OPERATOR, mail("Late"), folder_id=folder)
    assert retention.step(office, folder) == ("destroy", "2032-03-04")
    assert seen(office, "ana") == ["Offer"]
    protect(office, folder, marking="secret")
    assert seen(office, "ana") == []


@pytest.mark.requirement("A.1.55", "A.1.56")
def test_a_new_part_takes_its_folders_rules_and_its_own_dates_set_them_off(office):
    retention.on(office, "2031-01-10")
    folder = office.folder(marking="secret")
    retention.give(office, folder, retention.define(office, "A", "part-closed", destroy=12))
    office.do(OPERATOR, set_folder_cut_off, folder, CutOff("03-31"))
    for year in (2031, 2032, 2033):
        retention.on(office, f"{year}-02-01")
        office.capture(OPERATOR, mail(f"Accounts {year}"), folder_id=folder)
    first, second, third = parts(office, folder)
    assert [retention.step(office, id_of(each), "part")[1] for each in (first, second)] == [
        "2032-03-31",
        "2033-03-31",
    ]
    assert (str(third.cut_off_at.date()), office.titles(actor=office.user("ana"))) == (
        "2033-03-31",
        [],
    )
    dispose(office)
    assert office.titles() == ["Accounts 2032", "Accounts 2033"]


@pytest.mark.requirement("A.1.57", "A.1.59")
def test_only_an_officer_opens_and_closes_parts_and_only_in_an_open_folder(office):
    ana, omar, folder = office.user("ana"), office.user("omar", "records-officer"), office.folder()
    for change, which, closed in (
        (open_new_part, (), [True, False]),
        (close_part, (2,), [True, True]),
        (reopen_part, (2,), [True, False]),
    ):
        with pytest.raises(Forbidden):
            office.do(ana, change, folder, *which)
        office.do(omar, change, folder, *which)
        assert [each.is_closed for each in parts(office, folder)] == closed
    office.do(omar, close_folder, folder)
    with pytest.raises(Conflict, match="was closed on"):
        office.do(omar, open_new_part, folder)


@pytest.mark.requirement("A.1.46")
def test_a_folder_goes_only_when_it_is_due_or_by_an_administrators_audited_deletion(office):
    retention.define(office, "END", destroy=12)
    first, second = (due_folder(office, f"Port/{name}", "END", name) for name in ("One", "Two"))
    for role in ("user", "reviewer", "records-officer", "records-manager", "auditor"):
        actor = office.user(role, role)
        for deletion, what in ((delete_folder, first), (delete_item, id_of(office.find()[0]))):
            with pytest.raises(Forbidden):
                office.do(actor, deletion, what, "Tidying")
    with pytest.raises(Conflict, match="due"):
        deciding.start_run(office, OPERATOR)
    office.do(office.user("adam", "administrator"), delete_folder, first, "Opened in error")
    told = next(each for each in office.events() if each.action == "folder.deleted")
    assert (told.actor, told.details["reason"], office.titles()) == (
        "adam",
        "Opened in error",
        ["Two"],
    )
    retention.on(office, "2099-01-01")
    dispose(office)
    with pytest.raises(NotFound):
        office.do(OPERATOR, get_folder, second)
