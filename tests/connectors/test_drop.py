"""Drop mode, and the metadata files beside its documents."""

import json
import os

import pytest

from connectors.directory import DirectoryConnector
from connectors.interface import Filing, SourceError
from connectors.shares.metadata_files import read_filing
from repository.errors import Invalid, StorageError
from repository.sources.counts import Counts
from tests.support.samples import pdf


@pytest.fixture
def office(sqlite_office):
    return sqlite_office


@pytest.fixture
def drop(tmp_path, office):
    def add(options=""):
        (path := tmp_path / "drop").mkdir()
        office.add_source(f"{path.as_uri()}?settle=0&mode=drop{options}")
        return path

    return add


def files(path):
    return sorted(str(each.relative_to(path)) for each in path.rglob("*") if each.is_file())


def refuse(*_):
    raise SourceError("The share is away.")


def test_each_file_is_a_document_and_is_moved_away_without_overwriting(office, drop):
    path = drop()
    for content in (b"monday", b"tuesday"):
        (path / "scan.txt").write_bytes(content)
        assert office.sync().counts == Counts(captured=1)
    assert files(path) == ["Captured/scan (2).txt", "Captured/scan.txt"]
    assert (len(office.find()), office.sync().counts) == (2, Counts())


@pytest.mark.requirement("B.2.3")
def test_a_metadata_file_describes_and_files_its_document(office, drop):
    path, _ = drop("&folders=allowed&metadata=required"), office.folder("Finance/Contracts")
    (path / "a.pdf").write_bytes(pdf("escrow"))
    office.sync()
    assert (files(path), office.quarantine()[0].reason) == (
        ["a.pdf"],
        "Its metadata file has not arrived.",
    )
    said = {"Title": "Lease", "date": "2026-03-02", "marking": "Secret", "language": "fre"}
    (path / "a.pdf.json").write_text(json.dumps(said | {"folder": "Finance/Contracts"}))
    office.sync()
    [item] = office.find()
    assert (item.title, item.dated.day, item.marking, item.state) == (
        "Lease",
        2,
        "secret",
        "record",
    )
    assert item.metadata["language"] == ("fre",)
    assert (files(path), office.quarantine()) == (["Captured/a.pdf", "Captured/a.pdf.json"], [])


@pytest.mark.parametrize(
    ("said", "words"),
    [
        ('{"title": ', "not JSON"),
        ('{"folder": "Finance/Contracts"}', "folders=allowed"),
        ('{"marking": "hush"}', "no marking called"),
        ('{"colour": "red"}', "colour"),
    ],
)
def test_a_document_waits_where_it_is_until_its_metadata_is_mended(office, drop, said, words):
    (path := drop()).joinpath("a.txt").write_bytes(b"minutes")
    (path / "a.txt.json").write_text(said)
    office.sync()
    assert words in office.quarantine()[0].reason
    assert files(path) == ["a.txt", "a.txt.json"]
    (path / "a.txt.json").write_text('{"title": "Minutes"}')
    office.sync()
    assert (office.titles(), office.quarantine()) == (["Minutes"], [])


@pytest.mark.parametrize(("patience", "titles"), [(600, []), (0, ["a.pdf.json"])])
def test_a_metadata_file_alone_waits_and_is_then_kept_itself(office, drop, patience, titles):
    (drop(f"&patience={patience}") / "a.pdf.json").write_text("{}")
    office.sync()
    assert office.titles() == titles


def test_nothing_moves_unless_it_is_stored(office, drop, monkeypatch):
    def fail(*_):
        raise StorageError("The disk is full.")

    (path := drop()).joinpath("a.txt").write_bytes(b"minutes")
    monkeypatch.setattr("connectors.sync.batch.account_for", fail)
    assert (office.sync().error, files(path)) == ("The disk is full.", ["a.txt"])


def test_a_file_that_changes_after_it_is_stored_stays_until_that_is_stored(
    office, drop, monkeypatch
):
    (path := drop()).joinpath("a.txt").write_bytes(b"page one")
    real = DirectoryConnector.acknowledge

    def late(self, entries):
        (path / "a.txt").write_bytes(b"page one, page two")
        real(self, entries)

    with monkeypatch.context() as patch:
        patch.setattr(DirectoryConnector, "acknowledge", late)
        office.sync()
    assert files(path) == ["a.txt"]
    office.sync()
    assert (office.original(office.find()[0]), files(path)) == (
        b"page one, page two",
        ["Captured/a.txt"],
    )


@pytest.mark.parametrize(("then", "left"), [(None, "Captured/a.pdf"), (pdf("b")[:99], "a.pdf")])
def test_a_move_that_failed_is_made_later_if_the_file_is_the_same(
    office, drop, monkeypatch, then, left
):
    (path := drop()).joinpath("a.pdf").write_bytes(pdf("a"))
    with monkeypatch.context() as patch:
        patch.setattr(DirectoryConnector, "acknowledge", refuse)
        office.sync()
        if then:
            (path / "a.pdf").write_bytes(then)
            office.sync()
    office.sync()
    assert files(path) == [left]


def test_files_are_not_moved_through_a_link(office, drop, tmp_path):
    (path := drop()).joinpath("a.txt").write_bytes(b"minutes")
    (tmp_path / "elsewhere").mkdir()
    (path / "Captured").symlink_to(tmp_path / "elsewhere")
    assert "is a link" in office.sync().error
    assert os.listdir(tmp_path / "elsewhere") == []


@pytest.mark.parametrize(
    ("data", "is_json"),
    [
        ('{"title": "Zoë, Ltd", "metadata": {"ref": 1.10}}'.encode("utf-16"), True),
        ('{"Title": " Zoë, Ltd", "ref": "1.10"}\r\n'.encode("utf-8-sig"), True),
        ("Scanned today\r\n\r\nTitle;ref\r\nZoë, Ltd;1.10\r\n;\r\n".encode("cp1252"), False),
        ("TITLE\tref\nZoë, Ltd\t1.10".encode("utf-16"), False),
    ],
)
def test_metadata_files_are_read_as_people_save_them(data, is_json):
    assert read_filing(data, is_json, None) == Filing(title="Zoë, Ltd", metadata={"ref": "1.10"})


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b'{"marking": "secret", "Marking": ""}', "twice"),
        (b"[]", "one JSON object"),
        (b'{"title": ["a"]}', "one text"),
        (b"title\na\nb", "one row"),
    ],
)
def test_a_metadata_file_that_could_be_misread_is_refused(data, words):
    with pytest.raises(Invalid, match=words):
        read_filing(data, data[:1] in b"[{", None)
