"""Fields, record types, vocabularies and their terms."""

from collections.abc import Iterable

from connectors.sheets.listing import Listing
from repository.metadata.catalogue import Catalogue
from repository.metadata.items import visible_types
from repository.work import Work


def fields(work: Work) -> Listing:
    return Listing.of(
        "Fields",
        Catalogue(work).fields.values(),
        {
            "Name": lambda field: field.name,
            "Key": lambda field: field.key,
            "Kind": lambda field: field.kind.value,
            "For": lambda field: ", ".join(each.plural for each in field.levels),
            "Hint": lambda field: field.hint,
            "Repeatable": lambda field: field.repeatable,
            "Mandatory": lambda field: field.mandatory,
            "Inherited": lambda field: field.inherited,
            "Fixed": lambda field: field.fixed,
            "Pattern": lambda field: field.pattern,
            "Choices": lambda field: "\n".join(field.choices),
            "Vocabulary": lambda field: field.vocabulary,
            "Default": lambda field: "\n".join(field.default),
            "Retired": lambda field: field.retired,
            "Only for": lambda field: field.only_for and field.only_for.value,
        },
    )


def record_types(work: Work) -> Listing:
    catalogue = Catalogue(work)

    def names(keys: Iterable[str]) -> str:
        return "\n".join(catalogue.fields[key].name for key in keys)

    return Listing.of(
        "Record types",
        visible_types(catalogue),
        {
            "Name": lambda each: each.name,
            "Key": lambda each: each.key,
            "Description": lambda each: each.description,
            "Mandatory fields": lambda each: names(each.mandatory),
            "Optional fields": lambda each: names(each.optional),
            "Limited to": lambda each: "\n".join((*each.roles, *each.groups, *each.users)),
            "Retired": lambda each: each.retired,
        },
    )


def vocabularies(work: Work) -> Listing:
    return Listing.of(
        "Vocabularies",
        Catalogue(work).vocabularies.values(),
        {
            "Name": lambda each: each.name,
            "Key": lambda each: each.key,
            "Description": lambda each: each.description,
            "Governs titles of": lambda each: ", ".join(level.plural for level in each.titles),
        },
    )


def terms(work: Work, vocabulary: str) -> Listing:
    thesaurus = Catalogue(work).thesaurus(vocabulary)
    return Listing.of(
        "Terms",
        thesaurus.terms.values(),
        {
            "Term": lambda term: term.name,
            "Note": lambda term: term.note,
            "Use instead": lambda term: term.use,
            "Broader": lambda term: "\n".join(term.broader),
            "Narrower": lambda term: "\n".join(thesaurus.narrower.get(term.name, ())),
            "Related": lambda term: "\n".join(term.related),
            "Translations": lambda term: "\n".join(map(": ".join, term.translations.items())),
            "Retired": lambda term: term.retired,
        },
        {"vocabulary": thesaurus.vocabulary.name},
    )


LISTS = {
    "fields": fields,
    "record-types": record_types,
    "vocabularies": vocabularies,
    "terms": terms,
}
