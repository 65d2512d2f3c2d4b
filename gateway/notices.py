"""Tells the world outside something, by a web hook or by mail. A failure is a `GatewayError`."""

import logging
from collections.abc import Mapping

from pydantic import SecretStr

from gateway.settings import Settings
from repository.errors import GatewayError

log = logging.getLogger(__name__)

_TIMEOUT_SECONDS = 10


def post_notice(what: str, url: SecretStr | None, body: Mapping[str, object]) -> None:
    """`what` names it in an error: "alert", say."""
    import httpx

    try:
        address = url.get_secret_value() if url else ""
        reply = httpx.post(address, json=body, timeout=_TIMEOUT_SECONDS)
    except (httpx.HTTPError, httpx.InvalidURL) as error:
        raise GatewayError(f"The {what} webhook failed: {type(error).__name__}.") from error
    if not reply.is_success:
        raise GatewayError(f"The {what} webhook answered {reply.status_code}.")


def mail_notice(what: str, settings: Settings, to: str | None, subject: str, text: str) -> None:
    """To each address by itself, so that a wrong one keeps it from nobody else."""
    from email.message import EmailMessage
    from email.policy import SMTP
    from email.utils import formatdate, make_msgid

    from connectors.mailing.addresses import addresses_in
    from connectors.mailing.server import NotSent

    if (server := settings.mail_server) is None:
        raise GatewayError(
            f"{what.capitalize()}s cannot be mailed until CAPTURE_GATEWAY_MAIL_URL is set."
        )
    recipients, failures = addresses_in([to or ""]), []
    message = EmailMessage(SMTP.clone(cte_type="7bit"))
    message["From"], message["To"] = server.sender, ", ".join(recipients)
    message["Subject"] = f"Capture Gateway: {subject}"
    message["Date"], message["Auto-Submitted"] = formatdate(usegmt=True), "auto-generated"
    message["Message-ID"] = make_msgid(domain=server.sender.rpartition("@")[2])
    message.set_content(text)
    for each in recipients:
        try:
            server.deliver([each], message.as_bytes())
        except NotSent as error:
            failures.append(f"The {what} could not be mailed to {each}. {error}")
    if failures and len(failures) == len(recipients):
        raise GatewayError(failures[0])
    for failure in failures:
        log.error("%s", failure)
