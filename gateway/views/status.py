"""The service's state, as administrators see it."""

from datetime import datetime
from typing import Self

from gateway.doctor import Reach, Verdict, examine
from gateway.http.caller import Caller
from gateway.monitoring.watch import standing_alerts
from gateway.views.base import View


class ServiceAlertView(View):
    alert: str
    text: str
    at: datetime | None


class FindingView(View):
    check: str
    verdict: Verdict
    summary: str
    advice: str


class StatusView(View):
    alerts: list[ServiceAlertView]
    #: The worst first.
    findings: list[FindingView]

    @classmethod
    def seen_by(cls, caller: Caller) -> Self:
        with caller.read() as work:
            alerts = standing_alerts(work)
            raised = [ServiceAlertView(alert=e.kind, text=e.text, at=e.at) for e in alerts]
        findings = [
            FindingView(check=e.check, verdict=e.verdict, summary=e.summary, advice=e.advice)
            for e in examine(caller.repository, caller.settings, Reach.STATUS_PAGE)
        ]
        findings.sort(key=lambda each: -list(Verdict).index(each.verdict))
        return cls(alerts=raised, findings=findings)
