from datetime import timedelta

import pytest
from sqlalchemy.exc import IntegrityError

from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.fileplan.classes import list_classes
from repository.fileplan.closing import close_folder
from repository.fileplan.folders import get_folder
from repository.fileplan.parts import parts_of
from repository.records.declaration import declare
from repository.records.placements import placements_of
from tests.support.office import OPERATOR
from tests.support.samples import mail


def paths_of(office, item, actor=OPERATOR):
    return [each.folder.path for each in office.do(actor, placements_of, [item])[item.stamp.id]]


@pytest.mark.requirement("A.2.13", "A.2.19", "A.2.44", "A.6.1")
def test_declaring_places_the_record_and_notes_who_and_when(office):
    ana = office.user("ana")
    document = office.capture(ana, mail())
    office.ahead += timedelta(hours=1)
    record = office.do(ana, declare, document.stamp.id, office.folder())
    event = office.events(record)[-1]
    assert (record.state, record.declared_by) == ("record", "ana")
    assert record.declared_at - document.stamp.created_at >= timedelta(hours=1)
    assert (event.action, event.actor, event.at) == ("item.declared", "ana", record.declared_at)
    assert (event.object_id, paths_of(office, record)) == (record.stamp.id, ["Finance/Contracts"])
    assert office.find() == [record]


@pytest.mark.requirement("A.2.19")
def test_a_document_stays_one_if_its_folder_cannot_take_it(office):
    document, closed = office.capture(OPERATOR, mail()), office.folder()
    office.do(OPERATOR, close_folder, closed)
    for folder_id, refusal in (("nowhere", NotFound), (closed, Conflict)):
        with pytest.raises(refusal):
            office.do(OPERATOR, declare, document.stamp.id, folder_id, title="Renamed")
    assert office.find() == [document]


@pytest.mark.requirement("A.2.13", "A.2.21")
def test_a_record_can_be_in_several_folders_and_in_each_only_once(office):
    first, second = office.folder("Finance/First"), office.folder("Finance/Second")
    record = office.capture(OPERATOR, mail(), folder_id=first)
    for folder_id in (first, second, second):
        assert office.do(OPERATOR, declare, record.stamp.id, folder_id) == record
    assert paths_of(office, record) == ["Finance/First", "Finance/Second"]
    assert office.actions(record) == ["item.captured", "item.declared", "item.placed"]
    assert office.faults() == []


@pytest.mark.requirement("A.2.16", "A.2.17")
def test_the_title_can_change_on_declaring_while_the_message_cannot(office):
    content = mail("Re: fwd: stuff")
    document = office.capture(OPERATOR, content, title="Provisional")
    record = office.do(OPERATOR, declare, document.stamp.id, office.folder(), title="Lease terms")
    assert (record.title, record.message) == ("Lease terms", document.message)
    assert office.original(record) == content
    assert (office.titles("lease stuff"), office.titles("provisional")) == (["Lease terms"], [])
    assert office.events(record)[1].details["before"] == "Provisional"
    assert office.faults() == []


@pytest.mark.requirement("A.2.40")
def test_a_records_title_is_fixed_and_no_title_is_blank(office):
    folder_id, document = office.folder(), office.capture(OPERATOR, mail())
    with pytest.raises(Invalid):
        office.do(OPERATOR, declare, document.stamp.id, folder_id, title=" \n")
    office.do(OPERATOR, declare, document.stamp.id, folder_id)
    with pytest.raises(Conflict, match="fixed"):
        office.do(OPERATOR, declare, document.stamp.id, folder_id, title="Other")


@pytest.mark.requirement("A.2.14", "A.2.15", "A.2.17")
@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE items SET sha256 = (SELECT sha256 FROM components)",
        "UPDATE items SET message = NULL",
        "UPDATE items SET created_by = 'somebody'",
        "UPDATE components SET name = 'other.txt'",
        "DELETE FROM components",
        "DELETE FROM items",
    ],
)
def test_the_database_itself_refuses_to_change_or_delete_a_record(office, statement):
    office.capture(OPERATOR, mail(attachments={"a.txt": b"terms"}), folder_id=office.folder())
    with pytest.raises(IntegrityError, match="cannot be"):
        office.sql(statement)


def test_a_reviewer_cannot_file_a_record_that_they_can_read(office):
    record = office.capture(OPERATOR, mail(), folder_id=office.folder())
    with pytest.raises(Forbidden):
        office.do(office.user("rex", "reviewer"), declare, record.stamp.id, office.folder("A/B"))


@pytest.mark.requirement("A.5.31")
def test_a_document_takes_its_folders_marking_but_a_second_folder_hides_nothing(office):
    open_folder, secret = office.folder("A/Open"), office.folder("A/Secret", "secret")
    assert office.capture(OPERATOR, mail("Hidden"), folder_id=secret).marking == "secret"
    record, ana = office.capture(OPERATOR, mail("Both"), folder_id=open_folder), office.user("ana")
    office.do(OPERATOR, declare, record.stamp.id, secret)
    assert (office.titles(actor=ana), paths_of(office, record, ana)) == (["Both"], ["A/Open"])
    assert office.actions(record, ana) == ["item.captured", "item.declared"]


@pytest.mark.requirement("A.2.49", "A.9.3")
def test_every_object_has_its_own_identity_and_its_audit_fields(office):
    ana, mia = office.user("ana", works_in="Legal"), office.user("mia", "records-manager")
    folder = office.do(mia, get_folder, office.folder())
    hers, unowned = office.capture(ana, mail("Hers")), office.capture(OPERATOR, mail())
    office.ahead += timedelta(minutes=5)
    record = office.do(mia, declare, unowned.stamp.id, folder.stamp.id)
    objects = [
        folder,
        hers,
        record,
        *office.do(mia, list_classes),
        *office.do(mia, parts_of, folder),
    ]
    stamps = [each.stamp for each in objects]
    assert len({each.id for each in stamps}) == len({each.number for each in stamps}) == 5
    assert {each.institution_code for each in stamps} == {"XMP"}
    assert (hers.stamp.department, folder.stamp.department) == ("Legal", "Registry")
    assert (hers.stamp.modified_by, hers.stamp.modified_at) == ("ana", hers.stamp.created_at)
    assert record.stamp == unowned.stamp._replace(modified_by="mia", modified_at=record.declared_at)
