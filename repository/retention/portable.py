"""A subject's retention as plain JSON, to take it to another installation."""

from collections.abc import Mapping
from dataclasses import asdict, replace
from datetime import date, datetime
from itertools import count
from typing import Any

from sqlalchemy import delete, insert, select

from repository.errors import Invalid
from repository.fileplan.folders import Folder
from repository.retention import activity, tables
from repository.retention.allocation import record_change, set_own
from repository.retention.external import (
    Notice,
    define_event,
    find_event,
    insert_notices,
    list_events,
)
from repository.retention.facts import FactFinder
from repository.retention.history import history_of
from repository.retention.model import Action, How, Kind, Schedule, Terms
from repository.retention.outlook import outlooks
from repository.retention.periods import checked_months
from repository.retention.progress import Review, insert_review, reviews_of
from repository.retention.rulebook import Rulebook, code_of
from repository.retention.schedules import (
    checked_terms,
    define_schedule,
    find_schedule,
    require_fit,
)
from repository.retention.targets import SCHEDULING, Target, require_on
from repository.text import name_key, one_line, utc_text
from repository.work import Permission, Work


def dump_retention(work: Work, target: Target) -> dict[str, Any]:
    """Empty entries are left out. `due_on` and `sentence` are for readers, and are not restored."""
    book = Rulebook(work)
    chain = book.chain(target)
    data: dict[str, Any] = {
        "history": [_plain(asdict(each)) for each in history_of(work, target)],
        "reviews": [_plain(asdict(each)) for each in reviews_of(work, target)],
    }
    is_own = bool(chain) and chain[0].number == target.number
    if chain and (is_own or target.kind is not Kind.PART):
        data["schedule"] = _plain(asdict(chain[0].schedule.terms))
        data["how"] = (chain[0].how if is_own else How.INHERITED).value
    if target.kind is not Kind.CLASS:
        names = {name_key(each.name): each.name for each in list_events(work)}
        finder = FactFinder(book, [target], (), names if target.kind is Kind.FOLDER else ())
        facts = finder.about(target)
        data["events"] = {names[key]: day.isoformat() for key, day in facts.events.items()}
        data["done"] = [
            _plain({**asdict(each.stage), "at": each.at})
            for each in facts.done
            if each.schedule == code_of(chain)
        ]
        data["retrieved_at"] = _plain(finder.last.get((target.number, activity.RETRIEVED)))
        if "schedule" in data:
            [outlook] = outlooks(book, [target])
            data |= {"due_on": _plain(outlook.due_on), "sentence": outlook.sentence}
    return {name: value for name, value in data.items() if value}


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _plain(each) for name, each in value.items()}
    if isinstance(value, tuple):
        return list(map(_plain, value))
    if isinstance(value, date):
        return utc_text(value) if isinstance(value, datetime) else value.isoformat()
    return str(value) if isinstance(value, str) else value


def restore_retention(work: Work, target: Target, data: Mapping[str, Any]) -> None:
    """For something that has just been imported. Missing schedules and events are defined.

    If a schedule here has the same code and another rule, the imported one gets a code of its own.
    """
    try:
        _restore(work, target, data)
    except (KeyError, TypeError, ValueError, AttributeError) as error:
        raise Invalid(f"The retention of {target.label} cannot be read: {error!r}.") from error


def _restore(work: Work, target: Target, data: Mapping[str, Any]) -> None:
    if data.keys() - {"retrieved_at"}:
        require_on(work, SCHEDULING[target.kind], target)
    mine, renamed = {"subject_number": target.number}, {}
    if "schedule" in data:
        schedule = _adopt(work, Terms.of(data["schedule"]))
        renamed[data["schedule"]["code"]] = schedule.code
        _give(work, target, schedule, How(data["how"]))
        for each in data.get("done", ()):
            stage = {"action": Action(each["action"]), "months": checked_months(each["months"])}
            done = {"schedule_number": schedule.stamp.number, "done_at": _past(work, each["at"])}
            work.db.execute(insert(tables.stages_done), mine | stage | done)
    if "history" in data:
        work.db.execute(delete(tables.allocation_history).filter_by(**mine))
    for each in data.get("history", ()):
        code, reason = each["schedule"], each["reason"]
        row = {
            "after": code and renamed.get(code, one_line(code)),
            "how": How(each["how"]).value,
            "made_at": _past(work, each["made_at"]),
            "made_by": one_line(each["made_by"]),
            "reason": reason and one_line(reason),
        }
        work.db.execute(insert(tables.allocation_history), mine | row)
    for each in data.get("reviews", ()):
        code, at = one_line(each["schedule"]), _past(work, each["reviewed_at"])
        said = one_line(each["reviewed_by"]), one_line(each["reason"])
        insert_review(work, target, Review(renamed.get(code, code), at, *said))
    if "retrieved_at" in data:
        activity.note(work, activity.RETRIEVED, [target.number], _past(work, data["retrieved_at"]))
    for name, day in data.get("events", {}).items() if target.folder else ():
        _tell(work, target.folder, name, date.fromisoformat(day))


def _past(work: Work, text: str) -> datetime:
    """A time with no zone fails the comparison, and so is refused."""
    return min(datetime.fromisoformat(text), work.now)


def _tell(work: Work, folder: Folder | None, name: str, day: date) -> None:
    work.require(Permission.NOTIFY_EVENT)
    event = find_event(work, name) or define_event(work, name)
    insert_notices(work, [Notice(work.new_stamp(), event.name, day, folder, "Imported")])


def _adopt(work: Work, terms: Terms) -> Schedule:
    if terms.event and not find_event(work, terms.event):
        define_event(work, terms.event)
    terms = checked_terms(work, terms)
    code, numbers = terms.code, count(2)
    while found := find_schedule(work, code):
        if found.terms.rule == terms.rule:
            return found
        code = f"{terms.code[:34]}-{next(numbers)}"
    return define_schedule(work, replace(terms, code=code), "Imported with records.")


def _give(work: Work, target: Target, schedule: Schedule, how: How) -> None:
    require_fit(work, schedule.terms, target.kind)
    before = code_of(Rulebook(work).chain(target))
    own = select(tables.allocations.c.kind).filter_by(subject_number=target.number)
    if not work.db.scalar(own) and (how is not How.INHERITED or before != schedule.code):
        set_own(work, [target], schedule, How.KEPT if how is How.INHERITED else how)
        record_change(work, target, before, schedule.code, inherited=False)
