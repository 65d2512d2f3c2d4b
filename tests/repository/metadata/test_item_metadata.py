from datetime import UTC, datetime

import pytest

from repository.access.groups import amend_group, create_group, delete_group
from repository.access.users import actor_for, get_user
from repository.describing.items import describe_item
from repository.describing.plan import describe_folders
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.metadata.catalogue import Catalogue
from repository.metadata.defining import amend_field, amend_record_type
from repository.metadata.items import usable_types
from repository.metadata.model import InvalidFields
from repository.records.declaration import declare
from tests.support.metadata import define, define_topics, define_type, held
from tests.support.office import OPERATOR
from tests.support.samples import mail, word


@pytest.mark.requirement("A.2.26", "A.2.29", "A.2.32", "A.2.34", "A.2.43")
def test_a_document_is_not_declared_until_its_types_mandatory_fields_are_filled(office):
    define(office, "Number", pattern="C-[0-9]+", hint="As in C-12.")
    define(office, "Value", "decimal")
    define_type(office, "Contract", mandatory=("Number",), optional=("value",))
    ana, folder = office.user("ana"), office.folder()
    item = office.capture(ana, mail()).stamp.id
    with pytest.raises(Invalid, match="Value is not a field of messages of the type General"):
        office.do(ana, describe_item, item, {"value": 1})
    office.do(ana, describe_item, item, {"value": "12.50"}, record_type="contract")
    with pytest.raises(Invalid, match="Number must be filled in"):
        office.do(ana, declare, item, folder)
    with pytest.raises(InvalidFields) as refusal:
        office.do(ana, describe_item, item, {"number": "12", "value": "1,234", "valve": 1})
    assert list(refusal.value.faults) == ["number", "value", "valve"]
    assert "As in C-12." in refusal.value.faults["number"]
    office.do(ana, describe_item, item, {"number": "C-7"})
    record = office.do(ana, declare, item, folder)
    assert record.metadata == {
        "record_type": ("contract",),
        "number": ("C-7",),
        "value": ("12.50",),
    }
    assert (office.find(), office.faults()) == ([record], [])


@pytest.mark.requirement("A.2.27", "A.2.28")
def test_a_type_is_open_only_to_the_users_groups_and_roles_that_it_names(office):
    for name, role in [("ana", "user"), ("ben", "user"), ("cy", "records-officer"), ("di", "user")]:
        office.user(name, role)
    office.do(OPERATOR, create_group, "Legal", ["ben"])
    define_type(office, "Deed", users=("ANA",), groups=("legal",), roles=("records-officer",))

    def actor(name):
        return office.do(OPERATOR, lambda work: actor_for(work, get_user(work, name)))

    def allowed():
        names = ("ana", "ben", "cy", "di")
        return [len(office.do(actor(n), lambda work: usable_types(Catalogue(work)))) for n in names]

    assert allowed() == [2, 2, 2, 1]
    with pytest.raises(Forbidden, match="record type Deed"):
        office.capture(actor("di"), mail(), record_type="deed")
    theirs = office.capture(
        OPERATOR, mail(), record_type="deed", owner_number=actor("di").user_number
    )
    with pytest.raises(Forbidden, match="record type Deed"):
        office.do(actor("di"), declare, theirs.stamp.id, office.folder())

    office.do(OPERATOR, amend_group, "Legal", name="Law")
    office.do(OPERATOR, create_group, "Legal", ["di"])
    assert allowed() == [2, 2, 2, 1]
    office.do(OPERATOR, delete_group, "Law")
    assert office.do(OPERATOR, amend_record_type, "deed", users=(), roles=()).groups == (
        "Law (deleted)",
    )
    assert allowed() == [1, 1, 1, 1]


@pytest.mark.requirement("A.2.43")
def test_reconfiguring_and_retiring_leave_records_whole_and_amendable(office):
    define(office, "Colour", "pick-list", choices=("Red", "Blue"))
    define(office, "Size", "whole-number")
    define_type(office, "Sample", optional=("colour",))
    folder, choices = office.folder(), {"record_type": "sample", "metadata": {"colour": "red"}}
    record = office.capture(OPERATOR, mail(), folder_id=folder, **choices)
    waiting = office.capture(OPERATOR, mail("Waiting"), **choices)
    office.do(OPERATOR, amend_field, "colour", choices=("Blue",), retired=True)
    office.do(OPERATOR, amend_record_type, "sample", optional=(), mandatory=("size",), retired=True)
    assert record in office.find()
    office.do(OPERATOR, describe_item, record.stamp.id, {"colour": "Red", "description": "Old"})
    assert held(office, record.stamp.id) == {**record.metadata, "description": ("Old",)}
    with pytest.raises(Conflict, match="retired"):
        office.do(OPERATOR, declare, waiting.stamp.id, folder)
    assert office.faults() == []


@pytest.mark.requirement("A.2.36", "A.2.37")
def test_declaring_fills_gaps_from_the_folder_and_then_defaults_and_only_once(office):
    define_topics(office)
    office.do(OPERATOR, amend_field, "keywords", kind="vocabulary", vocabulary="topics")
    office.do(OPERATOR, amend_field, "disclosable", default="yes")
    office.do(OPERATOR, amend_field, "language", default="eng")
    folder = office.folder()
    of_folder = {"keywords": "Rent", "mandate": "Act 1", "disclosable": "no", "description": "Own"}
    office.do(OPERATOR, describe_folders, [folder], of_folder)
    record = office.capture(OPERATOR, mail(), folder_id=folder, metadata={"keywords": "Baux"})
    office.do(OPERATOR, describe_folders, [folder], {"mandate": "Act 2"})
    assert held(office, record.stamp.id) == {
        "keywords": ("Leases",),
        "mandate": ("Act 1",),
        "disclosable": ("false",),
        "language": ("eng",),
    }


@pytest.mark.requirement("A.2.38", "A.2.41", "A.2.42")
def test_a_record_is_amended_field_by_field_by_those_allowed_with_before_and_after(office):
    office.do(OPERATOR, amend_field, "language", fixed=True)
    office.do(OPERATOR, amend_field, "disclosable", amended_by=("records-manager",))
    office.do(OPERATOR, amend_record_type, "default", mandatory=("description",))
    define_type(office, "Other")
    ana, olu = office.user("ana"), office.user("olu", "records-officer")
    first = {"language": "eng", "disclosable": True, "description": "Draft"}
    item = office.capture(ana, mail(), folder_id=office.folder(), metadata=first).stamp.id
    for actor, change, choices, refusal in [
        (ana, {"description": "Mine"}, {}, Forbidden),
        (olu, {"disclosable": False}, {}, Forbidden),
        (olu, {"description": None}, {}, Invalid),
        (OPERATOR, {"language": "fre"}, {}, Conflict),
        (OPERATOR, {}, {"record_type": "other"}, Conflict),
    ]:
        with pytest.raises(refusal):
            office.do(actor, describe_item, item, change, **choices)
    office.do(office.user("mo", "records-manager"), describe_item, item, {"disclosable": False})
    record = office.do(
        olu, describe_item, item, {"description": "Final"}, title="Offer", reason="Typo"
    )
    details = office.events(record)[-1].details
    assert details["before"] == {"description": ["Draft"], "title": ["Signed offer"]}
    assert details["after"] == {"description": ["Final"], "title": ["Offer"]}
    assert (details["reason"], office.faults()) == ("Typo", [])


@pytest.mark.requirement("A.2.35", "A.2.39", "A.2.40", "A.2.42")
def test_only_what_a_person_entered_can_be_amended_after_declaration(office):
    ana, olu = office.user("ana"), office.user("olu", "records-officer")
    item = office.capture(ana, word("Terms", author="Template"), "a.docx").stamp.id
    assert office.find()[0].author == "Template"
    office.do(ana, describe_item, item, {}, title="Lease", author="Ana Ruiz")
    office.do(ana, declare, item, office.folder())
    with pytest.raises(Forbidden):
        office.do(ana, describe_item, item, {}, author="Ben")
    with pytest.raises(Conflict, match="came from its file"):
        office.do(olu, describe_item, item, {}, dated="2020-01-01")
    record = office.do(olu, describe_item, item, {}, author="Ana Okafor")
    assert (record.title, record.author) == ("Lease", "Ana Okafor")
    assert (office.find("okafor"), office.find("ruiz"), office.faults()) == ([record], [], [])


def test_a_documents_date_is_a_day_or_a_time_with_its_zone(office):
    item = office.capture(OPERATOR, b"Notes", "a.txt").stamp.id
    for typed, hour in [("1 Feb 2026", 0), ("2026-02-01T10:00+02:00", 8)]:
        office.do(OPERATOR, describe_item, item, {}, dated=typed)
        assert office.find()[0].dated == datetime(2026, 2, 1, hour, tzinfo=UTC)
    for typed in ("01/02/2026", "2026-02-01T10:00", "0001-01-01T00:00+09:00"):
        with pytest.raises(Invalid, match="Date: "):
            office.do(OPERATOR, describe_item, item, {}, dated=typed)
    assert office.faults() == []


@pytest.mark.requirement("A.2.39")
def test_a_messages_transmission_data_cannot_be_edited_even_before_declaration(office):
    item = office.capture(OPERATOR, mail()).stamp.id
    for change in ({"author": "Somebody else"}, {"dated": "2020-01-01"}, {"author": ""}):
        with pytest.raises(Conflict, match="its transmission"):
            office.do(OPERATOR, describe_item, item, {}, **change)
    with pytest.raises(Invalid, match="Addressee is not a field of messages"):
        office.do(OPERATOR, describe_item, item, {"addressee": "Somebody else"})


def test_somebody_elses_document_cannot_be_described(office):
    item = office.capture(office.user("ana"), mail()).stamp.id
    with pytest.raises(NotFound):
        office.do(office.user("ada", "administrator"), describe_item, item, {"description": "x"})


def test_values_are_found_by_search_until_they_are_changed(office):
    item = office.capture(OPERATOR, mail(), metadata={"description": "Harbour dredging"})
    assert office.find("dredging") == [item]
    item = office.do(OPERATOR, describe_item, item.stamp.id, {"description": "Quay"})
    assert (office.find("dredging"), office.find("quay")) == ([], [item])


@pytest.mark.requirement("A.2.32")
@pytest.mark.parametrize(
    "statement", ["UPDATE metadata_values SET value = 'fre'", "DELETE FROM metadata_values"]
)
def test_verify_finds_a_value_that_was_changed_behind_its_back(office, statement):
    office.capture(OPERATOR, mail(), folder_id=office.folder(), metadata={"language": "eng"})
    office.sql(statement)
    [fault] = office.faults()
    assert "its metadata differs" in fault
