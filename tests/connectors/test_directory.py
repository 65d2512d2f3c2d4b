import errno
import os
from threading import Event, Timer

import pytest

from connectors.interface import Account
from connectors.registry import connector_for
from repository.errors import Invalid
from repository.sources.counts import Counts
from repository.storage.blob import Blob
from tests.support.samples import mail, pdf, word
from tests.support.workspace import contents


@pytest.fixture
def office(sqlite_office):
    return sqlite_office


@pytest.fixture
def share(tmp_path, office):
    path = tmp_path / "share #1"
    path.mkdir()
    office.add_source(f"{path.as_uri()}?settle=0")
    return path


@pytest.mark.requirement("A.2.1")
def test_files_are_captured_once_and_left_in_place(office, share, monkeypatch):
    (share / "deep" / "er").mkdir(parents=True)
    files = {"deep/er/lease.docx": word("escrow"), "scan.pdf": pdf("scan"), "a.eml": mail()}
    for name, content in files.items():
        (share / name).write_bytes(content)
    assert office.sync().counts == Counts(captured=3)
    assert {office.original(item) for item in office.find()} == set(files.values())
    assert {name: (share / name).read_bytes() for name in files} == files
    monkeypatch.delattr(Blob, "from_file")
    assert office.sync().counts == Counts()


def test_a_change_is_seen_even_with_the_size_and_time_put_back(office, share):
    note = share / "note.txt"
    note.write_bytes(b"pay 10")
    before = note.stat()
    office.sync()
    note.write_bytes(b"pay 99")
    os.utime(note, ns=(before.st_atime_ns, before.st_mtime_ns))
    office.sync()
    assert [contents(office, item) for item in office.find()] == [[b"pay 10", b"pay 99"]]


def test_a_renamed_or_touched_file_is_a_duplicate(office, share):
    (share / "a.txt").write_bytes(b"minutes")
    office.sync()
    (share / "a.txt").rename(share / "b.txt")
    assert office.sync().counts == Counts(duplicate=1)
    assert len(office.sql("SELECT * FROM source_marks")) == 1


def test_litter_links_and_pipes_are_left_out_with_a_reason(office, share):
    for name in ("~$lease.docx", ".~lock.a.odt#", "~WRD0001.tmp", "Thumbs.db"):
        (share / name).write_bytes(b"x")
    (share / "key").symlink_to(office.data / "secret.key")
    os.mkfifo(share / "pipe")
    assert (office.sync().counts, office.sync().counts) == (Counts(excluded=6), Counts())
    reasons = [
        each.details["reason"] for each in office.events() if each.action == "source.excluded"
    ]
    assert "It is a symbolic link." in reasons


def test_the_gateways_own_data_is_never_captured(office):
    office.add_source(f"{office.data.parent.as_uri()}?settle=0")
    assert office.sync().counts == Counts(excluded=1)


def test_a_scan_that_is_written_in_stages_gives_one_complete_document(office, share):
    scan, content = share / "scan.pdf", pdf("escrow")
    for length, reason in ((0, "is empty"), (len(content) // 2, "cut short")):
        scan.write_bytes(content[:length])
        office.sync()
        [held] = office.quarantine()
        assert reason in held.reason
    scan.write_bytes(content)
    office.sync()
    assert [office.original(item) for item in office.find()] == [content]
    assert office.source().counts == Counts(captured=1)


def test_a_file_that_stays_cut_short_is_kept_in_the_end_with_a_warning(office, tmp_path):
    (tmp_path / "share").mkdir()
    (tmp_path / "share" / "scan.pdf").write_bytes(pdf("escrow")[:300])
    office.add_source(f"{tmp_path.as_uri()}/share?settle=0&patience=0")
    office.sync()
    assert "cut short" in office.find()[0].warnings[0]


def test_a_file_that_grows_while_it_settles_is_not_taken(office, share, monkeypatch):
    (share / "log.txt").write_bytes(b"first")
    with monkeypatch.context() as patch:
        patch.setattr("time.sleep", lambda _: (share / "log.txt").write_bytes(b"first, second"))
        office.sync()
    assert office.quarantine()[0].reason == "The file is still being written."
    office.sync()
    assert [office.original(item) for item in office.find()] == [b"first, second"]


@pytest.mark.parametrize("code", [errno.EBUSY, errno.EACCES])
def test_a_file_that_will_not_open_is_retried_with_no_further_event(
    office, share, monkeypatch, code
):
    (share / "a.txt").write_bytes(b"minutes")
    real_open = os.open

    def refusing(path, *args, **kwargs):
        if str(path).endswith("a.txt"):
            raise OSError(code, os.strerror(code))
        return real_open(path, *args, **kwargs)

    with monkeypatch.context() as patch:
        patch.setattr(os, "open", refusing)
        office.sync()
    assert office.quarantine()[0].reason == f"The file cannot be read: {os.strerror(code)}."
    assert office.sync().counts == Counts(captured=1)


def test_a_quarantined_file_that_is_removed_is_accounted_for(office, share):
    (share / "a.txt").touch()
    office.sync()
    (share / "a.txt").unlink()
    office.sync()
    assert office.source().counts == Counts(excluded=1)


def test_a_name_in_an_old_code_page_is_read(office, share):
    (share / os.fsdecode("Übersicht für Zoë.txt".encode("cp1252"))).write_bytes(b"minutes")
    office.sync()
    assert office.titles() == ["Übersicht für Zoë.txt"]


def test_a_directory_that_is_missing_is_an_error_and_keeps_its_cursor(office, share):
    (share / "a.txt").write_bytes(b"minutes")
    office.sync()
    away = share.rename(share.with_name("unmounted"))
    assert (
        office.sync().error == f"The directory {share} cannot be read: No such file or directory."
    )
    away.rename(share)
    assert office.sync().counts == Counts()


def test_a_file_event_ends_the_wait(tmp_path):
    connector, gave_up = connector_for(Account(url=tmp_path.as_uri())), Event()
    backstop = Timer(60, gave_up.set)
    backstop.start()
    try:
        connector.wait(3600, gave_up)
        (tmp_path / "a.txt").write_bytes(b"minutes")
        connector.wait(3600, gave_up)
    finally:
        backstop.cancel()
        connector.close()
    assert not gave_up.is_set()


@pytest.mark.parametrize(
    ("url", "words"),
    [
        ("file://share/x", "three slashes"),
        ("file:///x?setle=1", "no option 'setle'"),
        ("file:///x?settle=soon", "number of seconds"),
        ("file:///x?move_to=Done", "goes with mode=drop"),
        ("file:///x?mode=drop&move_to=../x", "not a path"),
        ("ftp://host/x", "must start with one of: .*file://"),
        ("imaps://host/INBOX", "names the user"),
        ("imaps://ana:hunter2@host/INBOX", "Leave the password out"),
        ("imaps://ana@host:port/INBOX", "host or port"),
    ],
)
def test_a_url_that_can_never_work_is_refused(url, words):
    with pytest.raises(Invalid, match=words):
        connector_for(Account(url=url))
