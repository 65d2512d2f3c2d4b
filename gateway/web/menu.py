"""The pages for managing things. Each module that has some lists them in its `MANAGE`."""

from dataclasses import dataclass
from functools import cache

from gateway.discovery import offered_by
from repository.work import Actor, Permission


@dataclass(frozen=True, slots=True)
class MenuEntry:
    #: The heading that it goes under: "Capture", "Records" or "People and access".
    group: str
    title: str
    address: str
    about: str
    permission: Permission


@cache
def _entries() -> list[MenuEntry]:
    return [entry for entries in offered_by("gateway.web", "MANAGE") for entry in entries]


def menu_for(actor: Actor) -> list[MenuEntry]:
    return [entry for entry in _entries() if actor.may(entry.permission)]
