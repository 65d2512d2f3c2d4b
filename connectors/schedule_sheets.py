"""Schedules as a sheet, with a row for each stage."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from connectors.sheets import Cell, Format, Table, Value, read_table, write_table
from repository.errors import Invalid
from repository.retention.importing import Imported, import_schedules
from repository.retention.model import Action, Stage, Terms, Trigger
from repository.retention.periods import months_from, period_words
from repository.retention.schedules import list_schedules
from repository.retention.spelling import choice_from
from repository.text import name_key
from repository.work import Event, Permission, Work
from repository.work.actor import Actor
from repository.work.unit import Store

_ABOUT = ("code", "name", "trigger", "event", "field", "description", "authority")
_OF_STAGES = ("action", "period", "years", "months")
_EXPORTED = ("Code", "Name", "Trigger", "Event", "Field", "Action", "Period")
_NEEDS = "Code, Name, Trigger and Action, with Period or else Years and Months"
_NUMBER = re.compile(r"[0-9]+(\.[0-9]+)?")


class _Previewed(Exception):
    """Rolls the transaction back."""


def export_sheet(work: Work, form: Format) -> bytes:
    found = [each.terms for each in list_schedules(work)]
    work.record(Event.SCHEDULE_EXPORTED, format=form.value, count=len(found))
    return write_table(form, "Schedules", (*_EXPORTED, "Description", "Authority"), _rows(found))


def _rows(found: Sequence[Terms]) -> Iterator[list[Value]]:
    for terms in found:
        start = terms.code, terms.name, terms.trigger.value, terms.event, terms.field
        for stage in terms.stages:
            period = period_words(stage.months)
            yield [*start, stage.action.value, period, terms.description, terms.authority]


def import_sheet(
    store: Store,
    actor: Actor,
    data: bytes,
    *,
    reason: str = "",
    encoding: str | None = None,
    preview: bool = False,
) -> tuple[Imported, list[str]]:
    """What was done, or with `preview` what would be, and what was assumed in reading the file."""
    with store.read(actor) as work:
        work.require(Permission.DEFINE_SCHEDULES)
    table = read_table(data, _is_header, _NEEDS, encoding=encoding or None)
    with suppress(_Previewed), store.write(actor) as work:
        known = {name_key(each.code): each.terms for each in list_schedules(work)}
        outcome = import_schedules(work, _schedules_in(table, known), reason)
        if preview:
            raise _Previewed
    return outcome, table.notes


def _is_header(cells: Sequence[str]) -> bool:
    names = set(map(name_key, cells))
    return names >= {"code", "name", "trigger", "action"} and not names.isdisjoint(_OF_STAGES[1:])


def _schedules_in(table: Table, known: dict[str, Terms]) -> dict[int, Terms]:
    """By the number of each one's first row."""
    names = list(map(name_key, table.header.texts))
    for name, written in zip(names, table.header.texts, strict=True):
        if name not in (*_ABOUT, *_OF_STAGES):
            table.notes.append(f"The column '{written[:40]}' was not read.")
        elif names.count(name) > 1:
            raise Invalid(f"Two columns are called {written}.")
    if not table.rows:
        raise Invalid("The file names the columns, but holds no schedule.")
    found: dict[str, tuple[int, Terms]] = {}
    key, faults = "", []
    for row in table.rows:
        texts = dict(zip(names, row.texts, strict=True))
        try:
            if texts["code"] or not key:
                key = name_key(texts["code"])
                _require_plain_code(row.cells[names.index("code")], known)
            first, terms = found.get(key, (row.number, None))
            terms = _agreeing(terms, texts, first) if terms else _begun(texts, known.get(key))
            found[key] = first, terms
            found[key] = first, replace(terms, stages=(*terms.stages, _stage(texts)))
        except Invalid as error:
            faults.append(f"Row {row.number}: {error}")
    if faults:
        raise Invalid(f"{' '.join(faults[:10])} Nothing was imported.")
    return dict(found.values())


def _require_plain_code(cell: Cell, known: dict[str, Terms]) -> None:
    """A spreadsheet makes 1.1 of 1.10, and 7 of 007."""
    if cell.is_as_typed or not _NUMBER.fullmatch(cell.text):
        return
    for code in known.keys() - {cell.text}:
        if _NUMBER.fullmatch(code) and Decimal(code) == Decimal(cell.text):
            raise Invalid(f"The code {cell.text} could be {code}. Format the column as text.")


def _begun(texts: dict[str, str], known: Terms | None) -> Terms:
    """What the sheet has no column for stays as it is."""
    kept = {"description": known.description, "authority": known.authority} if known else {}
    about = kept | {name: texts[name] for name in _ABOUT if name in texts}
    return Terms.of({**about, "trigger": choice_from(Trigger, texts["trigger"]), "stages": ()})


def _agreeing(terms: Terms, texts: dict[str, str], first: int) -> Terms:
    """A later stage's row repeats what the first says of the schedule, or leaves it empty."""
    for name in _ABOUT:
        if text := texts.get(name):
            said = choice_from(Trigger, text) if name == "trigger" else text
            if name_key(said) != name_key(getattr(terms, name)):
                raise Invalid(
                    f"Its {name} is not that of row {first}. Another schedule needs another code."
                )
    return terms


def _stage(texts: dict[str, str]) -> Stage:
    units = (unit for unit in ("years", "months") if texts.get(unit))
    counts = [f"{texts[unit].removesuffix('.0')} {unit}" for unit in units]
    if counts and texts.get("period"):
        raise Invalid("Give either a period, or years and months.")
    period = texts.get("period") or " ".join(counts)
    return Stage(choice_from(Action, texts["action"]), months_from(period))
