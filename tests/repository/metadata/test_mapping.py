import pytest

from repository.describing.items import describe_item
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.metadata.defining import amend_field, amend_record_type
from repository.metadata.model import InvalidFields
from repository.records.declaration import declare
from repository.records.items import get_item
from repository.workspace.declaring import declare_versions
from repository.workspace.templates import set_template, start_from_template
from tests.support.access import protect, seen
from tests.support.metadata import define, define_topics, held
from tests.support.office import OPERATOR
from tests.support.samples import word
from tests.support.workspace import save


def map_matter(office, kind="text", *, need="optional", **rules):
    define(office, "Matter", kind, from_property=" sUBJECT ", **rules)
    office.do(OPERATOR, amend_record_type, "default", **{need: ("matter",)})


def filed(office, folder, **properties):
    return office.capture(OPERATOR, word("Terms", **properties), "a.docx", folder_id=folder)


@pytest.mark.requirement("B.2.10")
def test_a_property_fills_a_mandatory_field_and_can_be_searched(office):
    map_matter(office, "date", need="mandatory")
    record = filed(office, office.folder(), subject="1 February 2026")
    assert record.metadata == held(office, record.stamp.id) == {"matter": ("2026-02-01",)}
    assert (office.find("matter:2026-02-01"), office.faults()) == ([record], [])


@pytest.mark.requirement("B.2.10")
def test_the_value_comes_from_the_version_that_is_declared(office):
    map_matter(office)
    ana, folder = office.user("ana"), office.folder()
    for subject in ("First", "Second", "Third"):
        save(office, ana, "a.docx", word("Terms", subject=subject))
    [draft] = office.find()
    records = [office.do(ana, declare_versions, draft.stamp.id, v, folder) for v in (1, "all")]
    assert [each.metadata["matter"] for each in records] == [("First",), ("Third",)]
    assert office.faults() == []


@pytest.mark.requirement("B.2.12")
def test_what_a_caller_a_person_or_a_template_gave_comes_before_the_files_property(office):
    map_matter(office)
    ana, folder = office.user("ana"), office.folder()
    content = word("One", subject="File's")
    sent = office.capture(ana, content, "a.docx", folder_id=folder, metadata={"matter": "Sent"})
    draft = office.capture(ana, word("Two", subject="File's", author="File's"), "b.docx").stamp.id
    office.do(ana, describe_item, draft, {"matter": "Typed"}, author="Ana Ruiz")
    office.do(ana, set_template, draft, True)
    started = office.do(ana, start_from_template, draft, "c.docx").item.stamp.id
    records = [sent, *(office.do(ana, declare, each, folder) for each in (draft, started))]
    assert [each.metadata["matter"] for each in records] == [("Sent",), ("Typed",), ("Typed",)]
    assert records[1].author == "Ana Ruiz"


def test_a_property_comes_before_the_default_unless_it_does_not_fit(office):
    map_matter(office, "whole-number", default=("7",))
    folder = office.folder()
    found = [filed(office, folder, subject=s).metadata["matter"] for s in ("12", "1,234", " ", "")]
    assert found == [("12",), ("7",), ("7",), ("7",)]


@pytest.mark.requirement("B.2.12")
def test_a_property_that_breaks_the_fields_rules_is_captured_but_never_becomes_its_value(office):
    map_matter(office, "date", need="mandatory")
    folder = office.folder()
    draft = office.capture(OPERATOR, word("Terms", subject="01/02/2026"), "a.docx").stamp.id
    with pytest.raises(Invalid, match="Matter must be filled in"):
        office.do(OPERATOR, declare, draft, folder)
    office.do(OPERATOR, amend_record_type, "default", mandatory=(), optional=("matter",))
    record = office.do(OPERATOR, declare, draft, folder)
    assert (record.metadata, record.properties["Subject"]) == ({}, "01/02/2026")


def test_only_keywords_are_split_and_they_fit_whole_or_not_at_all(office):
    folder = office.folder()
    office.do(OPERATOR, amend_field, "keywords", from_property="Keywords")
    office.do(OPERATOR, amend_field, "addressee", from_property="Last modified by")
    record = filed(office, folder, keywords="Rent; Leeds, UK;", last_modified_by="Ruiz, Ana")
    assert record.metadata == {"keywords": ("Rent", "Leeds, UK"), "addressee": ("Ruiz, Ana",)}
    define_topics(office)
    office.do(OPERATOR, amend_field, "keywords", kind="vocabulary", vocabulary="topics")
    assert filed(office, folder, keywords="rent, Baux").metadata == {"keywords": ("Rent", "Leases")}
    assert filed(office, folder, keywords="rent, Cake").metadata == {}


def test_a_field_that_is_retired_or_not_of_the_items_type_is_not_filled(office):
    define(office, "Matter", from_property="Subject")
    office.do(OPERATOR, amend_field, "description", from_property="Subject", retired=True)
    assert filed(office, office.folder(), subject="Lease").metadata == {}


@pytest.mark.parametrize(("level", "name"), [("folder", "Subject"), ("item", "x" * 101)])
def test_a_mapping_that_could_never_apply_is_refused(office, level, name):
    with pytest.raises(InvalidFields) as refusal:
        define(office, "Matter", levels=(level,), from_property=name)
    assert list(refusal.value.faults) == ["from_property"]


@pytest.mark.requirement("B.2.13")
def test_a_value_carried_over_from_the_file_is_guarded_like_any_other(office):
    map_matter(office, fixed=True)
    ana = office.user("ana")
    content = word("Terms", subject="Lease", author="Ben")
    record = office.capture(ana, content, "a.docx", folder_id=office.folder()).stamp.id
    with pytest.raises(Forbidden):
        office.do(ana, describe_item, record, {"matter": "Sale"})
    with pytest.raises(Conflict, match="Matter was fixed"):
        office.do(OPERATOR, describe_item, record, {"matter": "Sale"})
    with pytest.raises(Conflict, match="came from its file"):
        office.do(OPERATOR, describe_item, record, {}, author="Cy")
    office.do(OPERATOR, amend_field, "matter", from_property="Application")
    office.do(OPERATOR, declare, record, office.folder("Finance/Other"))
    assert (held(office, record), office.faults()) == ({"matter": ("Lease",)}, [])
    with office.tampering() as db:
        db.exec_driver_sql("UPDATE metadata_values SET value = 'Sale'")
    assert len(office.faults()) == 1


@pytest.mark.requirement("B.2.14")
def test_on_declaration_the_folders_controls_overrule_ownership_and_sharing(office):
    ana, mia = office.user("ana"), office.user("mia", "records-manager")
    office.user("ben")
    folder = office.folder()
    protect(office, folder, users=["mia"])
    draft = office.capture(ana, word("Terms", title="Lease"), "a.docx")
    protect(office, draft, "ana", shared_users=["ben", "mia"])
    assert [seen(office, name) for name in ("ana", "ben", "mia")] == [["Lease"]] * 3
    office.do(mia, declare, draft.stamp.id, folder)
    assert [seen(office, name) for name in ("ana", "ben", "mia")] == [[], [], ["Lease"]]
    with pytest.raises(NotFound):
        office.do(ana, get_item, draft.stamp.id)
