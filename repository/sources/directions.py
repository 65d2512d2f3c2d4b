"""What a source is told about filing: its mapped folders, its mailboxes' owners and its rules."""

from dataclasses import asdict, dataclass, field
from typing import Any


@dataclass(frozen=True, slots=True)
class FolderMapping:
    """Mail in this mailbox folder, or below it, is declared into a folder of the file plan."""

    mailbox_folder: str
    folder_id: str
    #: None is each mailbox of the source.
    mailbox: str | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Rule:
    """It matches if each condition that it has does, and a condition if any of its patterns do."""

    name: str
    sender: tuple[str, ...] = ()
    recipient: tuple[str, ...] = ()
    subject: tuple[str, ...] = ()
    #: Each is a header's name, and perhaps a colon and a pattern for its value.
    header: tuple[str, ...] = ()
    attachment: tuple[str, ...] = ()
    min_bytes: int | None = None
    max_bytes: int | None = None

    exclude: bool = False
    folder_id: str | None = None
    marking: str | None = None
    #: A record type's key.
    record_type: str | None = None
    capture: tuple[str, ...] = ()


PATTERN_FIELDS = ("sender", "recipient", "subject", "header", "attachment")


@dataclass(frozen=True, slots=True)
class Directions:
    mappings: tuple[FolderMapping, ...] = ()
    #: A user's number, by the address of their mailbox in lower case.
    owners: dict[str, int] = field(default_factory=dict)
    #: The mailbox folder under which each owner's favourites get a folder, if they do.
    favourites_under: str | None = None
    rules: tuple[Rule, ...] = ()

    @property
    def also_watch(self) -> frozenset[str]:
        mapped = (each.mailbox_folder for each in self.mappings)
        return frozenset(filter(None, (*mapped, self.favourites_under)))

    @property
    def folder_ids(self) -> set[str]:
        of_rules = {each.folder_id for each in self.rules if each.folder_id}
        return of_rules | {each.folder_id for each in self.mappings}

    def as_json(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def of(cls, stored: dict[str, Any] | None) -> "Directions":
        if stored is None:
            return cls()
        return cls(
            tuple(FolderMapping(**each) for each in stored["mappings"]),
            stored["owners"],
            stored["favourites_under"],
            tuple(map(_rule_of, stored["rules"])),
        )


def _rule_of(stored: dict[str, Any]) -> Rule:
    fields: dict[str, Any] = {
        name: tuple(value) if isinstance(value, list) else value for name, value in stored.items()
    }
    return Rule(**fields)
