"""What a publisher asks for."""

import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import StrEnum

from repository.access.markings import get_markings
from repository.access.rule import sees_item
from repository.errors import Invalid, NotFound
from repository.metadata.catalogue import Catalogue
from repository.metadata.spelling import quoted
from repository.protection.things import Thing, thing_named, things_where
from repository.records.tables import items
from repository.text import checked_name
from repository.work import Work


class Detail(StrEnum):
    """The metadata that is not in fields."""

    REFERENCE = "reference"
    DATES = "dates"
    CREATOR = "creator"
    #: Never the blind copies.
    TRANSMISSION = "transmission"


@dataclass(frozen=True, slots=True)
class Choices:
    #: Of classes, folders and records.
    ids: Collection[str]
    title: str = "Published records"
    #: Without it, a class gives only its folders' titles, and a folder only its records'.
    contents: bool = False
    originals: bool = False
    details: Collection[str] = tuple(Detail)
    fields: Collection[str] = ("description", "keywords")
    #: The highest marking that may go in. By default the lowest of all.
    up_to: str | None = None
    #: Also what is kept to some users or groups, or is noted as not for the public.
    limited: bool = False


def checked(work: Work, choices: Choices) -> Choices:
    """With each name as it is stored."""
    for each in choices.details:
        if each not in tuple(Detail):
            raise Invalid(f"{quoted(each)} is not a detail. Choose from: {', '.join(Detail)}.")
    catalogue = Catalogue(work)
    return replace(
        choices,
        title=checked_name(choices.title, "A publication's title", field="title"),
        fields=[catalogue.field(each).key for each in choices.fields],
        up_to=get_markings(work).chosen_by(work.actor, choices.up_to),
    )


def thing_meant(work: Work, typed: str) -> Thing:
    """A class or folder by its path, a record by its number, or any of them by its id."""
    with suppress(NotFound):
        return thing_named(work, typed)
    if re.fullmatch("[0-9]{1,15}", typed.strip()):
        this = items.c.number == int(typed)
        for thing in things_where(work, "item", this, sees_item(work.actor, items)):
            return thing
    raise NotFound(f"There is no class, folder or record {quoted(typed)}.")
