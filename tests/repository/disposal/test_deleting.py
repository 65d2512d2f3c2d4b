import os
import random
from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy.exc import IntegrityError

from repository.dav.properties import properties_at, set_property
from repository.dav.scratch import scratch_at, write_scratch
from repository.erasure import words
from repository.erasure.deleting import delete_documents, delete_folder, delete_item
from repository.erasure.scrubbing import scrub
from repository.errors import Conflict, Damaged, Forbidden, Invalid, NotFound
from repository.fileplan.closing import close_folder, open_new_part
from repository.fileplan.favourites import set_favourite
from repository.fileplan.folders import get_folder
from repository.fileplan.links import set_link
from repository.fileplan.parts import parts_of
from repository.holds.placing import lift_hold, place_hold
from repository.intake.copies import copy_record
from repository.records.declaration import declare
from repository.records.folder_documents import keep_in_folder
from repository.records.links import Relation, link_items, links_of
from repository.sources.changes import remove_source
from repository.storage.blob import Blob
from repository.stubs.stub import delete_stubs, get_stub, list_stubs
from repository.suggestions.learning import learn
from repository.workspace.paths import Space
from repository.workspace.saving import save_all
from tests.support.access import acting, group, id_of, protect
from tests.support.erasure import erase, files_with
from tests.support.office import OPERATOR
from tests.support.samples import mail

LARGE = random.Random(1).randbytes(600_000)


def file(office, title, folder, *others, **choices):
    record = office.capture(OPERATOR, mail(title, **choices), folder_id=folder)
    for other in others:
        office.do(OPERATOR, declare, id_of(record), other)
    return record


def save(office, actor, path, content):
    arrival = office.arrival(actor, content, path, path=path)
    return office.do(actor, save_all, Space(actor.user_number), [arrival], resume=True)[0].item


def share(office, directory, **choices):
    directory.mkdir()
    (directory / "offer.eml").write_bytes(mail("Offer"))
    os.utime(directory / "offer.eml", (1_700_000_000, 1_700_000_000))
    office.add_source(directory.as_uri(), **choices)


@pytest.mark.requirement("A.4.67")
def test_no_word_and_no_key_of_a_deleted_record_is_left_in_the_data_directory(office):
    folder, attached = office.folder(), {"a.txt": b"xylographer", "b.bin": LARGE}
    file(office, "Kept", folder)
    record = file(office, "Offer", folder, body="quizzical zebrafish", attachments=attached)
    learn(office, seconds=5)
    theirs = f"FROM contents WHERE sha256 <> '{office.find('Kept')[0].sha256}'"
    keys = [bytes(key) for (key,) in office.sql(f"SELECT key {theirs}")]
    traces = [b"uizzical", b"ebrafish", b"ylographer", *keys]
    if office.location.database_url is None:
        assert all(files_with(office, each) for each in traces)
    erase(office, delete_item, id_of(record))
    assert files_with(office, *traces) == []
    assert office.sql(f"SELECT sha256 {theirs}") == office.sql("SELECT * FROM jobs") == []
    assert not [path for path in office.content.directory.rglob("*") if path.is_file()]
    assert (office.titles(), office.titles("zebrafish"), office.faults()) == (["Kept"], [], [])


@pytest.mark.requirement("A.4.68")
def test_a_file_that_cannot_be_removed_is_unreadable_without_its_key(office):
    record = office.capture(OPERATOR, LARGE, "a.bin", folder_id=office.folder())
    office.do(OPERATOR, delete_item, id_of(record), "Filed in error")
    assert LARGE[:64] not in office.content.path_of(record.sha256).read_bytes()
    assert office.sql("SELECT key FROM contents") == []
    with office.read(OPERATOR) as work, pytest.raises(Damaged):
        work.content.stream(work.db, record.sha256)


def test_a_long_read_only_delays_the_scrub(sqlite_office):
    office = sqlite_office
    record = file(office, "Offer", office.folder(), body="zebrafish")
    with office.read(OPERATOR) as work:
        list_stubs(work)
        office.do(OPERATOR, delete_item, id_of(record), "Filed in error")
        assert not scrub(office)
    assert scrub(office)
    assert files_with(office, b"ebrafish") == []


def test_what_is_erased_in_the_middle_of_a_scrub_gets_one_of_its_own(sqlite_office, monkeypatch):
    office, folder = sqlite_office, sqlite_office.folder()
    file(office, "Kept", folder, body=" ".join(f"word{n}" for n in range(5000)))
    first, second = (file(office, n, folder, body=f"{n}zebrafish{n}") for n in "az")
    office.do(OPERATOR, delete_item, id_of(first), "Filed in error")
    with monkeypatch.context() as hurried:
        hurried.setattr(words, "_TURN_SECONDS", -1)
        office.do(OPERATOR, words._take_a_turn)
        assert not scrub(office, seconds=0.05)
    office.do(OPERATOR, delete_item, id_of(second), "Filed in error")
    assert scrub(office)
    assert (files_with(office, b"ebrafish"), office.titles("word4999")) == ([], ["Kept"])


def test_a_document_goes_with_its_versions_and_what_webdav_kept_of_it(office):
    ana = office.user("ana", "user")
    save(office, ana, "Plan.txt", b"quizzical")
    document = save(office, ana, "Plan.txt", b"zebrafish")
    office.do(ana, set_property, "drafts/plan.txt", "note", b"xylographer")
    write_scratch(office, ana, "drafts/~wrl1.tmp", "~WRL1.tmp", Blob(b"quizzical"))
    erase(office, delete_documents, [document], by=ana)
    assert files_with(office, b"uizzical", b"ebrafish", b"ylographer") == []
    assert office.sql("SELECT * FROM contents") == office.faults() == []
    assert office.do(ana, scratch_at, "drafts/~wrl1.tmp") is None
    assert office.do(ana, properties_at, ["drafts/plan.txt"]) == {}
    assert len(save(office, ana, "Plan.txt", b"Anew").versions) == 1
    assert len(office.do(ana, list_stubs)) == 1
    assert office.do(office.user("ben", "administrator"), list_stubs) == []


def test_a_record_is_not_deleted_as_a_document(office):
    with pytest.raises(Conflict, match="is a record"):
        erase(office, delete_documents, [file(office, "Offer", office.folder())])


@pytest.mark.requirement("A.4.73")
def test_what_shares_content_or_a_link_with_it_stays_whole(office):
    folder = office.folder()
    record = file(office, "Offer", folder, attachments={"b.bin": LARGE}, message_id="<1@a.test>")
    reply = file(office, "Reply", folder, attachments={"b.bin": LARGE}, references="<1@a.test>")
    copy = office.do(OPERATOR, copy_record, id_of(record))
    office.do(OPERATOR, link_items, id_of(record), Relation.SUPERSEDED_BY, id_of(reply))
    original = office.original(record)
    erase(office, delete_item, id_of(record))
    assert (office.original(copy), office.faults()) == (original, [])
    assert office.do(OPERATOR, links_of, reply) == []
    assert office.actions(reply, office.user("cy", "user"))[-2:] == ["item.linked", "item.unlinked"]


@pytest.mark.requirement("A.4.65")
def test_deletion_is_the_administrators_own_right_and_needs_a_reason(office):
    folder, admin = office.folder(), office.user("al", "administrator")
    record, manager = file(office, "Offer", folder), office.user("mo", "records-manager")
    for operation, target in ((delete_item, id_of(record)), (delete_folder, folder)):
        with pytest.raises(Forbidden):
            erase(office, operation, target, by=manager)
        with pytest.raises(Invalid):
            office.do(admin, operation, target, " ")
        erase(office, operation, target, by=admin)


@pytest.mark.requirement("A.4.26")
def test_a_hold_blocks_an_administrators_deletion_even_if_they_cannot_see_it(office):
    shown, hidden = office.folder("Legal/A"), office.folder("Legal/B", "secret")
    admin, record = office.user("al", "administrator"), file(office, "Offer", shown, hidden)
    document = office.capture(OPERATOR, b"Draft", "draft.txt")
    office.do(OPERATOR, keep_in_folder, id_of(document), hidden)
    hold = office.do(OPERATOR, place_hold, [hidden], "Dispute")
    for operation, target, by, choices in (
        (delete_item, id_of(record), admin, {}),
        (delete_folder, shown, admin, {}),
        (delete_folder, hidden, OPERATOR, {}),
        (delete_folder, hidden, OPERATOR, {"part": 1}),
        (delete_documents, [document], OPERATOR, {}),
    ):
        with pytest.raises(Conflict, match="on hold") as refusal:
            erase(office, operation, target, by=by, **choices)
        assert by is OPERATOR or "Legal/B" not in str(refusal.value)
    office.do(OPERATOR, lift_hold, id_of(hold))
    erase(office, delete_item, id_of(record), by=admin)


@pytest.mark.requirement("A.4.69", "A.4.71", "A.4.73")
def test_a_deleted_folder_leaves_a_stub_and_its_shared_records_stay_elsewhere(office):
    going, other, ana = office.folder("Legal/A"), office.folder("Legal/B"), office.user("ana")
    file(office, "Alone", going)
    file(office, "Shared", going, other)
    office.do(OPERATOR, keep_in_folder, id_of(office.capture(OPERATOR, b"A", "a.txt")), going)
    office.do(OPERATOR, set_link, going, other, True)
    office.do(ana, set_favourite, going, True)
    erase(office, delete_folder, going)
    stub = office.do(ana, get_stub, going)
    assert (stub.path, stub.way, stub.reason) == ("Legal/A", "deleted", "Filed in error")
    kinds = [each.kind for each in office.do(ana, list_stubs, folder_id=going)]
    assert kinds == ["folder", "record", "document"]
    assert (office.titles(), office.faults()) == (["Shared"], [])
    assert office.folder("Legal/A") != going


def test_deleting_a_part_leaves_the_others_and_never_frees_its_ordinal(office):
    folder = office.folder()
    file(office, "First", folder)
    office.do(OPERATOR, open_new_part, folder)
    file(office, "Second", folder)
    office.do(OPERATOR, close_folder, folder)
    erase(office, delete_folder, folder, part=2)
    left = office.do(OPERATOR, parts_of, office.do(OPERATOR, get_folder, folder))
    assert [(each.ordinal, each.is_closed) for each in left] == [(1, True), (3, True)]
    assert (office.titles(), office.faults()) == (["First"], [])


def test_nobody_deletes_a_record_that_they_cannot_see_by_deleting_its_folder(office):
    folder = office.folder()
    protect(office, file(office, "Offer", folder), marking="secret")
    with pytest.raises(Conflict, match="more than you can see"):
        erase(office, delete_folder, folder, by=office.user("al", "administrator"))


@pytest.mark.parametrize("controls", [{"marking": "secret"}, {"groups": ["Insiders"]}], ids=str)
def test_stubs_and_events_show_only_to_those_who_saw_the_thing(office, controls):
    office.user("in", "auditor", clearance="secret")
    outsider, folder = office.user("out", "auditor"), office.folder("Legal/Nightjar")
    group(office, "Insiders", "in")
    protect(office, folder, **controls)
    file(office, "Nightjar", folder)
    erase(office, delete_folder, folder)
    assert len(office.do(acting(office, "in"), list_stubs)) == 2
    assert {"item.captured", "item.deleted", "folder.deleted"} <= set(
        office.actions(actor=acting(office, "in"))
    )
    assert office.do(outsider, list_stubs) == []
    assert "Nightjar" not in str(office.events(actor=outsider))


@pytest.mark.requirement("A.4.72")
def test_an_administrator_deletes_old_stubs(office):
    folder, admin = office.folder(), office.user("al", "administrator")
    old, new = file(office, "Old", folder), file(office, "New", folder)
    erase(office, delete_item, id_of(old))
    office.ahead += timedelta(days=2)
    erase(office, delete_item, id_of(new))
    before = datetime.now(UTC).date() + timedelta(days=1)
    with pytest.raises(Forbidden):
        office.do(office.user("mo", "records-manager"), delete_stubs, before)
    assert office.do(admin, delete_stubs, before) == 1
    with pytest.raises(NotFound):
        office.do(admin, get_stub, id_of(old))
    assert ([each.title for each in office.do(admin, list_stubs)], office.faults()) == (["New"], [])


def test_a_resync_leaves_out_what_was_destroyed_but_a_person_can_send_it_again(office, tmp_path):
    share(office, tmp_path / "first")
    office.sync()
    erase(office, delete_item, id_of(office.find()[0]))
    office.do(OPERATOR, delete_stubs, datetime.now(UTC).date() + timedelta(days=1))
    share(office, tmp_path / "again", name="again")
    office.sync("again")
    counts = office.source("again").counts
    assert (counts.seen, counts.excluded, office.titles()) == (1, 1, [])
    office.user("ana")
    share(office, tmp_path / "hers", name="hers", owner="ana")
    office.sync("hers")
    office.capture(OPERATOR, mail("Offer"))
    assert office.titles() == ["Offer", "Offer"]


def test_a_copy_in_quarantine_goes_too_and_counts_as_excluded(office, tmp_path):
    closed = office.folder("Legal/Closed")
    share(office, tmp_path / "share", folder_path="Legal/Closed")
    office.do(OPERATOR, close_folder, closed)
    office.sync()
    assert len(office.quarantine()) == 1
    erase(office, delete_item, id_of(file(office, "Offer", office.folder())))
    assert office.quarantine() == office.sql("SELECT * FROM contents") == []
    assert (office.source().counts.seen, office.source().counts.excluded) == (1, 1)


def test_a_folder_stays_while_a_source_files_in_it(office, tmp_path):
    folder = office.folder()
    share(office, tmp_path / "share", folder_path="Finance/Contracts")
    with pytest.raises(Conflict, match="source still files"):
        erase(office, delete_folder, folder)
    office.do(OPERATOR, remove_source, "post")
    erase(office, delete_folder, folder)


def test_the_database_refuses_any_other_deletion_and_verify_names_a_forged_one(office):
    record = file(office, "Offer", office.folder(), attachments={"a.txt": b"A"})
    erase(office, delete_item, id_of(file(office, "Other", office.folder("Legal/B"))))
    for table in ("components", "items"):
        with pytest.raises(IntegrityError, match="cannot be deleted"):
            office.sql(f"DELETE FROM {table}")
    office.sql(f"UPDATE stubs SET id = '{id_of(record)}', number = {record.stamp.number}")
    for table in ("components", "placements", "sightings", "item_texts", "items"):
        office.sql(f"DELETE FROM {table}")
    assert office.faults() == [
        f"Item {id_of(record)} (Offer): it was captured, but is missing from the database."
    ]
