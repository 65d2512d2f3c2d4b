"""Tests of a folder's or part's medium, and of where its paper is kept."""

from functools import partial

from sqlalchemy import ColumnElement, func, select

from repository.fileplan.tables import folders, parts
from repository.locations.finding import list_locations, location_key
from repository.locations.tables import locations
from repository.metadata.model import Medium
from repository.search import elements
from repository.search.elements import Condition, Tests, among, having_words
from repository.search.syntax import Term
from repository.work import Work

_MEDIA = {each.value: (each,) for each in Medium} | {"paper": (Medium.PHYSICAL, Medium.HYBRID)}


def _of_medium(term: Term) -> Condition:
    wanted = [each.value for each in elements.chosen(term, _MEDIA)]
    return func.coalesce(folders.c.medium, Medium.ELECTRONIC.value).in_(wanted)


def _kept(work: Work, home: ColumnElement[int], term: Term) -> Condition:
    """At or inside the location with that path, or else in one with those words in its path."""
    paths = {each.stamp.number: each.path for each in list_locations(work, with_retired=True)}
    key = f"{location_key(term.text)}/"
    exact = {number for number, path in paths.items() if f"{location_key(path)}/".startswith(key)}
    return home.is_not(None) & among(home, exact or having_words(term, paths.items()))


def part_paper_tests(work: Work) -> Tests:
    def of_folder(condition: Condition) -> Condition:
        return parts.c.folder_number.in_(select(folders.c.number).where(condition).correlate(None))

    def kept(term: Term) -> Condition:
        own, at = parts.c.location_number, partial(_kept, work, term=term)
        return at(own) | (own.is_(None) & of_folder(at(folders.c.location_number)))

    return {"medium": lambda term: of_folder(_of_medium(term)), "location": kept}


def folder_paper_tests(work: Work) -> Tests:
    def kept(term: Term) -> Condition:
        apart = select(parts.c.folder_number).where(_kept(work, parts.c.location_number, term))
        return _kept(work, folders.c.location_number, term) | folders.c.number.in_(apart)

    return {"medium": _of_medium, "location": kept}


def location_texts(work: Work) -> list[tuple[int, str | None]]:
    """The path of each location that has paper of a folder, with the folder's number."""
    homes = (
        (folders.c.number, folders.c.location_number),
        (parts.c.folder_number, parts.c.location_number),
    )
    queries = (select(of, locations.c.path).where(at == locations.c.number) for of, at in homes)
    return [(number, path) for query in queries for number, path in work.db.execute(query)]
