import pytest

from repository.describing.items import describe_item
from repository.erasure.deleting import delete_item
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.intake import Origin, Route
from repository.intake.copies import copy_record
from repository.records.check_out import cancel_check_out, check_out
from repository.records.declaration import declare
from repository.records.downloads import download_version
from repository.records.items import get_item
from repository.records.links import links_of
from repository.records.versions import read_version
from repository.sources.held import erase_unless_used
from repository.workspace.declaring import declare_versions
from repository.workspace.drafting import add_version, check_in
from tests.support.access import protect
from tests.support.office import OPERATOR
from tests.support.samples import mail
from tests.support.workspace import archive, contents, save


@pytest.fixture
def ana(office):
    return office.user("ana")


@pytest.fixture
def draft(office, ana):
    for word in ("alpha", "bravo", "charlie"):
        item = save(office, ana, "pack.zip", archive(word)).item
    return item


def revise(office, actor, item, content, **choices):
    arrival = office.arrival(actor, content, "next.txt")
    return office.do(actor, add_version, item.stamp.id, arrival.staged, arrival.origin, **choices)


@pytest.mark.requirement("B.2.6", "B.2.8")
def test_each_version_keeps_its_bytes_components_and_text(office, ana, draft):
    assert contents(office, draft) == [archive(word) for word in ("alpha", "bravo", "charlie")]
    described, text = office.do(ana, read_version, draft, 1)
    assert [each.name for each in described.components] == ["alpha.txt"]
    assert "alpha" in str(text)
    assert (office.titles("alpha"), office.find("charlie")) == ([], [draft])
    office.do(OPERATOR, erase_unless_used, described.components[0].sha256)
    assert (draft.state, office.faults()) == ("document", [])


def test_versions_are_as_private_as_their_document(office, ana, draft):
    for actor, ordinal in ((office.user("ben"), 1), (ana, 0), (ana, 4)):
        with pytest.raises(NotFound):
            office.do(actor, download_version, draft.stamp.id, ordinal)


@pytest.mark.parametrize(
    ("statement", "words"),
    [
        ("DELETE FROM earlier_versions WHERE ordinal = 1", "version 1 cannot be read"),
        ("UPDATE earlier_versions SET described = replace(described, 'bravo', 'x')", "altered"),
        ("UPDATE earlier_versions SET text_sealed = text_key", "cannot be read"),
        ("UPDATE items SET versions = NULL", "metadata differs"),
    ],
)
def test_versions_are_guarded_and_verified(office, draft, statement, words):
    with pytest.raises(Exception, match="cannot be"):
        office.sql(statement)
    with office.tampering() as db:
        db.exec_driver_sql(statement)
    assert words in office.faults()[0]


def test_verify_reads_the_components_of_earlier_versions(office, ana, draft):
    sha256 = office.do(ana, read_version, draft, 1)[0].components[0].sha256
    office.sql(f"UPDATE contents SET sealed = key WHERE sha256 = '{sha256}'")
    assert sha256 in office.faults()[0]


@pytest.mark.requirement("B.2.5", "B.2.15", "B.2.16")
def test_a_record_of_all_versions_never_changes_even_for_its_owner(office, ana, draft):
    record = office.do(ana, declare_versions, draft.stamp.id, "all", office.folder())
    assert (record.stamp.id, len(record.versions)) == (draft.stamp.id, 3)
    with pytest.raises(Conflict, match="is a record"):
        revise(office, ana, record, b"more")
    with pytest.raises(Conflict, match="is a record"):
        office.do(ana, check_out, record.stamp.id)
    with pytest.raises(Forbidden):
        office.do(ana, describe_item, record.stamp.id, {"description": "Mine"})
    with pytest.raises(Forbidden):
        office.do(ana, delete_item, record.stamp.id, "It is mine")
    with pytest.raises(Invalid, match="Only a document is shared"):
        protect(office, record, ana, shared_users=[office.user("ben").name])
    for change in ("size = 1", "state = 'document', declared_at = NULL"):
        with pytest.raises(Exception, match="cannot be changed"):
            office.sql(f"UPDATE items SET {change}")
    copy = office.do(OPERATOR, copy_record, record.stamp.id)
    assert (contents(office, copy), office.faults()) == (contents(office, record), [])


@pytest.mark.requirement("B.2.7")
def test_the_latest_version_a_chosen_one_or_all_of_them_become_a_record(office, ana, draft):
    folder = office.folder()
    for which, words in (("latest", "charlie"), (1, "alpha"), ("all", "alpha bravo charlie")):
        record = office.do(ana, declare_versions, draft.stamp.id, which, folder)
        assert (record.state, contents(office, record)) == (
            "record",
            [*map(archive, words.split())],
        )


@pytest.mark.requirement("B.2.7")
@pytest.mark.parametrize(("which", "word"), [("latest", "charlie"), (2, "bravo")])
def test_one_version_becomes_a_record_and_the_draft_goes_on(office, ana, draft, which, word):
    folder = office.folder()
    record = office.do(ana, declare_versions, draft.stamp.id, which, folder)
    assert office.do(ana, declare_versions, draft.stamp.id, which, folder) == record
    assert len(save(office, ana, "pack.zip", archive("delta")).item.versions) == 4
    assert (contents(office, record), office.find(word)) == ([archive(word)], [record])
    assert [each.relation for each in office.do(ana, links_of, record)] == ["version-of"]
    assert office.faults() == []


def test_a_save_over_a_record_continues_as_a_linked_document(office):
    ana = office.user("ana", clearance="secret")
    first = save(office, ana, "a.txt", b"one").item
    record = office.do(ana, declare, first.stamp.id, office.folder(marking="secret"))
    save(office, ana, "a.txt", b"two")
    later = save(office, ana, "a.txt", b"three").item
    assert office.do(ana, get_item, record.stamp.id) == record
    assert (contents(office, later), later.marking) == ([b"two", b"three"], "secret")
    [link] = office.do(ana, links_of, later)
    assert (link.relation, link.other, office.faults()) == ("continues", record, [])


def test_a_check_out_keeps_others_from_saving_and_declaring(office):
    ana, ben = (office.user(name, "records-manager") for name in ("ana", "ben"))
    item = office.capture(OPERATOR, b"one", "a.txt")
    office.do(ana, check_out, item.stamp.id)
    for refused in (
        lambda: revise(office, ben, item, b"two"),
        lambda: office.do(ben, check_out, item.stamp.id),
        lambda: office.do(ben, check_in, item.stamp.id),
        lambda: office.do(ben, declare, item.stamp.id, office.folder()),
    ):
        with pytest.raises(Conflict, match="checked out by ana"):
            refused()
    after = revise(office, ana, item, b"second", check_in=True, comment="Tidied").item
    assert (after.check_out, after.versions[-1].comment) == (None, "Tidied")
    told = [(e.action, e.details["name"], e.details["size"]) for e in office.events(item)[1::2]]
    assert told == [("item.checked-out", "a.txt", 3), ("item.checked-in", "next.txt", 6)]
    office.do(ana, check_out, item.stamp.id)
    assert office.do(ben, cancel_check_out, item.stamp.id).check_out is None


def test_a_message_neither_has_nor_is_a_version(office, ana, draft):
    with pytest.raises(Invalid, match="message"):
        revise(office, ana, draft, mail())
    with pytest.raises(Conflict, match="message"):
        revise(office, ana, office.capture(ana, mail()), b"two")


def test_an_auditor_cannot_save(office):
    with pytest.raises(Forbidden):
        save(office, office.user("aud", "auditor"), "a.txt", b"one")


def test_a_replay_of_an_earlier_version_is_a_duplicate_unless_it_is_to_be_filed(office, ana, draft):
    replay = {"name": "pack.zip", "origin": Origin(Route.IMPORT, "old/pack.zip")}
    again = office.receipt(ana, archive("alpha"), **replay)
    assert (again.duplicate, again.item) == (True, draft)
    filed = office.capture(ana, archive("alpha"), folder_id=office.folder(), **replay)
    assert contents(office, filed) == [archive("alpha")]
