"""Turns numbers for each day into a line for each day, week, month or year."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from repository.reports.asking import Asked, Parameter, reading
from repository.reports.periods import interval_for
from repository.reports.shape import Line, with_total


def series(asked: Asked, days: Iterable[tuple[date, Sequence[int]]], width: int) -> Iterator[Line]:
    """Steps in which nothing happened are there too. An open end stops where the numbers do."""
    found = list(days)
    known = [day for day, _ in found]
    first = asked.period.first or min(known, default=None)
    last = asked.period.last or max(known, default=None)
    if first is None or last is None:
        return
    with reading(Parameter.BY):
        interval = interval_for(first, last, asked.interval)
    sums = {step: [0] * width for step in interval.steps(first, last)}
    for day, numbers in found:
        step = interval.step_of(day)
        sums[step] = [a + b for a, b in zip(sums[step], numbers, strict=True)]
    yield from with_total(Line((interval.name_of(step), *each)) for step, each in sums.items())
