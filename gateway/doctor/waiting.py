"""Sources and background jobs."""

from collections.abc import Iterator

from gateway.doctor import Check, Finding, Reach, Verdict
from gateway.settings import Settings
from repository.reports.vitals import backlogs, source_totals
from repository.sources.health import newly_stale
from repository.store import Repository
from repository.work import Actor

_DAY = 86_400


def _sources(repository: Repository, settings: Settings) -> Iterator[Finding]:
    with repository.read(Actor.service()) as work:
        totals, stale = source_totals(work), newly_stale(work, settings.stale_after)
    states = totals.states
    detail = ", ".join(f"{count:,} {state}" for state, count in states.items()) + "."
    advice = "The Sources page, or `capture-gateway source status`, says which and why."
    if states["alerted"]:
        yield Finding(Verdict.PROBLEM, "A source needs attention.", advice, detail)
    elif stale:
        advice = f"See that `serve` or a worker is running. {advice}"
        yield Finding(Verdict.PROBLEM, "A source has not been read lately.", advice, detail)
    elif states["failing"]:
        yield Finding(Verdict.WARNING, "A source's last pass failed.", advice, detail)
    else:
        yield Finding(Verdict.OK, "No source is failing.", detail=detail)


def _quarantine(repository: Repository, settings: Settings) -> Iterator[Finding]:
    with repository.read(Actor.service()) as work:
        waiting = source_totals(work).quarantined
    if waiting:
        advice = "Go through it with `capture-gateway quarantine list`."
        yield Finding(Verdict.WARNING, "Something waits in quarantine.", advice, f"{waiting:,}.")
    else:
        yield Finding(Verdict.OK, "The quarantine is empty.")


def _jobs(repository: Repository, settings: Settings) -> Iterator[Finding]:
    with repository.read(Actor.service()) as work:
        found = {kind: each for kind, each in backlogs(work).items() if each.waiting}
    detail = " ".join(
        f"{kind}: {each.waiting:,} waiting, {each.failing:,} failing."
        for kind, each in found.items()
    )
    if any(each.failing for each in found.values()):
        advice = "`capture-gateway jobs list` gives the errors."
        yield Finding(Verdict.PROBLEM, "Background jobs keep failing.", advice, detail)
    elif any(each.late_seconds > _DAY for each in found.values()):
        advice = "See that `serve` or a worker is running, and has Tesseract and LibreOffice."
        yield Finding(Verdict.WARNING, "Background jobs have waited over a day.", advice, detail)
    else:
        yield Finding(Verdict.OK, "No background job is failing or overdue.", detail=detail)


# Each source raises its own alert.
CHECKS = [
    Check("sources", _sources, Reach.STATUS_PAGE),
    Check("quarantine", _quarantine, Reach.DOCTOR),
    Check("jobs", _jobs, Reach.ALERTS),
]
