"""Fields, record types and vocabularies."""

from gateway.api.routing import api_router
from gateway.http.caller import Calling
from gateway.views.metadata import (
    FieldChanges,
    FieldDefinition,
    RecordTypeChanges,
    RecordTypeDefinition,
    TermDefinition,
    TermView,
    VocabularyChanges,
    VocabularyDefinition,
    term_views,
)
from repository.metadata import defining, terms
from repository.metadata.catalogue import Catalogue
from repository.metadata.items import usable_types, visible_types
from repository.metadata.model import Field, RecordType, Vocabulary

router = api_router("Metadata definitions")


@router.get("/fields")
def list_fields(caller: Calling) -> list[FieldDefinition]:
    with caller.read() as work:
        return list(map(FieldDefinition.of, Catalogue(work).fields.values()))


@router.post("/fields", status_code=201)
def define_field(caller: Calling, body: FieldDefinition) -> FieldDefinition:
    with caller.write() as work:
        return FieldDefinition.of(defining.define_field(work, Field(**body.model_dump())))


@router.patch("/fields/{key}")
def amend_field(caller: Calling, key: str, body: FieldChanges) -> FieldDefinition:
    """Change or retire a field. The values that objects hold stay as they are."""
    with caller.write() as work:
        return FieldDefinition.of(defining.amend_field(work, key, **body.changes()))


@router.get("/record-types")
def list_record_types(caller: Calling, usable: bool = False) -> list[RecordTypeDefinition]:
    """With `usable`, only those that the caller can choose."""
    with caller.read() as work:
        catalogue = Catalogue(work)
        keys = {each.key for each in usable_types(catalogue)} if usable else catalogue.record_types
        return [RecordTypeDefinition.of(t) for t in visible_types(catalogue) if t.key in keys]


@router.post("/record-types", status_code=201)
def define_record_type(caller: Calling, body: RecordTypeDefinition) -> RecordTypeDefinition:
    with caller.write() as work:
        defined = defining.define_record_type(work, RecordType(**body.model_dump()))
    return RecordTypeDefinition.of(defined)


@router.patch("/record-types/{key}")
def amend_record_type(caller: Calling, key: str, body: RecordTypeChanges) -> RecordTypeDefinition:
    """Change or retire a record type. Existing records keep it, and all their values."""
    with caller.write() as work:
        return RecordTypeDefinition.of(defining.amend_record_type(work, key, **body.changes()))


@router.get("/vocabularies")
def list_vocabularies(caller: Calling) -> list[VocabularyDefinition]:
    with caller.read() as work:
        return list(map(VocabularyDefinition.of, Catalogue(work).vocabularies.values()))


@router.post("/vocabularies", status_code=201)
def define_vocabulary(caller: Calling, body: VocabularyDefinition) -> VocabularyDefinition:
    with caller.write() as work:
        defined = defining.define_vocabulary(work, Vocabulary(**body.model_dump()))
    return VocabularyDefinition.of(defined)


@router.patch("/vocabularies/{key}")
def amend_vocabulary(caller: Calling, key: str, body: VocabularyChanges) -> VocabularyDefinition:
    with caller.write() as work:
        return VocabularyDefinition.of(defining.amend_vocabulary(work, key, **body.changes()))


@router.get("/vocabularies/{key}/terms")
def list_terms(caller: Calling, key: str) -> list[TermView]:
    with caller.read() as work:
        return term_views(Catalogue(work).thesaurus(key))


@router.post("/vocabularies/{key}/terms")
def put_terms(caller: Calling, key: str, body: list[TermDefinition]) -> list[TermView]:
    """Add terms, or replace those of the same names. Returns the whole vocabulary."""
    with caller.write() as work:
        return term_views(terms.put_terms(work, key, (each.term() for each in body)))
