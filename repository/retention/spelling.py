"""Actions, triggers and stages as people type them."""

from typing import TypeVar

from repository.errors import Invalid
from repository.retention.model import Action, Stage, Trigger
from repository.retention.periods import months_from
from repository.text import name_key

Choice = TypeVar("Choice", Action, Trigger)


def choice_from(among: type[Choice], typed: str) -> Choice:
    """In any letter case, with spaces or hyphens."""
    try:
        return among(name_key(typed).replace(" ", "-").replace("_", "-"))
    except ValueError:
        what, choices = among.__name__.lower(), ", ".join(among)
        raise Invalid(f"The {what} cannot be '{typed[:40]}'. Choose from {choices}.") from None


def stage_from(typed: str) -> Stage:
    """As in "destroy after 7 years" or "review:18m"."""
    action, _, period = name_key(typed.replace(":", " ")).partition(" ")
    return Stage(choice_from(Action, action), months_from(period.removeprefix("after ")))
