"""What a publisher's choices come to, for them to check before anything goes out."""

import hashlib
from collections import Counter
from dataclasses import dataclass, field, replace

from sqlalchemy import case, select

from repository.access.markings import get_markings
from repository.access.rule import Condition
from repository.access.sections import require_in
from repository.errors import Conflict, Invalid
from repository.fileplan.classes import require_somewhere
from repository.protection.things import TABLES, Kind, Thing, get_thing
from repository.publishing.choices import Choices, checked
from repository.publishing.screening import Screen, inside
from repository.storage.schema import in_groups
from repository.work import Permission, Work


def _by_kind() -> dict[Kind, set[int]]:
    return {kind: set() for kind in TABLES}


@dataclass(slots=True)
class Scope:
    """Numbers only, so that it is small however much is published."""

    choices: Choices
    chosen: list[Thing]
    lowest_marking: str
    #: Those that get a page, and those that are only named in a list.
    pages: dict[Kind, set[int]] = field(default_factory=_by_kind)
    titles: dict[Kind, set[int]] = field(default_factory=_by_kind)
    #: How many of all those have each marking, and how many are limited.
    markings: Counter[str] = field(default_factory=Counter)
    limited: int = 0
    #: What the publisher sees directly inside those that get pages, and does not go in.
    left_out: set[int] = field(default_factory=set)

    @property
    def needs_confirming(self) -> bool:
        return bool(self.limited or self.markings.keys() - {self.lowest_marking})

    @property
    def digest(self) -> str:
        """The same only for the same things, to be published in the same way."""
        choices = replace(self.choices, ids=(), details=(), fields=())
        sets = (
            self.choices.details,
            self.choices.fields,
            *self.pages.values(),
            *self.titles.values(),
        )
        told = choices, [sorted(map(str, each)) for each in sets], self.markings, self.limited
        return hashlib.sha256(repr(told).encode()).hexdigest()

    def holds(self, kind: Kind, number: int) -> bool:
        return number in self.pages[kind] or number in self.titles[kind]

    def require_confirmed(self, confirmed: bool) -> None:
        if self.needs_confirming and not confirmed:
            held = [f"{n:,} {m}" for m, n in self.markings.items() if m != self.lowest_marking]
            held += [f"{self.limited:,} with limited access"] * bool(self.limited)
            raise Conflict(
                f"Anyone who gets a publication can read all of it, and this has {', '.join(held)}."
                " Confirm that they may go out."
            )


def scope_of(work: Work, choices: Choices) -> Scope:
    """Something that was chosen by name and may not go in is an error. The rest are left out."""
    require_somewhere(work, Permission.PUBLISH)
    chosen = list(dict.fromkeys(get_thing(work, each) for each in choices.ids))
    if not chosen:
        raise Invalid("Choose a class, a folder or a record to publish.")
    scope = Scope(checked(work, choices), chosen, get_markings(work).lowest)
    screen = Screen(work, scope.choices)
    for thing in chosen:
        require_in(work, Permission.PUBLISH, thing)
        this = TABLES[thing.kind].c.number == thing.stamp.number
        if not _add(work, scope, screen, thing.kind, this, scope.pages):
            raise Conflict(_refusal(work, thing, scope.choices))
    waiting = set(scope.pages["class"])
    while waiting:
        waiting = {
            number
            for group in in_groups(waiting)
            for number in _add(work, scope, screen, "class", inside("class", group), scope.pages)
        }
    into = scope.pages if choices.contents else scope.titles
    for group in in_groups(scope.pages["class"]):
        _add(work, scope, screen, "folder", inside("folder", group), into)
    for group in in_groups(scope.pages["folder"]):
        _add(work, scope, screen, "item", inside("item", group), into)
    names = get_markings(work).names
    scope.markings = Counter({n: scope.markings[n] for n in names if scope.markings[n]})
    return scope


def _add(
    work: Work,
    scope: Scope,
    screen: Screen,
    kind: Kind,
    which: Condition,
    into: dict[Kind, set[int]],
) -> list[int]:
    """Returns the numbers of those that are new to the scope."""
    table, added = TABLES[kind], []
    verdicts = (case((each, 1), else_=0) for each in (screen.passes(kind), screen.is_open(kind)))
    query = select(table.c.number, table.c.marking, *verdicts).where(which, screen.seen(kind))
    for number, marking, passes, is_open in work.db.execute(query):
        if not passes:
            scope.left_out.add(number)
        elif not scope.holds(kind, number):
            added.append(number)
            into[kind].add(number)
            scope.markings[marking] += 1
            scope.limited += not is_open
    return added


def _refusal(work: Work, thing: Thing, choices: Choices) -> str:
    if thing.is_document:
        return f"'{thing.label}' is not a record yet, so it cannot be published."
    if thing.marking not in get_markings(work).up_to(choices.up_to or ""):
        return f"'{thing.label}' is marked {thing.marking}, and the limit is {choices.up_to}."
    if choices.limited:
        return f"'{thing.label}' is only in folders that are marked above {choices.up_to}."
    return (
        f"'{thing.label}' is kept to some people, or is noted as not for the public. "
        "Leave it out, or let in what has limited access."
    )
