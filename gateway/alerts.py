"""Raises the alerts for stale sources, and sends each alert once by each way that is set up."""

import logging
from collections.abc import Callable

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


def attend_to_alerts(repository: Repository, settings: Settings) -> None:
    """Raises if an alert could not be sent, which the next call then tries again."""
    actor, troubles = Actor.service(), []
    channels: dict[str, Callable[[Settings, Source], None]] = {"log": _log}
    channels |= {"webhook": _post} if settings.alert_webhook else {}
    channels |= {"mail": _mail} if settings.alert_to else {}
    with repository.exclusively("alerts"):
        with repository.read(actor) as work:
            any_stale = bool(newly_stale(work, settings.stale_after))
        if any_stale:
            with repository.write(actor) as work:
                alert_for_stale(work, settings.stale_after)
        with repository.read(actor) as work:
            alerted = [each for each in list_sources(work) if each.alert]
        for source in alerted:
            told = []
            for name in [name for name in channels if name not in source.alert_told]:
                try:
                    channels[name](settings, source)
                    told.append(name)
                except GatewayError as error:
                    troubles.append(error)
                    del channels[name]  # Or each further source would wait for it too.
            if told:
                with repository.write(actor) as work:
                    note_told(work, source, told)
    if troubles:
        raise troubles[0]


def _text(source: Source) -> str:
    """Without the source's error, which can name mailboxes and folders."""
    return f"The source {source.name} needs attention. {summary_of(source, None)}"


def _log(settings: Settings, source: Source) -> None:
    words = f"{_text(source)} {source.last_error or ''}".strip()
    log.error("%s", words, extra={"public": _text(source)})


def _post(settings: Settings, source: Source) -> None:
    at = source.alerted_at and utc_text(source.alerted_at)
    body = {"text": _text(source), "source": source.name, "alert": source.alert, "at": at}
    post_notice("alert", settings.alert_webhook, body)


def _mail(settings: Settings, source: Source) -> None:
    text = f"{_text(source)}\n\nThe Sources page, under Manage, says more.\n"
    mail_notice("alert", settings, settings.alert_to, f"{source.name} needs attention", text)
