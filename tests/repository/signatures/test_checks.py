from dataclasses import replace
from datetime import timedelta

import pytest

from connectors.formats import Limits
from connectors.preparing import Preparer
from connectors.sending import save_version
from connectors.signatures.rechecking import check_signatures
from repository.describing.items import describe_item
from repository.erasure.deleting import delete_item
from repository.errors import Forbidden, Invalid
from repository.intake import Origin, Route
from repository.intake.copies import copy_record
from repository.signatures.checks import checks_of, latest_checks
from repository.signatures.extent import Extent, set_extent
from repository.workspace.declaring import declare_versions
from tests.support import bulk
from tests.support.bags import export, receive
from tests.support.office import OPERATOR, Office
from tests.support.samples import mail, pdf, read
from tests.support.signing import BEN, hand_in, history, signed_mail, signed_pdf, trust


def check_again(office, item, actor=OPERATOR):
    return check_signatures(office, actor, Limits(), item.stamp.id)


@pytest.mark.requirement("B.1.2", "B.1.3", "B.1.5", "B.1.7")
def test_a_record_keeps_that_it_was_found_valid_at_capture_when_and_by_which_authority(office):
    trust(office)
    record = hand_in(office, signed_mail(), folder_id=office.folder())
    [check] = office.do(OPERATOR, checks_of, record)
    [found] = check.signatures
    assert (found.outcome, found.signer, found.authority) == ("valid", "Ana Ruiz", "Example Root")
    assert (check.checked_at, check.original) == (record.declared_at, record.sha256)
    [event] = (each for each in office.events(record) if each.action == "item.signatures-checked")
    assert event.details["outcomes"] == ["valid"]
    assert "Ana" not in str(event.details)
    assert office.faults() == []


@pytest.mark.requirement("B.1.1")
def test_each_extent_keeps_more_than_the_last(sqlite_office):
    office, kept = sqlite_office, {}
    trust(office)
    for extent in Extent:
        office.do(OPERATOR, set_extent, extent)
        [check] = office.do(OPERATOR, checks_of, hand_in(office, signed_mail()))
        [found] = check.signatures
        has_bytes = [bool(found.pem), *(bool(each.pem) for each in found.certificates)]
        kept[check.extent] = found.outcome, found.signer, found.authority, has_bytes
    assert kept == {
        "outcome": ("valid", None, None, [False]),
        "process": ("valid", "Ana Ruiz", "Example Root", [False] * 3),
        "everything": ("valid", "Ana Ruiz", "Example Root", [True] * 3),
    }
    assert "Ana" not in str(office.sql("SELECT * FROM signature_checks ORDER BY item_number")[0])


@pytest.mark.requirement("B.1.8")
def test_a_fresh_check_shows_it_intact_after_its_metadata_changed_and_replaces_nothing(office):
    item = hand_in(office, signed_mail())
    trust(office)
    record = office.do(OPERATOR, declare_versions, item.stamp.id, "all", office.folder())
    change = {"given": {}, "title": "The winning offer", "reason": "It won"}
    record = office.do(OPERATOR, describe_item, record.stamp.id, **change)
    assert check_again(office, record).signatures[0].intact
    assert office.titles("signature:valid") == ["The winning offer"]
    office.ahead = timedelta(days=500)
    assert check_again(office, record).signatures[0].intact
    assert history(office, record) == [["untrusted"], ["valid"], ["expired"]]
    assert office.titles("signature:valid OR signature:untrusted") == []
    assert office.faults() == []


def test_an_item_that_was_stored_unchecked_can_be_checked_by_those_who_may(sqlite_office):
    office = sqlite_office
    ana = office.user("ana", "user")
    old, plain = office.capture(ana, signed_mail()), office.capture(ana, mail())
    with pytest.raises(Forbidden):
        check_again(office, old, ana)
    check_again(office, old)
    assert check_again(office, plain) is None
    assert (history(office, old), history(office, plain)) == ([["untrusted"]], [])


def test_sources_and_sheets_are_checked_too(sqlite_office, tmp_path):
    office, share = sqlite_office, tmp_path / "share"
    trust(office)
    share.mkdir()
    (share / "a.eml").write_bytes(signed_mail())
    (share / "b.eml").write_bytes(mail("Plain"))
    office.add_source(f"{share.as_uri()}?settle=0")
    office.sync()
    assert office.titles("signature:valid") == ["Offer"]
    bulk.imported(office, "File\nc.pdf\n", bulk.zipped(**{"c.pdf": signed_pdf(pdf("Deed"))}))
    assert office.titles("signature:valid") == ["Offer", "c.pdf"]


def test_a_check_belongs_to_its_version_and_goes_with_a_copy(sqlite_office):
    office = sqlite_office
    trust(office)
    draft = hand_in(office, pdf("First"), "deed.pdf")
    by = office, OPERATOR, Preparer(office.content, Limits())
    for content in (signed_pdf(pdf("Second")), pdf("Third")):
        capture = read(content, "deed.pdf")
        draft = save_version(*by, capture, Origin(Route.API, ""), draft.stamp.id).item
    assert (office.do(OPERATOR, latest_checks, [draft]), office.find("is:signed")) == ({}, [])
    record = office.do(OPERATOR, declare_versions, draft.stamp.id, 2, office.folder())
    copy = office.do(OPERATOR, copy_record, record.stamp.id)
    assert history(office, draft) == history(office, record) == history(office, copy) == [["valid"]]
    assert office.faults() == []


def test_search_tells_an_items_own_signature_from_its_attachments(office):
    trust(office)
    hand_in(office, signed_mail(by=[BEN]))
    hand_in(office, mail("Cover", attachments={"deed.pdf": signed_pdf(pdf("Deed"))}))
    hand_in(office, mail("Plain"))
    for titles, queries in {
        ("Offer",): "is:signed signature:valid signer:okafor signer:ben@example.test",
        ("Cover",): "has:signed-attachment attachment-signature:valid signature-kind:pdf",
        ("Cover", "Offer"): "signer-authority:root signed:>2020 signature-checked:>2020",
        (): "signature:altered signer:nobody signed:2019 signature-checked:2019",
    }.items():
        for query in queries.split():
            assert tuple(office.titles(query)) == titles, query
    assert office.titles("has:other-signer") == ["Offer"]
    with pytest.raises(Invalid, match="Try signature:altered"):
        office.titles("signature:good")


def test_a_bag_carries_every_check(sqlite_office, tmp_path):
    record = hand_in(sqlite_office, signed_mail(), folder_id=sqlite_office.folder())
    trust(sqlite_office)
    check_again(sqlite_office, record)
    with Office(tmp_path / "other") as other:
        receive(other, export(sqlite_office, "Finance")[0])
        [arrived] = other.find("is:signed")
        assert other.find("signature:valid") == other.find("signer-authority:root") == []
        sent = sqlite_office.do(OPERATOR, checks_of, record)
        assert other.do(OPERATOR, checks_of, arrived) == [replace(c, imported=True) for c in sent]
        assert other.faults() == []
        assert other.titles("has:imported-signature") == ["Offer"]
        check_again(other, arrived)
        assert other.titles("has:imported-signature") == other.titles("signature:valid") == []


def test_checks_are_erased_with_their_item(office):
    record = hand_in(office, signed_mail(), folder_id=office.folder())
    office.do(OPERATOR, delete_item, record.stamp.id, "Filed in error")
    assert (office.sql("SELECT * FROM signature_checks"), office.faults()) == ([], [])


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE signature_checks SET summary = replace(summary, 'untrusted', 'valid')",
        "UPDATE signature_checks SET signatures = replace(signatures, 'Ana', 'Eve')",
        "DELETE FROM signature_checks",
    ],
)
def test_verify_finds_a_check_that_was_tampered_with(sqlite_office, statement):
    hand_in(sqlite_office, signed_mail())
    sqlite_office.sql(statement)
    [fault] = sqlite_office.faults()
    assert "the checks of its signatures differ" in fault
