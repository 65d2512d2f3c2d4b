from datetime import UTC, datetime

import pytest

from connectors.plan_sheets import export_sheet, import_sheet
from connectors.sheets import Format
from repository.access.groups import create_group
from repository.errors import Forbidden, Invalid, NotFound
from repository.fileplan.amending import set_class_cut_off
from repository.fileplan.classes import classes_where, create_class
from repository.fileplan.closing import close_folder
from repository.fileplan.configuring import amend_scheme, create_scheme, set_title_pattern
from repository.fileplan.cut_off_rule import CutOff
from repository.fileplan.folders import create_folder, folder_at, folders_where
from repository.fileplan.links import linked_folders, set_link
from repository.fileplan.naming import Style
from repository.fileplan.retiring import set_active
from repository.fileplan.schemes import list_schemes
from repository.metadata.defining import define_field
from repository.metadata.model import Field, Level
from repository.metadata.values import values_of
from repository.planning.moving import move_folders
from repository.protection.changing import change_access
from repository.protection.controls import own_controls
from tests.support.office import OPERATOR, Office


def load(office, text, actor=OPERATOR, **choices):
    return import_sheet(office, actor, text.encode(), **choices)[0]


def listed(office):
    things = office.do(OPERATOR, classes_where) + office.do(OPERATOR, folders_where)
    return sorted((each.path, each.reference, each.marking) for each in things)


def everything(office):
    with office.read(OPERATOR) as work:
        classes, folders = classes_where(work), folders_where(work)
        values = values_of(work, [each.stamp.number for each in classes + folders])
        return [
            listed(office),
            [(each.name, each.naming) for each in list_schemes(work)],
            [(each.is_active, each.title_pattern) for each in classes],
            [(f.opened_at.date(), f.is_closed, len(linked_folders(work, f))) for f in folders],
            [
                (each.code, each.cut_off, values[number], own_controls(work, number))
                for each in classes + folders
                if (number := each.stamp.number)
            ],
        ]


@pytest.mark.requirement("A.1.3", "A.1.19")
def test_a_preview_changes_nothing_and_a_second_import_adds_nothing(office):
    sheet = "path;TYPE;Marking\nFinance/Tax/2026;Folder;\nFinance;Class;Restricted\n"
    before = office.actions()
    preview = load(office, sheet, preview=True)
    assert (preview.classes, preview.folders, listed(office), office.actions()) == (
        2,
        1,
        [],
        before,
    )
    load(office, sheet)
    assert listed(office) == [
        (path, None, "restricted") for path in ("Finance", "Finance/Tax", "Finance/Tax/2026")
    ]
    again = load(office, sheet)
    assert (again.classes, again.folders, again.existing, office.faults()) == (0, 0, 2, [])
    with pytest.raises(Forbidden):
        load(office, sheet, office.user("omar", "records-officer"))


@pytest.mark.requirement("A.1.19")
@pytest.mark.parametrize("form", Format)
def test_export_then_import_gives_the_same_plan(office, tmp_path, form):
    def prepare(store):
        store.do(OPERATOR, create_group, "Board")
        store.do(OPERATOR, define_field, Field("", "Status", levels=(Level.FOLDER,)))

    prepare(office)
    with office.write(OPERATOR) as work:
        create_scheme(work, "Works", style=Style.BOTH, separator="-", folder_pattern="{NNN}")
        top = create_class(
            work, "=Sum(A1)", "restricted", code="007", metadata={"keywords": ["a", "+b"]}
        )
        set_class_cut_off(work, top.stamp.id, CutOff("03-31", records=50))
        old = create_folder(
            work,
            '=Sum(A1)/-Łódź; "old"',
            "secret",
            code="010",
            metadata={"description": "@home\nsecond line", "Status": "1-2"},
            opened_at=datetime(1899, 6, 1, tzinfo=UTC),
        )
        close_folder(work, old.stamp.id)
        bridge = create_folder(work, "Works::Bridges/Survey")
        set_link(work, old.stamp.id, bridge.stamp.id, True)
        change_access(work, old.stamp.id, {"groups": ["Board"], "expires_on": "2999-01-01"})
        set_title_pattern(work, top.stamp.id, "{Who} ({When:date})")
        set_active(work, create_class(work, "Old/Older").stamp.id, False)
        stray = create_folder(work, "Loose/Nobody (2000-01-01)")
        move_folders(work, [stray.stamp.id], top.stamp.id)
    with Office(tmp_path / "other") as other:
        prepare(other)
        import_sheet(other, OPERATOR, export_sheet(office, OPERATOR, form))
        theirs, ours = everything(other), everything(office)
        assert theirs == ours


def test_an_export_has_only_what_its_reader_sees(sqlite_office):
    hidden, plain = sqlite_office.folder("A/Hidden", "secret"), sqlite_office.folder("A/Plain")
    sqlite_office.do(OPERATOR, set_link, plain, hidden, True)
    text = export_sheet(sqlite_office, sqlite_office.user("mia", "records-manager"), Format.CSV)
    assert (b"A/Plain" in text, b"Hidden" in text) == (True, False)


def test_a_list_kept_from_an_earlier_place_still_guards_after_export(sqlite_office, tmp_path):
    with sqlite_office.write(OPERATOR) as work:
        create_group(work, "Board")
        change_access(work, create_class(work, "Board").stamp.id, {"groups": ["Board"]})
        minutes = create_folder(work, "Board/Minutes").stamp.id
        move_folders(work, [minutes], create_class(work, "All").stamp.id)
    with Office(tmp_path / "other") as other:
        other.do(OPERATOR, create_group, "Board")
        import_sheet(other, OPERATOR, export_sheet(sqlite_office, OPERATOR, Format.CSV))
        with pytest.raises(NotFound):
            other.do(other.user("ana"), folder_at, "All/Minutes")


def test_whole_codes_say_where_each_title_goes(sqlite_office):
    load(sqlite_office, "Code,Title\n01.10,Tax\n01,Finance\n01.10.001,Returns\n")
    assert [each[:2] for each in listed(sqlite_office)] == [
        ("Finance", "01"),
        ("Finance/Tax", "01.10"),
        ("Finance/Tax/Returns", "01.10.001"),
    ]


def test_codes_that_lost_their_zeros_get_them_from_the_pattern_or_are_refused(sqlite_office):
    sheet = "Type,Path,Code\nclass,Finance,1\nfolder,Finance/Tax,20\n"
    with pytest.raises(Invalid, match="Row 2: The code 1 is a number"):
        load(sqlite_office, sheet)
    assert (
        load(sqlite_office, sheet, codes_as_written=True, preview=True).first[1].reference == "1.20"
    )
    sqlite_office.do(
        OPERATOR, amend_scheme, "Main", class_patterns=("{NN}",), folder_pattern="{NNN}"
    )
    assert load(sqlite_office, sheet).first[1].reference == "01.020"


@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        ("Path,Markng\nA/B,secret", "Row 1: 'Markng' is not a column"),
        ("Path,Marking\nA/B,\n\nA/C,secrte", "Row 4: There is no marking called 'secrte'"),
        ("Path\nA/B\na/b", "Row 3: a/b is in row 2 already"),
        ("Type,Path\nfolder,A/B\nclass,A/C", "Row 2: A holds classes"),
        ("Type,Path\nfolder,A/B\nTotal,1", "Row 3: Its type must be class or folder"),
        ("Path,Code\nA/B,X\nA/C,Y\nA/D,x\nA/E,Z", "Row 4: The code X is taken in A. Nothing"),
        ("Path,Code\nA/B,01-Feb", "Row 2: The code 01-Feb looks like a spreadsheet's date"),
        ("Path,Opened\nA/B,01/02/2003", "Row 2: 01/02/2003 could be 2003-01-02 or 2003-02-01"),
        ("Path,Groups\nA/B,Nobody", "Row 2: There is no group called 'Nobody'"),
        ("Path,Marking\nOld/File,secret", "Row 2: Old/File exists already, and is marked only"),
        ("Path,Users\nOld/File,ana", "Row 2: Old/File exists already, and is not limited"),
        ("Code,Title\nA,One\nB.C,Two", "Row 3: No class has the code B"),
        ("Code,Title\nA,One\nA-B,Two", "Row 3: A-B joins codes with '-'"),
    ],
)
def test_a_bad_row_is_named_with_its_cause_and_nothing_is_imported(sqlite_office, sheet, cause):
    sqlite_office.folder("Old/File")
    before = listed(sqlite_office), sqlite_office.actions()
    with pytest.raises(Invalid, match=cause):
        load(sqlite_office, sheet)
    assert (listed(sqlite_office), sqlite_office.actions()) == before
