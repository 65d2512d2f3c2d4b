import pytest

from repository.describing.plan import describe_folders
from repository.errors import Conflict, Forbidden, Invalid
from repository.fileplan.classes import create_class
from repository.metadata import defining
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Field, InvalidFields, RecordType, Term, Vocabulary
from repository.metadata.terms import put_terms
from tests.support.metadata import define, define_topics, define_type, held
from tests.support.office import OPERATOR


@pytest.mark.parametrize(
    ("attribute", "rules"),
    [
        ("levels", {"levels": ()}),
        ("levels", {"levels": ("class", "item"), "inherited": True}),
        ("mandatory", {"mandatory": True}),
        ("choices", {"kind": "pick-list"}),
        ("choices", {"kind": "pick-list", "choices": ("Red", "red")}),
        ("vocabulary", {"kind": "vocabulary", "vocabulary": "none"}),
        ("pattern", {"kind": "date", "pattern": "1"}),
        ("pattern", {"pattern": "("}),
        ("default", {"kind": "date", "default": "01/02/2026"}),
        ("amended_by", {"amended_by": ("emperor",)}),
    ],
)
def test_an_unsound_field_is_refused_at_the_setting_to_put_right(sqlite_office, attribute, rules):
    with pytest.raises(InvalidFields) as refusal:
        define(sqlite_office, "Colour", **rules)
    assert list(refusal.value.faults) == [attribute]


def test_keys_are_made_from_names_in_any_script_and_names_are_not_shared(office):
    keys = [define(office, name).key for name in ("Coût total", "Цена", "Срок", "2nd copy")]
    assert keys == ["cout_total", "field", "field_2", "nd_copy"]
    for taken in ("COÛT  total", "Description", "cout_total", "Record type"):
        with pytest.raises(Conflict):
            define(office, taken)


def test_only_those_who_define_metadata_can(office):
    define_topics(office)
    officer = office.user("olu", "records-officer")
    for operation, *rest in [
        (defining.define_field, Field("", "A")),
        (defining.amend_field, "description"),
        (defining.define_record_type, RecordType("", "A")),
        (defining.amend_record_type, "default"),
        (defining.define_vocabulary, Vocabulary("", "A")),
        (defining.amend_vocabulary, "topics"),
        (put_terms, "topics", []),
    ]:
        with pytest.raises(Forbidden):
            office.do(officer, operation, *rest)


def test_a_change_to_a_definition_is_audited_and_cannot_reinterpret_values(office):
    office.do(OPERATOR, defining.amend_field, "language", hint="Such as eng.", default="eng")
    details = office.events()[-1].details
    assert (details["before"]["default"], details["after"]["default"]) == ([], ["eng"])
    with pytest.raises(Invalid, match="Retire this field"):
        office.do(OPERATOR, defining.amend_field, "description", kind="date")


@pytest.mark.requirement("A.2.27")
def test_the_default_type_cannot_be_limited_or_retired(office):
    for change in ({"roles": ("auditor",)}, {"retired": True}):
        with pytest.raises(Conflict, match="stays open"):
            office.do(OPERATOR, defining.amend_record_type, "default", **change)
    with pytest.raises(Invalid, match="There is no user 'nobody'"):
        define_type(office, "Contract", users=("nobody",))


def test_relations_between_terms_hold_both_ways(office):
    define_topics(office)
    topics = office.do(OPERATOR, lambda work: Catalogue(work).thesaurus("Topics"))
    assert (topics.narrower["Property"], topics.used_for["Leases"]) == (["Leases"], ["Tenancies"])
    assert topics.find("rent").related == ("Leases",)
    assert office.do(OPERATOR, put_terms, "topics", [Term("Rent")]).find("Leases").related == ()


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        ([Term("Property", broader=("Leases",))], "broader than itself"),
        ([Term("Land", broader=("Soil",))], "not a term"),
        ([Term("Land", related=("land",))], "itself"),
        ([Term("Lets", use="Tenancies")], "not a preferred term"),
        ([Term("Property", use="Rent")], "not a preferred term"),
        ([Term("Land"), Term("LAND")], "twice"),
        ([Term("Land", translations={"French": "Terre"})], "language code"),
    ],
)
def test_terms_that_would_break_the_thesaurus_are_refused(sqlite_office, terms, words):
    define_topics(sqlite_office)
    with pytest.raises(Invalid, match=words):
        sqlite_office.do(OPERATOR, put_terms, "topics", terms)


@pytest.mark.requirement("A.1.37", "A.10.2")
def test_a_synonym_or_translation_enters_the_preferred_term_unless_it_has_two(office):
    define_topics(office)
    office.do(OPERATOR, defining.amend_field, "keywords", kind="vocabulary", vocabulary="Topics")
    folder = office.folder()
    office.do(OPERATOR, describe_folders, [folder], {"keywords": ["tenancies", "BAUX", "rent"]})
    assert held(office, folder) == {"keywords": ("Leases", "Rent")}
    changes = [Term("Bonds", translations={"fr": "Baux"}), Term("Rent", retired=True)]
    office.do(OPERATOR, put_terms, "topics", changes)
    other = office.folder("Finance/Other")
    for typed, words in [
        ("Baux", "Bonds or Leases"),
        ("Rent", "retired"),
        ("Lease", "mean Leases"),
    ]:
        with pytest.raises(Invalid, match=f"Subject keywords: .*{words}"):
            office.do(OPERATOR, describe_folders, [other], {"keywords": typed})
    office.do(OPERATOR, describe_folders, [folder], {"keywords": ["Rent", "Property"]})
    assert held(office, folder) == {"keywords": ("Rent", "Property")}


@pytest.mark.requirement("A.1.24")
def test_a_vocabulary_can_govern_the_titles_of_classes_and_folders(office):
    define_topics(office, titles=("class", "folder"), follows_hierarchy=True)
    assert held(office, office.folder("Property/Leases - North site")) == {}
    with pytest.raises(Invalid, match="not a term of Topics"):
        office.do(OPERATOR, create_class, "Sundries")
    with pytest.raises(Invalid, match="use 'Leases' in place of 'Tenancies'"):
        office.folder("Property/Tenancies: South site")
    with pytest.raises(Invalid, match="not a narrower term of 'Property'"):
        office.folder("Property/Rent")
