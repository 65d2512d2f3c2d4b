"""Protective markings: an ordered list, in which clearance for one covers all below it."""

from dataclasses import dataclass

from sqlalchemy import select

from repository.access.tables import markings
from repository.errors import Forbidden, Invalid
from repository.text import name_key, one_line
from repository.work import Actor, Work


@dataclass(frozen=True, slots=True)
class Markings:
    names: tuple[str, ...]

    @property
    def lowest(self) -> str:
        return self.names[0]

    def named(self, text: str) -> str:
        name = name_key(text).replace(" ", "-")
        if name not in self.names:
            raise Invalid(
                f"There is no marking called '{one_line(text)[:60]}'. "
                f"Choose from: {', '.join(self.names)}."
            )
        return name

    def up_to(self, clearance: str) -> tuple[str, ...]:
        return self.names[: self.names.index(clearance) + 1]

    def higher(self, first: str, second: str) -> str:
        return max(first, second, key=self.names.index)

    def open_to(self, actor: Actor) -> list[str]:
        return [name for name in self.names if actor.sees_everything or name in actor.markings]

    def chosen_by(self, actor: Actor, text: str | None) -> str:
        """The marking that `actor` asked to apply. Nobody applies one above their clearance."""
        if not text:
            return self.lowest
        name = self.named(text)
        if name not in self.open_to(actor):
            raise Forbidden(f"You are not cleared for '{name}', so you cannot apply it.")
        return name


def get_markings(work: Work) -> Markings:
    return Markings(tuple(work.db.scalars(select(markings.c.name).order_by(markings.c.level))))
