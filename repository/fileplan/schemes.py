"""Classification schemes. Every store has the default one, whose paths need no scheme in front."""

from dataclasses import dataclass

from sqlalchemy import ColumnElement, select

from repository.errors import NotFound
from repository.fileplan.naming import Naming
from repository.fileplan.paths import AFTER_SCHEME
from repository.fileplan.tables import schemes
from repository.text import name_key, one_line
from repository.work import Stamp, Work

DEFAULT = 0


@dataclass(frozen=True, slots=True)
class Scheme:
    stamp: Stamp
    name: str
    naming: Naming

    @property
    def label(self) -> str:
        return self.name

    @property
    def is_default(self) -> bool:
        return self.stamp.number == DEFAULT

    @property
    def prefix(self) -> str:
        """What the paths in it start with."""
        return "" if self.is_default else f"{self.name}{AFTER_SCHEME}"


def list_schemes(work: Work, *conditions: ColumnElement[bool]) -> list[Scheme]:
    """The default one comes first."""
    rows = work.db.execute(select(schemes).where(*conditions).order_by(schemes.c.number))
    return [Scheme(Stamp.of(row), row.name, Naming.of(row.naming)) for row in rows]


def scheme_numbered(work: Work, number: int = DEFAULT) -> Scheme:
    return list_schemes(work, schemes.c.number == number)[0]


def get_scheme(work: Work, id_or_name: str | None) -> Scheme:
    """The default scheme, if none is named."""
    if not id_or_name:
        return scheme_numbered(work)
    meant = (schemes.c.id == one_line(id_or_name)) | (schemes.c.name_key == name_key(id_or_name))
    if found := list_schemes(work, meant):
        return found[0]
    raise NotFound(f"There is no scheme called {one_line(id_or_name)[:60]}.")


def split_scheme(work: Work, first_title: str) -> tuple[Scheme | None, str]:
    """The scheme that a path's first segment names, if any, and the title that follows it."""
    name, mark, title = first_title.partition(AFTER_SCHEME)
    found = list_schemes(work, schemes.c.name_key == name_key(name)) if mark else []
    return (found[0], title.strip()) if found else (None, first_title)
