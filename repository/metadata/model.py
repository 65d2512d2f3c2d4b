"""What can be defined. A definition is stored as JSON under these names, so they never change."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from repository.errors import Invalid
from repository.text import name_key

#: An object's values by field key, each in its one stored spelling. No entry is empty.
Values = Mapping[str, tuple[str, ...]]
#: Values as typed or sent, by field key or name: text, JSON values, dates, or lists of those.
Given = Mapping[str, object]

#: Kept among an item's values, so that its digest covers them, though they are not fields: its
#: record type unless that is the default, and which of "author" and "dated" a person supplied.
RECORD_TYPE, ENTERED = "record_type", "entered_by_hand"
DEFAULT_TYPE = "default"


class Level(StrEnum):
    CLASS = "class"
    FOLDER = "folder"
    PART = "part"
    ITEM = "item"

    @property
    def plural(self) -> str:
        return "classes" if self is Level.CLASS else f"{self}s"


class Side(StrEnum):
    ELECTRONIC = "electronic"
    PHYSICAL = "physical"


class Medium(StrEnum):
    """What a folder and its parts are made of. A hybrid is one folder that has both sides."""

    ELECTRONIC = "electronic"
    PHYSICAL = "physical"
    HYBRID = "hybrid"

    @property
    def has_paper(self) -> bool:
        return self is not Medium.ELECTRONIC

    @property
    def stored(self) -> str | None:
        """Nothing for an electronic folder, as in the stores and digests that know no other."""
        return self.value if self.has_paper else None

    @classmethod
    def named(cls, typed: str) -> "Medium":
        """In any letter case. Nothing means electronic, and "paper" physical."""
        name = name_key(typed)
        name = {"": "electronic", "paper": "physical"}.get(name, name)
        if name not in tuple(cls):
            message = f"A medium is electronic, physical or hybrid, not '{name[:40]}'."
            raise Invalid(message, field="medium")
        return cls(name)


class Kind(StrEnum):
    TEXT = "text"
    LONG_TEXT = "long-text"
    WHOLE_NUMBER = "whole-number"
    DECIMAL = "decimal"
    DATE = "date"
    YES_NO = "yes-no"
    PICK_LIST = "pick-list"
    VOCABULARY = "vocabulary"

    @property
    def is_number(self) -> bool:
        return self in (Kind.WHOLE_NUMBER, Kind.DECIMAL)

    @property
    def is_words(self) -> bool:
        return self in (Kind.TEXT, Kind.LONG_TEXT, Kind.PICK_LIST, Kind.VOCABULARY)


class InvalidFields(Invalid):
    """`faults` has a message for each key, so that a form can show it beside its field."""

    def __init__(self, faults: Mapping[str, str]) -> None:
        super().__init__(" ".join(list(faults.values())[:10]))
        self.faults = dict(faults)


@dataclass(frozen=True, slots=True)
class Field:
    key: str
    name: str
    kind: Kind = Kind.TEXT
    levels: tuple[Level, ...] = (Level.ITEM,)
    hint: str = ""
    repeatable: bool = False
    #: For classes and folders. For items, each record type decides.
    mandatory: bool = False
    inherited: bool = False
    #: Nobody can amend it on a record.
    fixed: bool = False
    #: If any are named, amending it takes one of these roles as well as the usual permission.
    amended_by: tuple[str, ...] = ()
    pattern: str = ""
    choices: tuple[str, ...] = ()
    vocabulary: str = ""
    default: tuple[str, ...] = ()
    retired: bool = False
    #: The property of an item's file that fills it at declaration, if it has no value by then.
    from_property: str = ""
    #: Among folders and parts, only those with this side have it. A hybrid has both.
    only_for: Side | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "kind", Kind(self.kind))
        object.__setattr__(self, "levels", tuple(each for each in Level if each in self.levels))
        object.__setattr__(self, "only_for", Side(self.only_for) if self.only_for else None)

    def suits(self, medium: Medium | None) -> bool:
        """Always true without a medium, as for a class."""
        return self.only_for is None or medium in (None, Medium.HYBRID, self.only_for.value)


@dataclass(frozen=True, slots=True)
class RecordType:
    key: str
    name: str
    description: str = ""
    #: Field keys. Every type also has the built-in fields, as optional ones.
    mandatory: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()
    #: Who may use it. If all three are empty, everybody may.
    users: tuple[str, ...] = ()
    groups: tuple[str, ...] = ()
    roles: tuple[str, ...] = ()
    retired: bool = False
    #: Those of `groups`, in order. These are what count, since a group can be renamed.
    group_numbers: tuple[int, ...] = ()

    @property
    def is_limited(self) -> bool:
        return bool(self.users or self.groups or self.roles)


@dataclass(frozen=True, slots=True)
class Vocabulary:
    key: str
    name: str
    description: str = ""
    #: The levels whose new titles must come from it.
    titles: tuple[Level, ...] = ()
    #: A title must also be a narrower term of its class's title, where that is a term.
    follows_hierarchy: bool = False

    def __post_init__(self) -> None:
        object.__setattr__(self, "titles", tuple(each for each in Level if each in self.titles))


@dataclass(frozen=True, slots=True)
class Term:
    name: str
    note: str = ""
    #: The preferred term, if this is not one.
    use: str = ""
    broader: tuple[str, ...] = ()
    related: tuple[str, ...] = ()
    #: By language code.
    translations: Mapping[str, str] = field(default_factory=dict)
    retired: bool = False
