"""Adding and changing the terms of a vocabulary. A term is retired, never deleted."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import asdict, replace
from graphlib import CycleError, TopologicalSorter

from sqlalchemy import delete, insert

from repository.errors import Conflict, Invalid
from repository.metadata.catalogue import Catalogue
from repository.metadata.defining import save
from repository.metadata.model import Term
from repository.metadata.spelling import quoted
from repository.metadata.tables import terms
from repository.metadata.thesaurus import Thesaurus
from repository.storage.schema import in_groups
from repository.text import checked_name, name_key, one_line
from repository.work import Event, Permission, Work

_LANGUAGE = re.compile("[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}")


def _tidied(term: Term) -> Term:
    name, translations = checked_name(term.name, "A term"), {}
    for code, words in term.translations.items():
        if not _LANGUAGE.fullmatch(name_key(code)):
            raise Invalid(f"{name}: {quoted(code)} is not a language code, such as fr or pt-br.")
        translations[name_key(code)] = checked_name(words, f"A translation of {name}")
    return replace(term, name=name, note=one_line(term.note), translations=translations)


def _linked(term: Term, every: Mapping[str, Term]) -> Term:
    """With the terms that it refers to checked, and spelt as they are."""

    def spelt(names: Iterable[str]) -> tuple[str, ...]:
        for name in names:
            if (other := every.get(name_key(name))) is None:
                raise Invalid(f"{term.name} refers to {quoted(name)}, which is not a term. Add it.")
            if other is term:
                raise Invalid(f"{term.name} cannot refer to itself.")
            if other.use:
                raise Invalid(
                    f"{term.name} refers to {other.name}, which is not a preferred term. "
                    f"Refer to {one_line(other.use)} instead."
                )
        return tuple(sorted({every[name_key(name)].name for name in names}))

    if term.use and (term.broader or term.related):
        raise Invalid(f"{term.name} is not a preferred term, so it has no broader or related ones.")
    use = spelt([term.use])[0] if term.use else ""
    return replace(term, use=use, broader=spelt(term.broader), related=spelt(term.related))


def _merged(held: Mapping[str, Term], given: Iterable[Term]) -> dict[str, Term]:
    new: dict[str, Term] = {}
    for term in map(_tidied, given):
        if new.setdefault(name_key(term.name), term) is not term:
            raise Invalid(f"The term {term.name} is given twice. Give it once.")
    every = {**held, **new}
    every = {
        key: replace(
            term,
            related=tuple(each for each in term.related if key in new or name_key(each) not in new),
        )
        for key, term in every.items()
    }
    every = {key: _linked(term, every) for key, term in every.items()}
    # Being related holds both ways, and is as the terms just given say.
    for key in new:
        for other in map(name_key, every[key].related):
            both = tuple(sorted({*every[other].related, every[key].name}))
            every[other] = replace(every[other], related=both)
    try:
        TopologicalSorter({term.name: term.broader for term in every.values()}).prepare()
    except CycleError as error:
        ring = ", ".join(error.args[1][:10])
        raise Invalid(f"A term cannot be broader than itself, as it would be in {ring}.") from error
    return every


def put_terms(work: Work, vocabulary: str, given: Iterable[Term]) -> Thesaurus:
    """Add terms, or replace those of the same names. They may refer to each other in any order."""
    work.require(Permission.DEFINE_METADATA)
    catalogue = Catalogue(work)
    old = catalogue.thesaurus(vocabulary)
    new = Thesaurus(old.vocabulary, _merged(old.terms, given).values())
    key = old.vocabulary.key
    for field in catalogue.fields.values():
        if field.vocabulary == key and (lost := {*field.default} - {*new.in_use()}):
            raise Conflict(f"{min(lost)} is the default for {field.name}. Change that first.")
    changed = {name: term for name, term in new.terms.items() if term != old.terms.get(name)}
    for group in in_groups(changed):
        work.db.execute(delete(terms).where(terms.c.vocabulary == key, terms.c.name_key.in_(group)))
        work.db.execute(
            insert(terms),
            [{"vocabulary": key, "name_key": n, "definition": asdict(changed[n])} for n in group],
        )
        work.record(
            Event.VOCABULARY_AMENDED,
            save(work, old.vocabulary),
            key=key,
            before={"terms": [asdict(old.terms[name]) for name in group if name in old.terms]},
            after={"terms": [asdict(changed[name]) for name in group]},
        )
    return new
