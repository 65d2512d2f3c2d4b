"""All the definitions as one JSON document, to copy between installations or keep in Git."""

import json
from collections import Counter
from collections.abc import Mapping
from typing import Any

from pydantic import ValidationError

from gateway.views.metadata import (
    Definitions,
    FieldDefinition,
    RecordTypeDefinition,
    TermDefinition,
    WholeVocabulary,
)
from repository.errors import Conflict, Invalid
from repository.metadata import defining
from repository.metadata.catalogue import Catalogue, Definition, find, holding_names
from repository.metadata.items import visible_types
from repository.metadata.model import Field, RecordType, Vocabulary
from repository.metadata.spelling import quoted
from repository.metadata.terms import put_terms
from repository.text import one_line
from repository.work import Work


def definitions_of(work: Work) -> Definitions:
    catalogue = Catalogue(work)
    vocabularies = [
        WholeVocabulary.of(
            each, terms=list(map(TermDefinition.of, catalogue.thesaurus(key).terms.values()))
        )
        for key, each in catalogue.vocabularies.items()
    ]
    return Definitions(
        vocabularies=vocabularies,
        fields=list(map(FieldDefinition.of, catalogue.fields.values())),
        record_types=list(map(RecordTypeDefinition.of, visible_types(catalogue))),
    )


def _once_each(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if twice := [name for name, count in Counter(name for name, _ in pairs).items() if count > 1]:
        raise Invalid(f"The file has {quoted(twice[0])} twice in one object. Keep one.")
    return dict(pairs)


def parse_definitions(content: bytes) -> Definitions:
    """UTF-8 and UTF-16 are told apart; a code page is not guessed at."""
    try:
        return Definitions.model_validate(json.loads(content, object_pairs_hook=_once_each))
    except ValidationError as error:
        first = error.errors()[0]
        place = ".".join(map(str, first["loc"])) or "the top"
        raise Invalid(one_line(f"The file is wrong at {place}: {first['msg']}.")) from error
    except UnicodeDecodeError as error:
        raise Invalid("The file is not in UTF-8. Save it again as UTF-8.") from error
    except (ValueError, RecursionError) as error:
        raise Invalid(f"The file is not JSON: {error}.") from error


def _is_among(defined: Mapping[str, Definition], name: str) -> bool:
    return name in defined or find(holding_names(defined), name) is not None


def _apply(work: Work, each: WholeVocabulary | FieldDefinition | RecordTypeDefinition) -> None:
    catalogue, name, changes = Catalogue(work), each.key or each.name, each.changes()
    if isinstance(each, WholeVocabulary):
        if find(catalogue.vocabularies, name):
            defining.amend_vocabulary(work, name, **changes)
        else:
            defining.define_vocabulary(work, Vocabulary(each.key, **changes))
        put_terms(work, name, (term.term() for term in each.terms))
    elif isinstance(each, FieldDefinition):
        if _is_among(catalogue.fields, name):
            defining.amend_field(work, name, **changes)
        else:
            defining.define_field(work, Field(each.key, **changes))
    elif _is_among(catalogue.record_types, name):
        defining.amend_record_type(work, name, **changes)
    else:
        defining.define_record_type(work, RecordType(each.key, **changes))


def apply_definitions(work: Work, wanted: Definitions) -> None:
    """Each is matched by its key, or by its name if it has none. What is not listed stays."""
    for listed in (wanted.vocabularies, wanted.fields, wanted.record_types):
        for each in listed:
            try:
                _apply(work, each)
            except (Invalid, Conflict) as error:
                raise Invalid(f"{quoted(each.name)}: {error}") from error
