"""Sends each alert once by each way that is set up, and raises those for stale sources."""

import logging
from collections.abc import Callable, Collection
from dataclasses import dataclass
from datetime import datetime

from gateway.notices import mail_notice, post_notice
from gateway.settings import Settings
from gateway.views.sources import summary_of
from repository.errors import GatewayError
from repository.sources.health import alert_for_stale, newly_stale, note_told
from repository.sources.registry import Source, list_sources
from repository.store import Repository
from repository.text import utc_text
from repository.work import Actor

log = logging.getLogger(__name__)

DAMAGE = (
    "A check found stored content, metadata or audit events that have been altered or lost. "
    "Run `capture-gateway verify` to name them."
)


@dataclass(frozen=True, slots=True)
class Alert:
    kind: str
    subject: str
    text: str
    at: datetime | None
    #: It can name paths, mailboxes and folders, so it goes only to standard error.
    detail: str = ""
    source: str | None = None


def integrity_alert(at: datetime) -> Alert:
    return Alert("integrity", "a check failed", DAMAGE, at)


class Messenger:
    """For one round of alerts. A way that fails is left until the next, so none waits for it."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._troubles: list[GatewayError] = []
        self.ways: dict[str, Callable[[Alert], None]] = {"log": self._log}
        self.ways |= {"webhook": self._post} if settings.alert_webhook else {}
        self.ways |= {"mail": self._mail} if settings.alert_to else {}

    def send(self, alert: Alert, told: Collection[str]) -> list[str]:
        """By each way that is not in `told`. Returns those by which it went."""
        went = []
        for name in [name for name in self.ways if name not in told]:
            try:
                self.ways[name](alert)
                went.append(name)
            except GatewayError as error:
                self._troubles.append(error)
                del self.ways[name]
        return went

    def raise_trouble(self) -> None:
        if self._troubles:
            raise self._troubles[0]

    def _log(self, alert: Alert) -> None:
        words = f"{alert.text} {alert.detail}".strip()
        log.error("%s", words, extra={"public": alert.text, "is_alert": True})

    def _post(self, alert: Alert) -> None:
        body = {"text": alert.text, "alert": alert.kind, "at": alert.at and utc_text(alert.at)}
        about = {"source": alert.source} if alert.source else {}
        post_notice("alert", self._settings.alert_webhook, body | about)

    def _mail(self, alert: Alert) -> None:
        page = "Sources" if alert.source else "Status"
        text = f"{alert.text}\n\nThe {page} page, under Manage, says more.\n"
        mail_notice("alert", self._settings, self._settings.alert_to, alert.subject, text)


def attend_to_alerts(repository: Repository, settings: Settings) -> None:
    """Raises if an alert could not be sent, which the next call then tries again."""
    actor, messenger = Actor.service(), Messenger(settings)
    with repository.exclusively("alerts"):
        with repository.read(actor) as work:
            any_stale = bool(newly_stale(work, settings.stale_after))
        if any_stale:
            with repository.write(actor) as work:
                alert_for_stale(work, settings.stale_after)
        with repository.read(actor) as work:
            alerted = [each for each in list_sources(work) if each.alert]
        for source in alerted:
            if told := messenger.send(_alert_of(source), source.alert_told):
                with repository.write(actor) as work:
                    note_told(work, source, told)
    messenger.raise_trouble()


def _alert_of(source: Source) -> Alert:
    subject = f"{source.name} needs attention"
    text = f"The source {subject}. {summary_of(source, None)}"
    detail = source.last_error or ""
    return Alert(str(source.alert), subject, text, source.alerted_at, detail, source.name)
