import random
from datetime import UTC, datetime

import pytest

from connectors.bulk.files import files_in_directory
from repository.describing.items import describe_item
from repository.erasure.deleting import delete_item
from repository.errors import Forbidden, Invalid
from repository.fileplan.closing import close_folder
from repository.records.placements import placements_of
from repository.sources.counts import Counts
from tests.support.bulk import imported, told, zipped
from tests.support.metadata import define, define_type
from tests.support.office import OPERATOR
from tests.support.samples import excel, mail

LEGACY = """Exported from the old system

LOC;CAT;SUB;DESCR;WHO;DT;SEC;KIND;AMT;KW;OLD_ID
docs\\a.txt;Estates;Leases;=Lease;Ana Ruiz;03/04/2026 09:30;Top Secret;Invoice;12.50;"rent; roof";7
docs\\B.TXT;Estates;Rates;;;;;;;;8
"""
COLUMNS = {
    "LOC": "file",
    "CAT": "folder",
    "SUB": "folder",
    "DESCR": "title",
    "WHO": "author",
    "DT": "dated",
    "SEC": "marking",
    "KIND": "record_type",
    "AMT": "field.Amount",
    "KW": "field.keywords",
    "OLD_ID": "ignore",
}


def folders_of(office, item):
    return [each.folder.path for each in office.do(OPERATOR, placements_of, [item])[item.stamp.id]]


@pytest.mark.requirement("A.2.66")
def test_a_sheet_in_another_systems_layout_is_mapped_to_folders_and_fields(office):
    define(office, "Amount", "decimal")
    define_type(office, "Invoice", mandatory=("amount",))
    files = zipped("export/docs/a.txt", "export/docs/b.txt")
    mapping = {"columns": COLUMNS, "date_order": "day-first", "time_zone": "Europe/Paris"}
    report = imported(office, LEGACY, files, **mapping)
    assert (report.counts, report.new_folders) == (Counts(2), ["Estates/Leases", "Estates/Rates"])
    plain, lease = office.find()
    assert (lease.title, lease.author, lease.marking) == ("=Lease", "Ana Ruiz", "top-secret")
    assert lease.dated == datetime(2026, 4, 3, 7, 30, tzinfo=UTC)
    assert (lease.metadata["amount"], lease.metadata["keywords"]) == (("12.50",), ("rent", "roof"))
    assert (lease.state, lease.metadata["record_type"]) == ("record", ("invoice",))
    assert office.original(lease) == b"Text of export/docs/a.txt"
    assert (plain.title, folders_of(office, plain)) == ("b.txt", ["Estates/Rates"])

    before = office.actions()
    assert told(imported(office, LEGACY, files, **mapping)) == [
        (n, "duplicate", "") for n in (4, 5)
    ]
    assert office.actions() == [*before, "import.finished"]
    assert office.faults() == []


@pytest.mark.parametrize("at_once", [2, 500])
def test_a_dry_run_changes_nothing_and_tells_what_the_import_then_does(
    office, monkeypatch, at_once
):
    monkeypatch.setattr("connectors.bulk.batches.BATCH_ITEMS", at_once)
    office.do(OPERATOR, close_folder, office.folder("Old/Shut"))
    define(office, "Amount", "decimal")
    define_type(office, "Invoice", mandatory=("amount",))
    large = random.Random(1).randbytes(600_000)
    files = zipped(*"abcdef", "unnamed", large=large, twin=large, empty=b"")
    sheet = """File,Folder,Marking,Record type
        large,A/B,,
        a,A/B/C,,
        b,Old/Shut,,
        c,A/Unused,,Invoice
        gone,A/B,purple,
        empty,A/B,,
        ,A/B,,
        d,Nowhere,,
        twin,A/Second,,
        e,,,
        f,A/B,secret,
    """
    before = office.actions()
    dry = imported(office, sheet, files, dry_run=True)
    assert (office.actions(), office.find()) == (before, [])
    assert [path for path in office.content.directory.rglob("*") if path.is_file()] == []
    real = imported(office, sheet, files)
    assert (told(real), real.new_folders) == (told(dry), dry.new_folders)
    assert real.new_folders == ["A/B", "A/Second"]
    assert real.counts == Counts(captured=3, duplicate=1, excluded=1, failed=7)
    causes = {
        3: "holds folders",
        4: "Old/Shut was closed",
        5: "Amount must be filled in",
        6: "There is no file 'gone'. There is no marking called 'purple'",
        7: "empty",
        8: "names no file",
        9: "starts with its class",
        10: "same content as that of row 2",
        None: "No row names this file",
    }
    remarks = {row: remark for row, _, remark in told(real)}
    assert {row: cause for row, cause in causes.items() if cause not in remarks[row]} == {}
    [shared] = [each for each in office.find() if each.size == len(large)]
    assert (folders_of(office, shared), office.original(shared)) == (["A/B", "A/Second"], large)
    assert office.sql("SELECT count(*) FROM folders") == [(3,)]


def test_an_ambiguous_date_stops_the_import_even_beside_one_that_is_clear(sqlite_office):
    sheet, files = "File,Date\na,25/12/2025\nb,03/04/2026\n", zipped(*"ab")
    question = imported(sqlite_office, sheet, files, dry_run=True).question
    assert question.answers == {"day-first": "3 April 2026", "month-first": "4 March 2026"}
    with pytest.raises(Invalid, match="row 3, '03/04/2026' could be 3 April 2026 or 4 March"):
        imported(sqlite_office, sheet, files)
    assert sqlite_office.find() == []
    christmas, other = imported(sqlite_office, sheet, files, date_order="month-first").lines
    assert (christmas.outcome, other.dated.month) == ("failed", 3)


def test_a_mapping_is_suggested_but_drops_no_column_unasked(sqlite_office):
    header = ["Ref", "Name", "DOC_LOC", "Created by", "Date Created", "Released on", "Sec"]
    day = datetime.fromisoformat("2026-03-04")
    sheet = excel(header, [1, "Lease", "a.txt", "Ana", day, day, "secret"])
    report = imported(sqlite_office, sheet, zipped("a.txt"), dry_run=True)
    targets = ["ignore", "title", "file", "author", "dated", "field.release_date", "ignore"]
    assert report.mapping.columns == dict(zip(header, targets, strict=True))
    assert report.lines[0].dated == day.replace(tzinfo=UTC)
    with pytest.raises(Invalid, match="what these columns are: 'Ref', 'Sec'"):
        imported(sqlite_office, sheet, zipped("a.txt"))


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        ({"A": "file"}, "does not say what the column 'B' is"),
        ({"A": "file", "B": "title", "C": "marking"}, "has no column 'C'"),
        ({"A": "title", "B": "ignore"}, "No column is mapped to the file"),
        ({"A": "title", "B": "title"}, "Two columns are mapped to Title"),
        ({"A": "file", "B": "field.home_location"}, "'B' cannot be"),
    ],
)
def test_a_mapping_that_does_not_fit_the_sheet_is_refused(sqlite_office, columns, cause):
    with pytest.raises(Invalid, match=cause):
        imported(sqlite_office, "A,B\na,b\n", zipped("a"), columns=columns)


def test_a_rows_path_cannot_leave_the_directory_or_the_zip(sqlite_office, tmp_path):
    (root := tmp_path / "files").mkdir()
    (outside := tmp_path / "outside.txt").write_text("Not for import")
    (root / "in.txt").write_text("For import")
    (root / "link.txt").symlink_to(outside)
    (root / "up").symlink_to(tmp_path)
    paths = ["../outside.txt", "..\\outside.txt", str(outside), "link.txt", "up/outside.txt"]
    sheet = "\n".join(["File", "./in.txt", *paths])
    for files in (files_in_directory(root, frozenset(), ()), zipped("in.txt", *paths[:3])):
        outcomes = [
            line.outcome for line in imported(sqlite_office, sheet, files).lines if line.row
        ]
        assert outcomes == ["captured", *["failed"] * len(paths)]
    assert sqlite_office.titles() == ["in.txt", "in.txt"]


def test_files_that_differ_only_in_case_are_not_mistaken_for_each_other(sqlite_office):
    sheet = "File\nD:\\Old\\AB\nD:\\Old\\ab\nD:\\Old\\Ab\n"
    report = imported(sqlite_office, sheet, zipped("ab", "AB"), path_prefix="d:\\old")
    assert [line.title for line in report.lines] == ["AB", "ab", None]


def test_a_damaged_member_fails_only_its_own_row(sqlite_office):
    files = bytearray(zipped(*"ab"))
    files[35] ^= 0xFF
    first, second = imported(sqlite_office, "File\na\nb\n", bytes(files)).lines
    assert "cannot be unpacked" in first.remarks[0]
    assert second.outcome == "captured"


def test_a_message_keeps_its_own_sender_and_date_and_the_row_says_so(sqlite_office):
    sheet = "File,Title,Author,Date\nm.eml,The offer,Somebody,2001-01-01\n"
    [line] = imported(sqlite_office, sheet, zipped(**{"m.eml": mail()})).lines
    assert (line.title, line.author, line.dated.year) == ("The offer", "Ana Ruiz", 2026)
    assert line.remarks == ("Not applied: Author, Date. A message has its own.",)


def test_a_second_run_undoes_no_edit_but_describes_a_document_that_it_declares(office):
    sheet, files = "File,Title,Author\na,Lease,Ana\n", zipped("a")
    [line] = imported(office, sheet, files).lines
    office.do(OPERATOR, describe_item, line.item_id, {}, title="Edited", author="Ben")
    [line] = imported(office, sheet, files).lines
    assert line.title == "Edited"
    assert line.remarks == ("Not applied: Title, Author. The item was there already.",)
    [line] = imported(office, sheet, files, folder="Estates/Leases").lines
    assert (line.title, line.author, line.remarks) == ("Lease", "Ana", ())


def test_an_importer_can_do_no_more_than_their_roles_and_clearance_allow(sqlite_office):
    office, files = sqlite_office, zipped(*"abc")
    hidden = office.folder("Board/Hidden", "secret")
    sheet = "File,Folder,Marking\na,Board/Hidden,\nb,Board/Open,secret\nc,Board/Open,\n"
    with pytest.raises(Forbidden):
        imported(office, sheet, files, actor=office.user("ben"), dry_run=True)
    report = imported(office, sheet, files, actor=office.user("ana", "records-manager"))
    assert [line.outcome for line in report.lines] == ["failed", "failed", "captured"]
    assert hidden not in str(report)


def test_a_second_run_does_not_bring_back_what_was_destroyed(office):
    sheet, files = "File,Folder\na,Estates/Leases\n", zipped("a")
    office.do(OPERATOR, delete_item, imported(office, sheet, files).lines[0].item_id, "In error")
    assert imported(office, sheet, files).counts == Counts(excluded=1)
    assert office.find() == []
