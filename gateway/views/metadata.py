"""Definitions and values as JSON. A definition goes out in the form in which it comes in."""

from dataclasses import asdict
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, Field

from gateway.views.base import View
from repository.describing.sheets import Sheet
from repository.metadata import model
from repository.metadata.model import Kind, Level, Side
from repository.metadata.thesaurus import Thesaurus
from repository.metadata.values import JsonValue, json_values


class Defined(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True)

    @classmethod
    def of(
        cls, value: model.Field | model.RecordType | model.Vocabulary | model.Term, **more: Any
    ) -> Self:
        own = {name: each for name, each in asdict(value).items() if name in cls.model_fields}
        return cls.model_validate(own | more)

    def changes(self) -> dict[str, Any]:
        """Only what was sent."""
        return self.model_dump(exclude_unset=True, exclude={"key", "terms"})


class FieldChanges(Defined):
    name: str = ""
    kind: Kind = Kind.TEXT
    levels: tuple[Level, ...] = (Level.ITEM,)
    hint: str = ""
    repeatable: bool = False
    mandatory: bool = Field(False, description="For classes and folders.")
    inherited: bool = False
    fixed: bool = Field(False, description="Nobody can amend it on a record.")
    amended_by: tuple[str, ...] = Field((), description="Roles. Empty for no further limit.")
    pattern: str = ""
    choices: tuple[str, ...] = ()
    vocabulary: str = ""
    default: Any = Field((), description="A value, or a list of values.")
    from_property: str = Field("", description="The name in an item's `properties` that fills it.")
    only_for: Side | None = Field(None, description="Only for folders and parts with this side.")
    retired: bool = False


class FieldDefinition(FieldChanges):
    key: str = Field("", description="Made from the name if left out. It never changes.")
    name: str = Field()


class RecordTypeChanges(Defined):
    name: str = ""
    description: str = ""
    mandatory: tuple[str, ...] = Field((), description="Fields, by key.")
    optional: tuple[str, ...] = ()
    users: tuple[str, ...] = ()
    groups: tuple[str, ...] = ()
    roles: tuple[str, ...] = ()
    retired: bool = False


class RecordTypeDefinition(RecordTypeChanges):
    key: str = ""
    name: str = Field()


class VocabularyChanges(Defined):
    name: str = ""
    description: str = ""
    titles: tuple[Level, ...] = Field((), description="The levels whose titles come from it.")
    follows_hierarchy: bool = False


class VocabularyDefinition(VocabularyChanges):
    key: str = ""
    name: str = Field()


class TermDefinition(Defined):
    name: str
    note: str = ""
    use: str = Field("", description="The preferred term, if this is not one.")
    broader: tuple[str, ...] = ()
    related: tuple[str, ...] = ()
    translations: dict[str, str] = Field({}, description="By language code.")
    retired: bool = False

    def term(self) -> model.Term:
        return model.Term(**self.model_dump())


class TermView(TermDefinition):
    narrower: list[str]
    used_for: list[str]


def term_views(thesaurus: Thesaurus) -> list[TermView]:
    return [
        TermView.of(
            term,
            narrower=thesaurus.narrower.get(term.name, []),
            used_for=thesaurus.used_for.get(term.name, []),
        )
        for term in thesaurus.terms.values()
    ]


class WholeVocabulary(VocabularyDefinition):
    terms: list[TermDefinition] = Field([])


class Definitions(Defined):
    vocabularies: list[WholeVocabulary] = Field([])
    fields: list[FieldDefinition] = Field([])
    record_types: list[RecordTypeDefinition] = Field([])


class MetadataView(View):
    metadata: dict[str, JsonValue] = Field(description="By field key. Decimals are text.")
    record_type: str | None = Field(description="Its key. Null except for an item.")
    inherited: list[str] = Field(description="The fields whose values are not the object's own.")
    overridden: list[str]
    editable: list[str] = Field(description="The fields that the caller may change.")


def metadata_view(sheet: Sheet) -> MetadataView:
    return MetadataView(
        metadata=json_values(sheet.catalogue, sheet.values),
        record_type=sheet.record_type.key if sheet.record_type else None,
        inherited=sheet.inherited,
        overridden=sheet.overridden,
        editable=[each.key for each in sheet.editable if sheet.may_edit],
    )
