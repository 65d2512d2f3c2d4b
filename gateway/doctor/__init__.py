"""Checks on an installation, for `doctor`, the status page and alerts.

Each module offers `CHECKS`.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from enum import IntEnum, StrEnum

from gateway.discovery import offered_by
from gateway.settings import Settings
from repository.errors import GatewayError, cause_of
from repository.store import Repository


class Verdict(StrEnum):
    OK = "ok"
    WARNING = "warning"
    PROBLEM = "problem"


@dataclass(frozen=True, slots=True)
class Finding:
    verdict: Verdict
    #: This and the advice go to administrators and into mail, so hold no path, count or title.
    summary: str
    advice: str = ""
    #: For the operator alone.
    detail: str = ""
    #: Tells apart the findings of one check.
    subject: str = ""
    check: str = ""


class Reach(IntEnum):
    """Who runs a check. Each also runs those of a higher number."""

    DOCTOR = 1
    STATUS_PAGE = 2
    ALERTS = 3


@dataclass(frozen=True, slots=True)
class Check:
    name: str
    run: Callable[[Repository, Settings], Iterable[Finding]]
    reach: Reach
    #: Whether another machine of the installation could find otherwise.
    is_local: bool = False

    def findings(self, repository: Repository, settings: Settings) -> Iterator[Finding]:
        """A check that cannot be made is a problem, and does not stop the others."""
        try:
            yield from (replace(each, check=self.name) for each in self.run(repository, settings))
        except (GatewayError, OSError) as error:
            summary = f"The {self.name} could not be checked."
            advice = "Mend the cause, which `capture-gateway doctor` names."
            yield Finding(Verdict.PROBLEM, summary, advice, cause_of(error), check=self.name)


def checks_for(reach: Reach) -> list[Check]:
    found = (check for checks in offered_by(__name__, "CHECKS") for check in checks)
    return sorted((each for each in found if each.reach >= reach), key=lambda each: each.name)


def examine(repository: Repository, settings: Settings, reach: Reach) -> Iterator[Finding]:
    """If the database does not answer, that is said once, and not by each check that needs it."""
    from gateway.doctor.storage import DATABASE, DISKS

    first = list(DATABASE.findings(repository, settings))
    yield from first
    is_down = any(each.verdict is Verdict.PROBLEM and not each.subject for each in first)
    for check in [DISKS] if is_down else checks_for(reach):
        if check is not DATABASE:
            yield from check.findings(repository, settings)
