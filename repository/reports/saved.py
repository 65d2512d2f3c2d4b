"""Saved reports. One holds only parameters, and shows what the person who runs it may see."""

from collections.abc import Mapping
from dataclasses import dataclass

from sqlalchemy import delete, insert, or_, select

from repository.errors import Conflict, Forbidden, NotFound
from repository.metadata.spelling import quoted
from repository.protection.things import SEES, TABLES
from repository.reports.asking import Asked, Parameter, ask, layered
from repository.reports.catalogue import REPORTS, list_reports
from repository.reports.shape import Report
from repository.reports.tables import saved_reports
from repository.search.saved import SHARING
from repository.text import checked_name, name_key
from repository.work import Event, Permission, Stamp, Work


@dataclass(frozen=True, slots=True)
class SavedReport:
    stamp: Stamp
    name: str
    report: Report
    parameters: Mapping[str, str]
    shared: bool

    @property
    def label(self) -> str:
        """Those who read the trail may not be cleared for what a name says."""
        return "A shared report" if self.shared else "A personal report"


@dataclass(frozen=True, slots=True)
class Chosen:
    """A standard report, perhaps by way of a saved one."""

    report: Report
    saved: SavedReport | None = None

    @property
    def title(self) -> str:
        return self.saved.name if self.saved else self.report.title

    def typed(self, given: Mapping[str, str]) -> dict[Parameter, str]:
        """What is given overrides what was saved. Defaults fill what is then empty."""
        taken = self.report.parameters
        own = layered(taken, self.saved.parameters if self.saved else {}, given)
        layers = (self.report.defaults, own)
        return layered(taken, *({str(k): v for k, v in each.items()} for each in layers))

    def ask(self, work: Work, given: Mapping[str, str]) -> Asked:
        return ask(work, self.typed(given))


def _is_hidden(work: Work, section_id: str | None) -> bool:
    """A section that is gone is not hidden, or nobody could delete the report."""
    return section_id is not None and any(
        work.db.scalar(select(table.c.id).where(table.c.id == section_id, ~seen(work.actor, table)))
        for table, seen in ((TABLES[kind], SEES[kind]) for kind in ("class", "folder"))
    )


def list_saved(work: Work) -> list[SavedReport]:
    """The actor's own, and then the shared ones whose section they see, each by name."""
    allowed, owner = [each.key for each in list_reports(work)], saved_reports.c.owner_number
    query = select(saved_reports).where(
        or_(owner.is_(None), owner == work.actor.user_number), saved_reports.c.report.in_(allowed)
    )
    found = (
        SavedReport(Stamp.of(r), r.name, REPORTS[r.report], r.parameters or {}, not r.owner_number)
        for r in work.db.execute(query).all()
    )
    shown = (e for e in found if not (e.shared and _is_hidden(work, e.parameters.get("section"))))
    return sorted(shown, key=lambda each: (each.shared, name_key(each.name), each.stamp.number))


def choose(work: Work, wanted: str) -> Chosen:
    """By a standard report's key, or a saved one's id or name."""
    work.require(Permission.RUN_REPORTS)
    if report := REPORTS.get(name_key(wanted)):
        work.require(report.permission)
        return Chosen(report)
    for each in list_saved(work):
        if name_key(wanted) in (each.stamp.id, name_key(each.name)):
            return Chosen(each.report, each)
    raise NotFound(f"There is no report {quoted(wanted)}.")


def _require_sharing(work: Work) -> None:
    if not work.actor.may(SHARING):
        raise Forbidden("You are not allowed to change the reports that everybody has.")


def save_report(
    work: Work, name: str, report: str, parameters: Mapping[str, str], *, shared: bool = False
) -> SavedReport:
    """The operator is not a user, so what they save is always shared."""
    chosen, name = choose(work, report), checked_name(name, "A saved report's name", field="name")
    if shared := shared or work.actor.user_number is None:
        _require_sharing(work)
    kept = chosen.ask(work, parameters).lasting
    taken = (name_key(each.name) for each in list_saved(work) if each.shared == shared)
    if name_key(name) in (*REPORTS, *taken):
        raise Conflict(f"There is a report called {quoted(name)} already. Choose another name.")
    saved = SavedReport(work.new_stamp(), name, chosen.report, kept, shared)
    owner, key = None if shared else work.actor.user_number, chosen.report.key
    row = {"owner_number": owner, "name": name, "report": key, "parameters": kept}
    work.db.execute(insert(saved_reports), saved.stamp.columns() | row)
    work.record(Event.REPORT_SAVED, saved, report=key, shared=shared)
    return saved


def delete_saved(work: Work, id_or_name: str) -> SavedReport:
    if (saved := choose(work, id_or_name).saved) is None:
        raise Conflict("A standard report cannot be deleted.")
    if saved.shared:
        _require_sharing(work)
    work.db.execute(delete(saved_reports).filter_by(number=saved.stamp.number))
    work.record(Event.REPORT_DELETED, saved, report=saved.report.key)
    return saved
