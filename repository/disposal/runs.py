"""Finding and saving runs. One shows only to those who see, or saw, all that it tells of."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, replace
from datetime import date, datetime
from typing import Any

from sqlalchemy import (
    ColumnElement,
    Row,
    and_,
    func,
    insert,
    select,
    true,
    union_all,
    update,
)

from repository.audit.sight import sees_run
from repository.disposal.model import Bag, Deed, Entry, Outcome, Run, State, Step
from repository.disposal.tables import entries, runs
from repository.erasure.paper import PaperConfirmation
from repository.errors import Conflict, NotFound
from repository.fileplan.classes import require_somewhere
from repository.fileplan.tables import folders, parts
from repository.metadata.model import Medium
from repository.records.tables import items
from repository.retention.model import Action, Kind
from repository.storage.schema import in_groups
from repository.text import one_line, utc_text
from repository.work import Permission, Stamp, Work

_STANDING = {
    State.PROPOSED: "has not been confirmed yet",
    State.CONFIRMED: "has been confirmed once",
    State.RUNNING: "is being carried out",
    State.AWAITING_PAPER: "is waiting for its paper to be dealt with",
    State.AWAITING_RECEIPT: "is waiting for the receipt of its bag",
    State.FINISHED: "has finished",
    State.CANCELLED: "was cancelled",
}
#: A condition on entries.
AWAITS_PAPER = and_(
    entries.c.outcome == Outcome.WAITING.value,
    entries.c.medium.is_not(None),
    entries.c.paper.is_(None),
)


def runs_where(work: Work, *conditions: ColumnElement[bool], limit: int | None = None) -> list[Run]:
    """Newest first. Neither the access rule nor any permission is applied."""
    query = select(runs).where(*conditions).order_by(runs.c.number.desc()).limit(limit)
    return [
        Run(
            Stamp.of(row),
            State(row.state),
            tuple(
                Step(
                    Deed(each["deed"]), each["by"], datetime.fromisoformat(each["at"]), each["note"]
                )
                for each in row.steps or ()
            ),
            row.bag and Bag(**row.bag | {"made_at": datetime.fromisoformat(row.bag["made_at"])}),
        )
        for row in work.db.execute(query)
    ]


def list_runs(work: Work, *, after: int | None = None, limit: int | None = None) -> list[Run]:
    """Newest first. `after` is the number of a run."""
    _require_reader(work)
    onward = true() if after is None else runs.c.number < after
    return runs_where(work, onward, sees_run(work.actor, runs.c.id), limit=limit)


def open_runs(work: Work, limit: int) -> list[Run]:
    """Those that are not over, newest first."""
    _require_reader(work)
    is_open = runs.c.state.in_([each for each in State if not each.is_over])
    return runs_where(work, is_open, sees_run(work.actor, runs.c.id), limit=limit)


def get_run(work: Work, run_id: str) -> Run:
    _require_reader(work)
    if found := runs_where(work, runs.c.id == one_line(run_id), sees_run(work.actor, runs.c.id)):
        return found[0]
    raise NotFound("There is no such disposal run.")


def _require_reader(work: Work) -> None:
    if not work.actor.may(Permission.READ_AUDIT):
        require_somewhere(work, Permission.DISPOSE)


def run_to_change(work: Work, run_id: str, *states: State) -> Run:
    """It must be in one of `states`, or with none given must not be over."""
    require_somewhere(work, Permission.DISPOSE)
    run = get_run(work, run_id)
    if run.state.is_over or (states and run.state not in states):
        raise Conflict(f"{run.label} {_STANDING[run.state]}.")
    return run


def save_run(work: Work, run: Run, **changes: Any) -> Run:
    run = replace(run, stamp=run.stamp._replace(**work.modified()), **changes)
    steps = [asdict(each) | {"at": utc_text(each.at)} for each in run.steps]
    bag = run.bag and asdict(run.bag) | {"made_at": utc_text(run.bag.made_at)}
    this = update(runs).filter_by(number=run.stamp.number)
    work.db.execute(this.values(state=run.state.value, steps=steps, bag=bag, **work.modified()))
    return run


def take_step(work: Work, run: Run, deed: Deed, state: State, note: str | None = None) -> Run:
    """What follows is done with this actor's rights, by whichever process does it."""
    this = update(runs).filter_by(number=run.stamp.number)
    work.db.execute(this.values(user_number=work.actor.user_number))
    step = Step(deed, work.actor.name, work.now, note)
    return save_run(work, run, state=state, steps=(*run.steps, step))


def _entry_of(row: Row[*tuple[Any, ...]]) -> Entry:
    typed = {
        "kind": Kind(row.kind),
        "action": Action(row.action),
        "due_on": date.fromisoformat(row.due_on),
        "cautions": row.cautions or {},
        "outcome": Outcome(row.outcome),
        "medium": row.medium and Medium(row.medium),
        "paper": row.paper
        and PaperConfirmation(**row.paper | {"at": datetime.fromisoformat(row.paper["at"])}),
    }
    return Entry(**{name: typed.get(name, getattr(row, name)) for name in Entry.__slots__})


def entries_of(
    work: Work, run: Run, *conditions: ColumnElement[bool], after: int = 0, limit: int | None = None
) -> list[Entry]:
    """In the order in which they are carried out. `after` is a position."""
    query = select(entries).filter_by(run_number=run.stamp.number).where(*conditions)
    query = query.where(entries.c.position > after).order_by(entries.c.position).limit(limit)
    return list(map(_entry_of, work.db.execute(query)))


def waiting_entries(work: Work, run: Run) -> list[Entry]:
    return entries_of(work, run, entries.c.outcome == Outcome.WAITING.value)


def still_standing(work: Work, some: Sequence[Entry]) -> set[str]:
    """The ids of the subjects of a page of entries that have not been erased since."""
    ids = [each.subject_id for each in some]
    found = (select(table.c.id).where(table.c.id.in_(ids)) for table in (folders, parts, items))
    return set(work.db.scalars(union_all(*found)))


def tally_of(work: Work, run: Run) -> Iterator[tuple[Action, Outcome, int]]:
    """How many entries there are with each action and outcome."""
    by = (entries.c.action, entries.c.outcome)
    query = select(*by, func.count()).filter_by(run_number=run.stamp.number).group_by(*by)
    for action, outcome, count in work.db.execute(query.order_by(*by)):
        yield Action(action), Outcome(outcome), count


def entry_json(entry: Entry) -> dict[str, Any]:
    words = {name: str(getattr(entry, name)) for name in ("kind", "action", "due_on", "outcome")}
    paper = entry.paper and asdict(entry.paper) | {"at": utc_text(entry.paper.at)}
    return asdict(entry) | words | {"medium": entry.medium and entry.medium.value, "paper": paper}


def insert_entries(work: Work, run: Run, new: Sequence[Entry]) -> None:
    for group in in_groups(new):
        rows = [entry_json(each) | {"run_number": run.stamp.number} for each in group]
        work.db.execute(insert(entries), rows)


def save_entry(work: Work, run: Run, entry: Entry, **changes: Any) -> None:
    """Only while it is waiting, so that what has been settled meanwhile stands."""
    key = {"run_number": run.stamp.number, "position": entry.position}
    values = entry_json(replace(entry, **changes))
    this = update(entries).filter_by(**key, outcome=Outcome.WAITING.value)
    work.db.execute(this.values({name: values[name] for name in changes}))
