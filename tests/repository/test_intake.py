from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sqlalchemy import event

from repository.errors import Conflict, Forbidden, NotFound
from repository.intake import Origin, Route, take_in
from repository.intake.sightings import sightings_of
from repository.records.downloads import download_component
from repository.records.items import inbox
from tests.support.office import OPERATOR
from tests.support.samples import mail, multipart, pdf, read, word


@pytest.mark.requirement("A.2.6", "A.2.8", "A.2.9")
def test_a_message_and_its_attachments_are_one_item_that_comes_back_byte_for_byte(office):
    offer = pdf("Our best price")
    inner = mail("Quote", attachments={"offer.pdf": offer})
    content = multipart(b"\r\nSee below.", b"Content-Type: message/rfc822\r\n\r\n" + inner)
    office.capture(OPERATOR, content)
    [item] = office.find()
    assert (item.components, item.message) == (read(content).components, read(content).message)
    assert office.original(item) == content
    for position, expected in ((1, inner), (2, offer)):
        download = office.do(OPERATOR, download_component, item.stamp.id, position)
        assert b"".join(download.chunks) == expected
    with pytest.raises(NotFound):
        office.do(OPERATOR, download_component, item.stamp.id, 3)


def test_the_same_bytes_from_the_same_owner_add_a_sighting(office):
    first, second = Origin(Route.SOURCE, "INBOX, UID 1", "a"), Origin(Route.SOURCE, "Sent", "b")
    receipts = [office.receipt(OPERATOR, mail(), origin=o) for o in (first, second, first)]
    [item] = office.find()
    assert [receipt.duplicate for receipt in receipts] == [False, True, True]
    assert [each.origin for each in office.do(OPERATOR, sightings_of, item)] == [first, second]
    assert office.actions(item) == ["item.captured", "item.sighted"]


def test_two_owners_get_an_item_each_over_one_stored_copy(office):
    ana, ben = office.user("ana"), office.user("ben")
    hers, his = office.receipt(ana, mail()), office.receipt(ben, mail())
    assert (hers.duplicate, his.duplicate) == (False, False)
    assert (office.find(actor=ana), office.find(actor=ben)) == ([hers.item], [his.item])
    assert office.actions(his.item, ben) == ["item.captured"]
    assert office.sql("SELECT count(*) FROM contents") == [(1,)]


@pytest.mark.parametrize("message_id", [None, "<same@example.test>"])
def test_different_bytes_are_different_items_whatever_their_message_id(office, message_id):
    for body in ("Pay 10.", "Pay 99."):
        office.capture(OPERATOR, mail(body=body, message_id=message_id))
    assert len(office.find()) == 2


@settings(max_examples=25)
@given(st.lists(st.lists(st.tuples(st.integers(0, 1), st.integers(0, 3)), max_size=6), max_size=3))
def test_however_arrivals_are_batched_each_owner_has_each_content_once(sqlite_office, batches):
    start = len(sqlite_office.actions())
    owners = [sqlite_office.user(f"owner{start}.{number}") for number in range(2)]
    expected, results = [], []
    for batch in batches:
        arrivals = [sqlite_office.arrival(owners[who], b"note %d" % what) for who, what in batch]
        results += [each.duplicate for each in sqlite_office.do(OPERATOR, take_in, arrivals)]
        expected += batch
    assert results == [each in expected[:index] for index, each in enumerate(expected)]
    assert sum(len(sqlite_office.find(actor=owner)) for owner in owners) == len(set(expected))


def test_the_same_bytes_sent_together_are_stored_once(office):
    ana = office.user("ana")
    with ThreadPoolExecutor(6) as pool:
        receipts = list(pool.map(lambda _: office.receipt(ana, mail()), range(6)))
    assert sorted(receipt.duplicate for receipt in receipts) == [False] + [True] * 5
    assert office.faults() == []


@pytest.mark.requirement("A.2.20")
def test_a_folder_takes_records_in_bulk_after_a_million_million_numbers_have_been_used(office):
    folder_id = office.folder()
    office.sql(f"UPDATE installation SET last_number = {10**12}")
    arrivals = [office.arrival(OPERATOR, b"note %d" % n, folder_id=folder_id) for n in range(300)]
    receipts = office.do(OPERATOR, take_in, arrivals)
    assert min(each.item.stamp.number for each in receipts) > 10**12
    assert len(office.find(f"folder:{folder_id} note")) == 300


@pytest.mark.requirement("A.2.20")
def test_a_larger_batch_takes_no_more_statements(office):
    folder_id = office.folder()

    def statements_for(numbers):
        arrivals = [office.arrival(OPERATOR, b"note %d" % n, folder_id=folder_id) for n in numbers]
        statements = []
        with office.write(OPERATOR) as work:
            event.listen(work.db, "before_execute", lambda *_: statements.append(1))
            take_in(work, arrivals)
        return len(statements)

    assert statements_for(range(2)) == statements_for(range(2, 400))
    assert len(office.find()) == 400


def test_a_duplicate_can_declare_and_raise_a_marking_but_never_lower_one(office):
    ana = office.user("ana", clearance="secret")
    office.capture(ana, mail())
    office.capture(ana, mail(), marking="secret", folder_id=office.folder())
    item = office.capture(ana, mail(), marking="restricted")
    assert (item.state, item.marking, office.faults()) == ("record", "secret", [])


def test_an_idempotency_key_replays_its_own_request_and_refuses_another(office):
    ana, ben = office.user("ana"), office.user("ben")
    first = office.receipt(ana, mail(), key="k")
    again = office.receipt(ana, mail(), key="k")
    assert (again.item, again.duplicate) == (first.item, True)
    assert office.actions(first.item) == ["item.captured"]
    with pytest.raises(Conflict, match="Idempotency-Key"):
        office.receipt(ana, mail("Another"), key="k")
    assert not office.receipt(ben, mail("Another"), key="k").duplicate


def test_only_roles_that_capture_can_and_only_as_themselves(office):
    ana, ben = office.user("ana"), office.user("ben")
    for role in ("auditor", "reviewer"):
        with pytest.raises(Forbidden):
            office.capture(office.user(role, role), mail())
    with pytest.raises(Forbidden):
        office.capture(ana, mail(), owner_number=ben.user_number)


def test_the_inbox_holds_ones_own_documents_and_for_managers_those_with_no_owner(office):
    ana, mia = office.user("ana"), office.user("mia", "records-manager")
    office.capture(ana, word("Draft"), "hers.docx")
    office.capture(ana, mail("Filed"), folder_id=office.folder())
    office.capture(OPERATOR, mail("Nobody's"))
    assert [item.title for item in office.do(ana, inbox).items] == ["hers.docx"]
    assert [item.title for item in office.do(mia, inbox).items] == ["Nobody's"]
