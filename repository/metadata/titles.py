"""Titles of classes and folders that must come from a vocabulary."""

import re

from repository.errors import Invalid
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Level
from repository.metadata.spelling import quoted
from repository.text import name_key

_BEFORE_FREE_TEXT = re.compile(": | [-\N{EN DASH}] ")


def check_title(catalogue: Catalogue, level: Level, title: str, parent_title: str | None) -> None:
    """Refuse a new title unless it is a preferred term, where a vocabulary governs the level.

    A folder's title may go on after the term, following a colon or a dash.
    """
    vocabulary = next((v for v in catalogue.vocabularies.values() if level in v.titles), None)
    if vocabulary is None:
        return
    thesaurus, typed = catalogue.thesaurus(vocabulary.key), title
    if level is Level.FOLDER:
        starts = [title[: found.start()] for found in _BEFORE_FREE_TEXT.finditer(title)] + [title]
        typed = next((each for each in reversed(starts) if thesaurus.meanings(each)), starts[0])
    rule = f"The titles of {level.plural} come from {vocabulary.name}"
    try:
        term = thesaurus.preferred(typed)
    except Invalid as error:
        raise Invalid(f"{rule}: {error}") from error
    if name_key(term) != name_key(typed):
        raise Invalid(f"{rule}: use {quoted(term)} in place of {quoted(typed)}.")
    above = thesaurus.find(parent_title or "")
    if (
        vocabulary.follows_hierarchy
        and above
        and term not in thesaurus.below(above.use or above.name)
    ):
        raise Invalid(f"{rule}: {quoted(term)} is not a narrower term of {quoted(above.name)}.")
