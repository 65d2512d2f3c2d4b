"""Raises the alerts for stale sources, and sends each alert once by each way that is set up."""

import logging
from collections.abc import Callable

from gateway.settings import Settings
from gateway.views.sources import summary_of
from repository.errors import GatewayError
from repository.sources.health import alert_for_stale, newly_stale, note_told
from repository.sources.registry import Source, list_sources
from repository.store import Repository
from repository.text import utc_text
from repository.work import Actor

log = logging.getLogger(__name__)

_TIMEOUT_SECONDS = 10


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
    log.error("%s", f"{_text(source)} {source.last_error or ''}".strip())


def _post(settings: Settings, source: Source) -> None:
    import httpx

    url = settings.alert_webhook.get_secret_value() if settings.alert_webhook else ""
    at = source.alerted_at and utc_text(source.alerted_at)
    body = {"text": _text(source), "source": source.name, "alert": source.alert, "at": at}
    try:
        reply = httpx.post(url, json=body, timeout=_TIMEOUT_SECONDS)
    except (httpx.HTTPError, httpx.InvalidURL) as error:
        raise GatewayError(f"The alert webhook failed: {type(error).__name__}.") from error
    if not reply.is_success:
        raise GatewayError(f"The alert webhook answered {reply.status_code}.")


def _mail(settings: Settings, source: Source) -> None:
    """To each address by itself, so that a wrong one keeps the alert from nobody else."""
    from email.message import EmailMessage
    from email.policy import SMTP
    from email.utils import formatdate, make_msgid

    from connectors.mailing.addresses import addresses_in
    from connectors.mailing.server import NotSent

    if (server := settings.mail_server) is None:
        raise GatewayError("Alerts cannot be mailed until CAPTURE_GATEWAY_MAIL_URL is set.")
    recipients, failures = addresses_in([settings.alert_to or ""]), []
    message = EmailMessage(SMTP.clone(cte_type="7bit"))
    message["From"], message["To"] = server.sender, ", ".join(recipients)
    message["Subject"] = f"Capture Gateway: {source.name} needs attention"
    message["Date"], message["Auto-Submitted"] = formatdate(usegmt=True), "auto-generated"
    message["Message-ID"] = make_msgid(domain=server.sender.rpartition("@")[2])
    message.set_content(f"{_text(source)}\n\nThe Sources page, under Manage, says more.\n")
    for each in recipients:
        try:
            server.deliver([each], message.as_bytes())
        except NotSent as error:
            failures.append(f"The alert could not be mailed to {each}. {error}")
    if failures and len(failures) == len(recipients):
        raise GatewayError(failures[0])
    for failure in failures:
        log.error("%s", failure)
