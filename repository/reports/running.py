"""Running a report."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import Any

from repository.reports.asking import Asked, Parameter
from repository.reports.saved import Chosen, choose
from repository.reports.shape import Line, Report
from repository.reports.sql import sorting_on_disk
from repository.work import Event, Work


@dataclass(frozen=True, slots=True)
class Page:
    lines: list[Line]
    #: Only the last page has it.
    total: Line | None
    next_after: int | None


@dataclass(frozen=True, slots=True)
class Run:
    """Its lines can be read only while the unit of work lasts."""

    work: Work
    chosen: Chosen
    asked: Asked

    @property
    def report(self) -> Report:
        return self.chosen.report

    @property
    def details(self) -> dict[str, Any]:
        """For an event. As `other_id`, the section hides the event from those who cannot see it."""
        parameters = self.asked.lasting
        section = parameters.pop(Parameter.SECTION, None)
        named = {"other_id": section} if section else {}
        return {"report": self.report.key, "parameters": parameters, **named}

    def lines(self) -> Iterator[Line]:
        with sorting_on_disk(self.work):
            yield from self.report.lines(self.work, self.asked)

    def page(self, limit: int, after: int = 0) -> Page:
        lines, total = list(islice(self.lines(), after, after + limit + 1)), None
        if lines and lines[-1].is_total:
            total = lines.pop()
        return Page(lines[:limit], total, after + limit if len(lines) > limit else None)


def run_report(work: Work, report: str, parameters: Mapping[str, str]) -> Run:
    """`report` is a standard one's key, or a saved one's id or name."""
    chosen = choose(work, report)
    run = Run(work, chosen, chosen.ask(work, parameters))
    work.record(Event.REPORT_RUN, **run.details)
    return run
