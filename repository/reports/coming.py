"""What falls due for review, export, transfer or destruction in a period."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import date

from repository.fileplan.homes import whereabouts
from repository.reports.asking import DATES, Asked, Parameter
from repository.reports.outlooks import falling_due, link_to
from repository.reports.series import series
from repository.reports.shape import (
    NO_PAPER,
    PAPER,
    RETENTION,
    Column,
    Form,
    Line,
    Report,
    with_total,
)
from repository.retention.model import Action
from repository.work import Work

_NARROWING = (Parameter.ACTION, Parameter.SCHEDULE, Parameter.SECTION)
_NEXT_YEAR = {Parameter.PERIOD: "next-12-months"}
_AMOUNT = (Column("Records", Form.COUNT), Column("Size", Form.BYTES))


def _each(work: Work, asked: Asked) -> Iterator[Line]:
    for each, volumes in falling_due(work, asked):
        what = each.target.label, each.target.kind.value, each.action, each.due_on
        why = each.chain[0].schedule.label, "own" if each.is_own else "inherited"
        amount = sum(v.records for v in volumes), sum(v.size for v in volumes)
        folder, part, held = each.target.folder, each.target.part, "held" if each.is_held else None
        paper = (folder.medium.stored, whereabouts(work, folder, part)) if folder else NO_PAPER
        yield Line((*what, *why, held, *amount, *paper), link_to(each.target))


def _over_time(work: Work, asked: Asked) -> Iterator[Line]:
    width = len(OVER_TIME.columns) - 1
    days: dict[date, list[int]] = defaultdict(lambda: [0] * width)
    for each, volumes in falling_due(work, asked):
        amount = sum(v.records for v in volumes), sum(v.size for v in volumes)
        numbers = (*(each.action is action for action in Action), each.is_held, *amount)
        sums = days[each.due_on or date.max]
        sums[:] = (a + b for a, b in zip(sums, numbers, strict=True))
    return series(asked, days.items(), width)


def _by_type(work: Work, asked: Asked) -> Iterator[Line]:
    records: Counter[tuple[str, str, str]] = Counter()
    sizes: Counter[tuple[str, str, str]] = Counter()
    for each, volumes in falling_due(work, asked):
        for volume in volumes:
            key = str(each.action), volume.record_type, volume.media_type
            records[key] += volume.records
            sizes[key] += volume.size
    return with_total(Line((*key, records[key], sizes[key])) for key in sorted(records))


OVER_TIME = Report(
    "coming-disposals",
    RETENTION,
    "Coming disposals",
    "How many folders, parts and single records fall due for each action, and what is in them.",
    [
        Column("Period"),
        *(Column(action.title(), Form.COUNT, charted=True) for action in Action),
        Column("Of which held", Form.COUNT),
        *_AMOUNT,
    ],
    _over_time,
    [*DATES, Parameter.BY, *_NARROWING],
    _NEXT_YEAR,
)
DUE = Report(
    "due",
    RETENTION,
    "What falls due",
    "Each folder, part and single record whose next step is due in the period. "
    "For what is due already, choose the period “Until today”.",
    [
        Column("Title"),
        Column("Level", Form.KEYWORD),
        Column("Action", Form.KEYWORD),
        Column("Due", Form.DAY),
        Column("Schedule"),
        Column("Allocation", Form.KEYWORD),
        Column("Hold", Form.KEYWORD),
        *_AMOUNT,
        *PAPER,
    ],
    lambda work, asked: with_total(_each(work, asked)),
    [*DATES, *_NARROWING],
    _NEXT_YEAR,
)
BY_TYPE = Report(
    "due-by-type",
    RETENTION,
    "What falls due, by type",
    "The number and size of the records that fall due in the period, by record type and format.",
    [
        Column("Action", Form.KEYWORD),
        Column("Record type"),
        Column("Format", Form.MEDIA_TYPE),
        *_AMOUNT,
    ],
    _by_type,
    [*DATES, *_NARROWING],
    _NEXT_YEAR,
)
