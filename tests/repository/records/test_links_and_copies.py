import pytest

from repository.access.groups import create_group
from repository.access.users import actor_for, user_named
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.intake.copies import copy_record
from repository.records.declaration import declare
from repository.records.links import Relation, link_items, linked_ids, links_of, unlink_items
from repository.records.lookalikes import copies_of
from repository.records.moving import remove_placement
from tests.support.office import OPERATOR
from tests.support.samples import mail


def links(office, item, actor=OPERATOR):
    found = office.do(actor, links_of, item)
    brief = office.do(actor, linked_ids, [item])[item.stamp.number]
    assert sorted(brief) == sorted((each.relation, each.other.stamp.id) for each in found)
    return [(each.relation, each.other.title) for each in found]


def link(office, actor, item, relation, other, operation=link_items):
    return office.do(actor, operation, item.stamp.id, Relation(relation), other.stamp.id)


def copies(office, item, actor=OPERATOR):
    return [(each.kind, each.item.title) for each in office.do(actor, copies_of, item)]


@pytest.fixture
def records(office):
    folder = office.folder()
    return [office.capture(OPERATOR, mail(title), folder_id=folder) for title in "abc"]


@pytest.mark.requirement("A.2.62")
def test_superseding_links_both_ways_and_never_in_a_circle(office, records):
    a, b, c = records
    olga = office.user("olga", "records-officer")
    link(office, olga, a, "superseded-by", b)
    link(office, olga, b, "supersedes", a)
    link(office, olga, c, "supersedes", b)
    assert links(office, a) == [("superseded-by", "b")]
    assert links(office, b) == [("superseded-by", "c"), ("supersedes", "a")]
    assert office.actions(a)[-2:] == ["item.declared", "item.superseded"]
    with pytest.raises(Conflict, match="taken the place"):
        link(office, olga, c, "superseded-by", a)
    link(office, olga, b, "supersedes", a, unlink_items)
    assert (links(office, a), office.faults()) == ([], [])


def test_links_keep_to_their_rules(office, records):
    a, b, _ = records
    ana, ben = office.user("ana", "user"), office.user("ben", "user")
    link(office, ana, a, "see-also", b)
    assert links(office, b, ben) == [("see-also", "a")]
    for arguments, error in [
        ((ana, a, "superseded-by", b), Forbidden),
        ((office.user("abe", "auditor"), a, "see-also", b), Forbidden),
        ((ana, a, "see-also", a), Invalid),
        ((OPERATOR, a, "copy-of", b), Invalid),
        ((OPERATOR, a, "superseded-by", office.capture(OPERATOR, b"Draft")), Conflict),
        ((ben, a, "see-also", b, unlink_items), Forbidden),
        ((OPERATOR, a, "supersedes", b, unlink_items), NotFound),
    ]:
        with pytest.raises(error):
            link(office, *arguments)
    link(office, ana, b, "see-also", a, unlink_items)
    assert links(office, a) == links(office, b) == []


def test_a_link_to_a_hidden_item_leaves_no_trace(office, records):
    a, b, _ = records
    olga, secret = office.user("olga", "records-officer"), office.folder("Finance/S", "secret")
    before = office.events(a, olga), office.find(actor=olga)
    hidden = office.capture(OPERATOR, mail("Hidden"), folder_id=secret)
    link(office, OPERATOR, a, "superseded-by", hidden)
    link(office, OPERATOR, a, "see-also", hidden)
    link(office, OPERATOR, a, "see-also", hidden, unlink_items)
    office.do(OPERATOR, copy_record, a.stamp.id, folder_id=secret)
    office.do(office.user("ana", "user"), copy_record, a.stamp.id)
    assert links(office, a, olga) == copies(office, a, olga) == []
    assert (office.events(a, olga), office.find(actor=olga)) == before
    link(office, olga, a, "superseded-by", b)
    with pytest.raises(NotFound, match="no such item"):
        link(office, olga, a, "see-also", hidden)


@pytest.mark.requirement("A.2.51")
def test_a_copy_is_a_new_document_even_for_the_records_owner(office):
    ana, sent = office.user("ana", "user"), mail(attachments={"a.txt": b"walrus"})
    record = office.capture(ana, sent, folder_id=office.folder(), metadata={"language": "eng"})
    first = office.do(ana, copy_record, record.stamp.id, title="Draft")
    second = office.do(ana, copy_record, record.stamp.id)
    assert office.find("walrus", ana) == [second, first, record]
    assert (first.state, first.metadata) == ("document", record.metadata)
    assert office.original(first, ana) == sent
    assert links(office, first, ana) == [("copy-of", "Signed offer")]
    assert office.capture(ana, sent) == record
    with pytest.raises(Conflict, match="not a record yet"):
        office.do(ana, copy_record, first.stamp.id)
    with pytest.raises(Conflict, match="cannot be removed"):
        link(office, OPERATOR, first, "copy-of", record, unlink_items)
    assert office.faults() == []


def test_a_copy_is_guarded_as_its_record_was(office, records):
    sam, ana = office.user("sam", "user", clearance="secret"), office.user("ana", "user")
    first, secret = office.folder("Finance/First"), office.folder("Finance/S", "secret")
    marked = office.capture(OPERATOR, b"Marked", folder_id=first, marking="secret")
    guarded = office.capture(OPERATOR, b"Guarded", folder_id=first)
    office.do(OPERATOR, declare, guarded.stamp.id, secret)
    office.do(OPERATOR, remove_placement, guarded.stamp.id, first, "Sensitive")
    office.do(OPERATOR, create_group, "Legal", ["sam"])
    listed = office.capture(OPERATOR, b"Listed", folder_id=first, access={"groups": ["Legal"]})
    with office.read(OPERATOR) as work:
        sam = actor_for(work, user_named(work, "sam"))
    elsewhere = office.folder("Finance/Open")
    for record in (marked, guarded, listed):
        office.do(sam, copy_record, record.stamp.id, folder_id=elsewhere)
        office.do(sam, declare, office.do(sam, copy_record, record.stamp.id).stamp.id, elsewhere)
    assert (office.titles(actor=ana), len(office.find(actor=sam))) == (["a", "b", "c"], 12)
    assert office.faults() == []


@pytest.mark.requirement("A.2.52", "A.2.53", "A.2.54")
def test_copies_are_traced_however_they_were_made(office):
    ana, ben = office.user("ana", "user"), office.user("ben", "user")
    home, other = office.folder(), office.folder("Finance/Other")
    record = office.capture(ana, b"Terms", "terms.txt", folder_id=home)
    office.do(ana, copy_record, record.stamp.id, title="Mine")
    controlled = office.do(ana, copy_record, record.stamp.id, folder_id=other)
    office.capture(ben, b"Terms", "again.txt", folder_id=other)
    office.capture(ben, mail("Sent on", attachments={"t.txt": b"Terms"}), folder_id=other)
    assert (controlled.state, controlled.sha256) == ("record", record.sha256)
    assert copies(office, record, ana) == [
        ("controlled-copy", "terms.txt"),
        ("copy", "Mine"),
        ("contains", "Sent on"),
        ("same-content", "again.txt"),
    ]
    with pytest.raises(Conflict, match="another folder"):
        office.do(ana, copy_record, record.stamp.id, folder_id=home)
