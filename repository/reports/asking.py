"""The parameters of reports: from what somebody typed to what it means for them today."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date
from enum import StrEnum

from sqlalchemy import or_, select

from repository.access.control_tables import access_groups, group_members, role_groups
from repository.access.markings import get_markings
from repository.access.roles import all_roles
from repository.access.rule import Condition
from repository.access.tables import user_roles, users
from repository.errors import Invalid, NotFound
from repository.fileplan.classes import class_at
from repository.fileplan.dates import day_from
from repository.metadata.catalogue import Catalogue
from repository.metadata.spelling import quoted
from repository.protection.things import Thing, get_thing, thing_named
from repository.reports.periods import NAMED, Interval, Period
from repository.retention.model import Action
from repository.retention.schedules import list_schedules
from repository.text import name_key, one_line
from repository.work import Work

_LONGEST = 2500


class Parameter(StrEnum):
    PERIOD = "period"
    FROM = "from"
    TO = "to"
    BY = "by"
    SECTION = "section"
    PER = "per"
    USER = "user"
    GROUP = "group"
    ROLE = "role"
    MARKING = "marking"
    ACTION = "action"
    SCHEDULE = "schedule"
    RECORD_TYPE = "record-type"
    BAG = "bag"
    RUN = "run"


DATES = (Parameter.PERIOD, Parameter.FROM, Parameter.TO)
PEOPLE = (Parameter.USER, Parameter.GROUP)
Typed = Mapping[Parameter, str]


class BadParameter(Invalid):
    def __init__(self, parameter: Parameter, message: str) -> None:
        super().__init__(message)
        self.parameter = parameter


@dataclass(frozen=True, slots=True)
class Asked:
    #: As typed, but tidied. A section is given by its path, and a choice in its one spelling.
    typed: Typed
    period: Period
    #: A class or a folder.
    section: Thing | None
    #: A condition on the table of users, if any users or groups were named.
    people: Condition | None

    @property
    def interval(self) -> Interval | None:
        return Interval(self.typed[Parameter.BY]) if Parameter.BY in self.typed else None

    @property
    def lasting(self) -> dict[str, str]:
        """To keep. It has the section's id, which outlives a move and tells nobody its name."""
        by_id = {Parameter.SECTION: self.section.stamp.id} if self.section else {}
        return {name.value: value for name, value in {**self.typed, **by_id}.items()}


def choices_for(work: Work, parameter: Parameter) -> Sequence[str] | None:
    """None for one that is free text."""
    if parameter is Parameter.ROLE:
        return sorted(all_roles(work))
    if parameter is Parameter.MARKING:
        return get_markings(work).open_to(work.actor)
    if parameter is Parameter.SCHEDULE:
        return sorted((each.code for each in list_schedules(work)), key=name_key)
    if parameter is Parameter.RECORD_TYPE:
        return [each.name for each in Catalogue(work).record_types.values()]
    fixed: dict[Parameter, Sequence[str]] = {
        Parameter.PERIOD: list(NAMED),
        Parameter.BY: [each.value for each in Interval],
        Parameter.ACTION: [each.value for each in Action],
        Parameter.PER: ["class", "folder"],
    }
    return fixed.get(parameter)


def layered(taken: Collection[Parameter], *layers: Mapping[str, str]) -> dict[Parameter, str]:
    """Later layers win, and an empty value takes one away. Dates and a period oust each other."""
    typed: dict[Parameter, str] = {}
    for layer in layers:
        given = {name: one_line(value) for name, value in layer.items()}
        for name in given:
            if given[name] and name not in taken:
                known = f"It takes: {', '.join(taken)}." if taken else "It takes none."
                raise Invalid(f"This report has no parameter {quoted(name)}. {known}")
        if given.get(Parameter.FROM) or given.get(Parameter.TO):
            given[Parameter.PERIOD] = ""
        elif given.get(Parameter.PERIOD):
            given |= {Parameter.FROM: "", Parameter.TO: ""}
        typed |= {each: given[each] for each in taken if each in given}
    return {each: typed[each] for each in taken if typed.get(each)}


@contextmanager
def reading(parameter: Parameter) -> Iterator[None]:
    """Lays any refusal at this parameter's door."""
    try:
        yield
    except (Invalid, NotFound) as error:
        raise BadParameter(parameter, str(error)) from error


def ask(work: Work, given: Typed) -> Asked:
    """Raises `BadParameter`. A section that the actor may not see is one that does not exist."""
    typed, section = {}, None
    for parameter, text in given.items():
        with reading(parameter):
            typed[parameter] = _tidied(work, parameter, text)
    if Parameter.SECTION in typed:
        with reading(Parameter.SECTION):
            section = _section(work, typed[Parameter.SECTION])
        typed[Parameter.SECTION] = section.label
    period = replace(_period(typed, work.today), zone=work.actor.zone)
    return Asked(typed, period, section, _people(work, typed))


def _tidied(work: Work, parameter: Parameter, text: str) -> str:
    if len(text) > _LONGEST:
        raise Invalid(f"A parameter can have {_LONGEST:,} characters at most.")
    if parameter in (Parameter.FROM, Parameter.TO):
        return day_from(text).isoformat()
    if (choices := choices_for(work, parameter)) is None:
        return text
    # Exactly first, since two schedules' codes can differ only in a space or a hyphen.
    for spelling in (name_key(text), name_key(text).replace(" ", "-")):
        for choice in choices:
            if name_key(choice) == spelling:
                return choice
    raise Invalid(f"{quoted(text)} is not a choice for '{parameter}'. Use: {', '.join(choices)}.")


def _period(typed: Typed, today: date) -> Period:
    if Parameter.PERIOD in typed:
        return NAMED[typed[Parameter.PERIOD]](today)
    first, last = (
        date.fromisoformat(typed[end]) if end in typed else None
        for end in (Parameter.FROM, Parameter.TO)
    )
    if first and last and last < first:
        raise BadParameter(Parameter.TO, f"The period would end on {last}, before it starts.")
    return Period(first, last)


def _section(work: Work, text: str) -> Thing:
    missing = Invalid(f"There is no class or folder {quoted(text)}.")
    try:
        found = thing_named(work, text)
    except NotFound:
        try:
            found = get_thing(work, class_at(work, text).stamp.id)
        except NotFound:
            raise missing from None
    if found.kind == "item":
        raise missing
    return found


def _people(work: Work, typed: Typed) -> Condition | None:
    """The users who are named, and those who are now in a named group, if only by their role."""
    conditions: list[Condition] = []
    if named := _numbers(work, Parameter.USER, typed):
        conditions.append(users.c.number.in_(named))
    if groups := _numbers(work, Parameter.GROUP, typed):
        joined = select(group_members.c.user_number).where(group_members.c.group_number.in_(groups))
        roles = select(role_groups.c.role).where(role_groups.c.group_number.in_(groups))
        by_role = select(user_roles.c.user_number).where(user_roles.c.role.in_(roles))
        conditions += [users.c.number.in_(joined), users.c.number.in_(by_role)]
    return or_(*conditions) if conditions else None


def _numbers(work: Work, parameter: Parameter, typed: Typed) -> list[int]:
    """Names are divided by commas, unless the whole text is one name."""
    if (text := typed.get(parameter)) is None:
        return []
    table = users if parameter is Parameter.USER else access_groups

    def number(name: str) -> int | None:
        query = select(table.c.number).where(table.c.name_key == name_key(name))
        found: int | None = work.db.scalar(query)
        return found

    names = [text] if number(text) else [each for each in text.split(",") if each.strip()]
    numbers = []
    for name in names or [text]:
        if (found := number(name)) is None:
            raise BadParameter(parameter, f"There is no {parameter} called {quoted(name.strip())}.")
        numbers.append(found)
    return numbers
