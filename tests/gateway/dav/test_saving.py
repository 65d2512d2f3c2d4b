"""Saves over WebDAV. Office's sequences are replayed from descriptions of them."""

import hashlib
import os
import socket
from base64 import b64encode
from datetime import timedelta

import pytest

from gateway.app import create_app
from gateway.settings import Settings
from repository.dav.scratch import sweep_scratch
from repository.fileplan.closing import close_folder
from repository.records.check_out import check_out
from repository.sources.quarantine import quarantine_of
from tests.support.clamd import INFECTED
from tests.support.dav import LOCK, Dav, patch_of
from tests.support.office import OPERATOR, Office
from tests.support.serving import serving

FOLDER = "records/Finance/Contracts"
TEXTS = [b"First draft", b"Second draft", b"Third draft"]


def office_directly(dav, at, name, content):
    path = f"{at}/{name}"
    dav.ask("OPTIONS", f"{at}/")
    token = dav.lock(path, Timeout="Second-3600")
    dav.ask("HEAD", path)
    dav.ask("LOCK", path, If=f"({token})")
    dav.ask("PUT", path, content, If=f"({token})")
    dav.ask("UNLOCK", path, Lock_Token=token)


def explorer(dav, at, name, content):
    path = f"{at}/{name}"
    dav.ask("PUT", path, b"")
    token = dav.lock(path)
    assert "200 OK" in dav.ask("PROPPATCH", path, patch_of("Win32FileAttributes")).text
    dav.ask("PUT", path, content, If=f"({token})")
    dav.ask("UNLOCK", path, Lock_Token=token)


def word_on_a_drive(dav, at, name, content):
    dav.ask("PUT", f"{at}/~${name[2:]}", b"\x03ana".ljust(162))
    explorer(dav, at, "~WRD0001.tmp", content)
    if existed := name in dav.names(at):
        before, token = dav.ask("GET", f"{at}/{name}").content, dav.lock(f"{at}/{name}")
        dav.ask("MOVE", f"{at}/{name}", to=f"{at}/~WRL0002.tmp", If=f"({token})", status=201)
        assert dav.ask("GET", f"{at}/~WRL0002.tmp").content == before
    dav.ask("MOVE", f"{at}/~WRD0001.tmp", to=f"{at}/{name}", Overwrite="F", status=201)
    if existed:
        dav.ask("DELETE", f"{at}/~WRL0002.tmp")
    dav.ask("DELETE", f"{at}/~${name[2:]}")


def excel_on_a_drive(dav, at, name, content):
    dav.ask("PUT", f"{at}/~${name}", b"\x03ana".ljust(165))
    explorer(dav, at, "Cedd4100", content)
    if name in dav.names(at):
        dav.ask("DELETE", f"{at}/{name}")
    dav.ask("MOVE", f"{at}/Cedd4100", to=f"{at}/{name}", Overwrite="F")
    dav.ask("DELETE", f"{at}/~${name}")


def renaming_over(dav, at, name, content):
    dav.ask("PUT", f"{at}/pptA1B2.tmp", content)
    dav.ask("MOVE", f"{at}/pptA1B2.tmp", to=f"{at}/{name}")


WAYS = [office_directly, explorer, word_on_a_drive, excel_on_a_drive, renaming_over]


def digests(texts):
    return [hashlib.sha256(text).hexdigest() for text in texts]


@pytest.mark.requirement("A.2.1", "A.8.21")
@pytest.mark.parametrize("save", WAYS)
def test_three_changed_saves_give_one_document_with_three_versions(office, ana, save):
    for text in [*TEXTS, TEXTS[-1]]:
        save(ana, "drafts", "Quarterly.txt", text)
    [document] = office.find()
    assert [each.sha256 for each in document.versions] == digests(TEXTS)
    assert document.filename == "Quarterly.txt"
    assert ana.names("drafts") == ["Quarterly.txt"]
    assert ana.ask("GET", "drafts/quarterly.TXT").content == TEXTS[-1]
    assert office.faults() == []


@pytest.mark.requirement("A.8.21")
@pytest.mark.parametrize("save", WAYS)
def test_each_save_into_a_folder_is_a_record_and_alters_no_other(office, ana, dav_of, save):
    office.folder()
    for text in TEXTS:
        save(ana, FOLDER, "Quarterly.txt", text)
    records = sorted(office.find(), key=lambda each: each.stamp.number)
    assert [(each.state, office.original(each)) for each in records] == [
        ("record", text) for text in TEXTS
    ]
    numbered = [f"Quarterly (no {each.stamp.number}).txt" for each in records]
    assert ana.names(FOLDER) == sorted([*numbered[:2], "Quarterly.txt"])
    assert ana.ask("GET", f"{FOLDER}/Quarterly.txt").content == TEXTS[-1]
    assert dav_of("ben").names(FOLDER) == sorted(numbered)
    assert office.faults() == []


def test_a_save_that_word_gives_up_puts_the_document_back(office, ana):
    ana.ask("PUT", "drafts/a.txt", b"Kept")
    ana.ask("MOVE", "drafts/a.txt", to="drafts/~WRL0002.tmp")
    ana.ask("MOVE", "drafts/~WRL0002.tmp", to="drafts/a.txt")
    assert ana.names("drafts") == ["a.txt"]
    assert [len(each.versions) for each in office.find()] == [1]


def test_records_and_the_plan_are_read_only(office, ana):
    office.folder()
    ana.ask("PUT", f"{FOLDER}/a.txt", b"Signed")
    ana.ask("PUT", "drafts/b.txt", b"Forged")
    [record] = office.find("Signed")
    path = f"{FOLDER}/a (no {record.stamp.number}).txt"
    ana.ask("PUT", path, b"Forged", status=403)
    ana.ask("LOCK", path, LOCK, status=403)
    for method in ("MOVE", "COPY"):
        ana.ask(method, "drafts/b.txt", to=path, status=403)
    for each in (path, f"{FOLDER}/a.txt", FOLDER, "records", "drafts"):
        ana.ask("DELETE", each, status=403)
        ana.ask("MOVE", each, to="drafts/c.txt", status=403)
    ana.ask("MKCOL", f"{FOLDER}/New", status=403)
    for each in ("a.txt", "records/a.txt", "records/Finance/a.txt"):
        ana.ask("PUT", each, b"Astray", status=403)
    assert ana.ask("GET", path).content == b"Signed"
    assert len(office.find()) == 2


def test_a_draft_that_is_moved_into_a_folder_is_filed(office, ana):
    office.folder()
    ana.ask("PUT", "drafts/a.txt", b"Ready")
    ana.ask("MOVE", "drafts/a.txt", to=f"{FOLDER}/a.txt", status=201)
    assert [each.state for each in office.find()] == ["record"]
    assert (ana.names("drafts"), ana.names(FOLDER)) == (["Filed"], ["a.txt"])


def test_a_closed_folder_refuses_a_save_from_its_first_step(office, ana):
    office.do(OPERATOR, close_folder, office.folder())
    assert "was closed" in ana.ask("LOCK", f"{FOLDER}/a.txt", LOCK, status=409).text
    ana.ask("PUT", f"{FOLDER}/a.txt", b"Late", status=409)
    assert ana.names(FOLDER) == []


@pytest.mark.parametrize("name", ["a;b?c#d.txt", "100%25 + €.txt", "A.TXT", "契約 (1).txt"])
def test_a_rename_keeps_the_versions_and_the_exact_name(office, ana, name):
    for text in TEXTS:
        ana.ask("PUT", "drafts/a.txt", text)
    ana.ask("MOVE", "drafts/a.txt", to=f"drafts/{name}", Overwrite="F")
    assert ana.names("drafts") == [name]
    assert [len(each.versions) for each in office.find()] == [3]


def test_a_save_over_newer_bytes_is_refused_when_the_client_asks(ana):
    first = ana.ask("PUT", "drafts/a.txt", b"One").headers["ETag"]
    ana.ask("PUT", "drafts/a.txt", b"Two", If_Match=first)
    ana.ask("PUT", "drafts/a.txt", b"Three", If_Match=first, status=412)
    ana.ask(
        "PUT", "drafts/a.txt", b"3", If=f"<http://gateway/dav/drafts/a.txt> ([{first}])", status=412
    )
    assert ana.ask("GET", "drafts/a.txt").content == b"Two"


def test_locks_and_properties_are_seen_by_another_server_and_locks_end(office, ana):
    ana.ask("PUT", "drafts/a.txt", b"One")
    ana.ask("PROPPATCH", "drafts/a.txt", patch_of("colour", "urn:x", "teal"))
    ana.lock("drafts/a.txt", Timeout="Infinite")
    with Office(office.location.data, office.location.database_url) as reopened:
        other = Dav(create_app(reopened, Settings()), "ana", ana.token)
        assert "teal" in other.ask("PROPFIND", "drafts/a.txt", Depth="0").text
        other.ask("PUT", "drafts/A.txt", b"Two", status=423)
        other.ask("DELETE", "drafts/a.txt", status=423)
        other.ask("PROPPATCH", "drafts/a.txt", patch_of("colour", "urn:x"), status=423)
        reopened.ahead = timedelta(minutes=61)
        other.ask("PUT", "drafts/a.txt", b"Two")


def test_what_somebody_else_has_checked_out_cannot_be_locked_or_saved(office, ana):
    ana.ask("PUT", "drafts/a.txt", b"One")
    office.do(OPERATOR, check_out, office.find()[0].stamp.id)
    assert "checked it out" in ana.ask("LOCK", "drafts/a.txt", LOCK, status=423).text
    assert "checked out" in ana.ask("PUT", "drafts/a.txt", b"Two", status=409).text


def test_a_large_file_comes_back_whole_and_a_larger_one_is_refused(office, ana):
    content = os.urandom(9 << 20)
    renaming_over(ana, "drafts", "big.bin", content)
    assert ana.ask("GET", "drafts/big.bin").content == content
    ana.ask("PUT", "drafts/more.bin", iter([content] * 3), status=413)
    assert ana.names("drafts") == ["big.bin"]


def test_an_upload_that_is_cut_short_stores_nothing(office, app, ana):
    basic = b64encode(f"ana:{ana.token}".encode()).decode()
    head = f"PUT /dav/drafts/a.txt HTTP/1.1\r\nHost: x\r\nAuthorization: Basic {basic}\r\n"
    with serving(app) as site, socket.create_connection(site[7:].split(":")) as line:
        line.sendall(f"{head}Expect: 100-continue\r\nContent-Length: 99\r\n\r\n".encode())
        assert b" 100 " in line.recv(99)
        line.sendall(b"Only half")
    assert ana.names("drafts") == []


def test_a_virus_is_held_in_quarantine_until_it_is_accepted(office, ana, api_of, clamd_url):
    scanned = Dav(create_app(office, Settings(clamd=clamd_url)), "ana", ana.token)
    scanned.ask("PUT", "drafts/a.tmp", INFECTED)
    assert "virus" in scanned.ask("MOVE", "drafts/a.tmp", to="drafts/a.txt", status=409).text
    [held] = office.do(OPERATOR, quarantine_of, None)
    assert office.find() == []
    accepted = api_of("ada", "administrator").post(
        f"/quarantine/{held.id}/accept", json={"reason": "Evidence"}
    )
    assert accepted.json()["result"] == "captured"
    assert ana.ask("GET", "drafts/a.txt").content == INFECTED


def test_litter_is_swept_but_not_a_temporary_file_that_holds_work(office, ana):
    for name, content in {"~$a.docx": b"ana", "new.docx": b"", "~WRD0001.tmp": b"Work"}.items():
        ana.ask("PUT", f"drafts/{name}", content)
    sweep_scratch(office)
    assert len(ana.names("drafts")) == 3
    office.ahead = timedelta(days=2)
    sweep_scratch(office)
    assert ana.names("drafts") == ["~WRD0001.tmp"]
    assert ana.ask("GET", "drafts/~WRD0001.tmp").content == b"Work"
    [file] = (office.content.directory / "scratch").iterdir()
    assert b"Work" not in file.read_bytes()


def test_a_directory_moves_with_all_that_is_kept_for_it_on_each_database(tmp_path, database_url):
    with Office(tmp_path / "own", database_url) as office:
        ana = Dav(create_app(office, Settings()), "ana", office.token(office.user("ana")))
        ana.ask("MKCOL", "drafts/Café_")
        for text in TEXTS[:2]:
            word_on_a_drive(ana, "drafts/Café_", "Offer.txt", text)
        ana.ask("PUT", "drafts/Café_/empty.txt", b"")
        ana.ask("PROPPATCH", "drafts/Café_/Offer.txt", patch_of("colour", "urn:x", "teal"))
        ana.ask("MOVE", "drafts/Café_", to="drafts/Bids")
        assert ana.names("drafts/Bids") == ["Offer.txt", "empty.txt"]
        assert "teal" in ana.ask("PROPFIND", "drafts/Bids/Offer.txt", Depth="0").text
        office.ahead = timedelta(days=2)
        sweep_scratch(office)
        assert ana.names("drafts/Bids") == ["Offer.txt"]
        assert list((office.content.directory / "scratch").iterdir()) == []
