import random

import pytest

from connectors.checks.clamd import Scanner
from connectors.formats import Found, Limits, read_capture
from connectors.preparing import Preparer
from connectors.sending import capture_for
from connectors.sync.deciding import try_again
from connectors.upkeep.checking import check_again
from gateway.jobs import JobRunner
from gateway.settings import Settings
from repository.audit.provenance import latest_findings
from repository.audit.trail import list_events
from repository.capture import Derivation
from repository.errors import Conflict, Forbidden, Invalid
from repository.intake import Origin, Route
from repository.sources.counts import Counts
from repository.sources.decisions import reject
from repository.sources.quarantine import list_quarantine
from repository.storage.blob import Blob
from tests.support import clamd
from tests.support.office import OPERATOR
from tests.support.programs import free_port
from tests.support.samples import mail, pdf, read

INFECTED_MAIL = mail(attachments={"fine.txt": b"minutes", "bad.txt": clamd.INFECTED})


def preparer_of(office, url=None):
    return Preparer(office.content, Limits(), url and Scanner.at(url))


def upload(office, actor, content, url=None, **wishes):
    origin = Origin(Route.UPLOAD, "a.eml")
    return capture_for(office, actor, preparer_of(office, url), read(content), origin, **wishes)[
        0
    ].item


def outcomes(office, item, check):
    findings = office.do(OPERATOR, latest_findings, item)
    return [each.outcome for each, _ in findings if each.check == f"item.{check}"]


def all_events(office, item):
    return office.do(OPERATOR, list_events, item_id=item.stamp.id)


@pytest.mark.requirement("A.2.33")
def test_each_file_of_an_item_is_checked_and_each_outcome_is_an_event(office, clamd_url):
    item = upload(office, OPERATOR, mail(attachments={"offer.docx": pdf("escrow")}), clamd_url)
    message, attachment = outcomes(office, item, "format-identified")
    assert outcomes(office, item, "fixity-checked") == [{"intact": True}] * 2
    assert outcomes(office, item, "virus-scanned") == [{"result": "clean"}] * 2
    assert message == {"media_type": "message/rfc822"}
    assert (attachment["media_type"], attachment["extension_mismatch"]) == ("application/pdf", True)
    assert all_events(office, item)[-1].details["tool"].startswith("ClamAV ")


def test_a_check_is_recorded_again_only_if_its_outcome_or_its_tool_changes(office, monkeypatch):
    item, preparer = (
        upload(office, OPERATOR, mail(attachments={"a.txt": b"terms"})),
        preparer_of(office),
    )
    before = all_events(office, item)
    assert check_again(office, OPERATOR, preparer, item.stamp.id) == ([], [])
    assert all_events(office, item) == before

    monkeypatch.setattr("connectors.checks.findings.READERS", "Capture Gateway readers 99")
    _, new = check_again(office, OPERATOR, preparer, item.stamp.id)
    assert {each.tool for each in new} == {"Capture Gateway readers 99"}

    office.sql("UPDATE contents SET sealed = substr(sealed, 1, 20) WHERE size = 5")
    faults, [finding] = check_again(office, OPERATOR, preparer, item.stamp.id)
    assert (finding.position, finding.outcome, "cut short" in faults[0]) == (
        1,
        {"intact": False},
        True,
    )
    assert check_again(office, OPERATOR, preparer, item.stamp.id) == (faults, [])


def test_a_later_scan_finds_what_came_in_unscanned(sqlite_office, clamd_url):
    ana = sqlite_office.user("ana")
    item, preparer = (
        upload(sqlite_office, ana, INFECTED_MAIL),
        preparer_of(sqlite_office, clamd_url),
    )
    with pytest.raises(Forbidden):
        check_again(sqlite_office, ana, preparer, item.stamp.id)
    faults, _ = check_again(sqlite_office, OPERATOR, preparer, item.stamp.id)
    assert faults[-1] == f"The virus scan found {clamd.NAME} in attachment 2."


def test_an_infected_upload_is_held_until_an_administrator_accepts_it(office, clamd_url):
    ana, ada = office.user("ana"), office.user("ada", "administrator")
    wishes, preparer = (
        {"title": "Brief", "folder_id": office.folder()},
        preparer_of(office, clamd_url),
    )
    for _ in range(2):
        with pytest.raises(Conflict, match=r"found Tests.* in attachment 2\. It is held"):
            upload(office, ana, INFECTED_MAIL, clamd_url, **wishes)
    [held] = office.do(ada, list_quarantine)
    assert (office.find(), try_again(office, ada, preparer, held.id).result) == ([], "failed")
    with pytest.raises(Forbidden):
        try_again(office, ana, preparer, held.id, "Trust me")
    with pytest.raises(Invalid, match="reason"):
        try_again(office, ada, preparer, held.id, " ")

    assert try_again(office, ada, preparer, held.id, "Evidence of the attack").result == "captured"
    [item] = office.find(actor=ana)
    assert (item.title, item.state, office.original(item)) == ("Brief", "record", INFECTED_MAIL)
    assert outcomes(office, item, "virus-scanned")[-1]["result"] == "infected"
    [accepted] = [each for each in office.events() if each.action == "source.accepted"]
    assert (accepted.actor, accepted.details["reason"]) == ("ada", "Evidence of the attack")
    assert (office.do(ada, list_quarantine), office.faults()) == ([], [])
    assert upload(office, ana, INFECTED_MAIL, clamd_url) == item


def test_rejecting_erases_what_was_held_but_not_what_an_item_uses(office, clamd_url):
    large = random.Random(1).randbytes(600_000) + clamd.INFECTED
    kept = upload(office, OPERATOR, INFECTED_MAIL)
    ana = office.user("ana")
    for content in (large, INFECTED_MAIL):
        with pytest.raises(Conflict):
            upload(office, ana, content, clamd_url)
    for held in office.do(OPERATOR, list_quarantine):
        office.do(OPERATOR, reject, held.id, "Malware")
    assert [error for _, error in JobRunner(office, Settings(), OPERATOR).run()] == [None]
    assert [path for path in office.content.directory.rglob("*") if path.is_file()] == []
    assert (office.sql("SELECT count(*) FROM contents"), office.original(kept)) == (
        [(3,)],
        INFECTED_MAIL,
    )


def test_an_uncleared_administrator_learns_nothing_of_a_marked_upload(sqlite_office, clamd_url):
    ana, ada = (
        sqlite_office.user("ana", clearance="secret"),
        sqlite_office.user("ada", "administrator"),
    )
    with pytest.raises(Conflict):
        upload(sqlite_office, ana, INFECTED_MAIL, clamd_url, marking="secret")
    assert sqlite_office.do(ada, list_quarantine) == []
    assert "a.eml" not in str(sqlite_office.events(actor=ada))


def test_no_verdict_is_not_a_clean_one(sqlite_office, clamd_url):
    for content, url, words in (
        (mail(), f"tcp://127.0.0.1:{free_port()}", "cannot be reached: Connection refused"),
        (bytes(4 * clamd.LARGEST_STREAM), clamd_url, "could not check it"),
    ):
        with pytest.raises(Conflict, match=words):
            upload(sqlite_office, OPERATOR, content, url)
    with pytest.raises(Invalid, match="tcp://host:port"):
        Scanner.at("localhost:3310")


def test_what_a_source_loses_while_the_scanner_is_down_is_captured_from_quarantine(
    office, clamd_url, tmp_path
):
    (tmp_path / "share").mkdir()
    (file := tmp_path / "share" / "note.txt").write_bytes(b"minutes")
    office.add_source(f"{tmp_path.as_uri()}/share?settle=0")
    expected = read(b"minutes", "note.txt")
    assert office.sync(scanner=Scanner.at(f"tcp://127.0.0.1:{free_port()}")).counts == Counts(
        failed=1
    )
    file.unlink()
    office.sync(scanner=Scanner.at(clamd_url))
    [item] = office.find("minutes")
    assert (item.title, item.sha256, item.dated is not None) == (
        expected.title,
        expected.sha256,
        True,
    )
    assert office.source().counts == Counts(captured=1)


def test_checking_an_item_from_a_data_file_again_finds_nothing_new(office):
    found = Found(
        Blob(mail()),
        is_message=True,
        properties={"Application": "Microsoft Outlook 16"},
        derived=Derivation("Made from an item in a data file.", None),
    )
    capture, preparer = read_capture(found, Limits()), preparer_of(office)
    [receipt] = capture_for(office, OPERATOR, preparer, capture, Origin(Route.IMPORT, "a.pst"))
    assert check_again(office, OPERATOR, preparer, receipt.item.stamp.id) == ([], [])
