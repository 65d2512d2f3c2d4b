"""Sends an mbox, with its counts in a header."""

from collections.abc import Mapping
from typing import IO

from fastapi import Response

from connectors.mailing.mbox_export import export_mbox
from gateway.http.caller import Caller
from gateway.http.sheets import spooled_response
from gateway.lists.mail import mail_chosen

MBOX = "application/mbox"


def mbox_response(caller: Caller, parameters: Mapping[str, str], mail_only: bool) -> Response:
    with caller.read() as work:
        name, pages = mail_chosen(work, {k: v for k, v in parameters.items() if k != "mail_only"})
    counts: dict[str, int] = {}

    def write(file: IO[bytes]) -> tuple[str, str]:
        store, limits = caller.repository, caller.settings.limits
        counts.update(export_mbox(store, caller.actor, pages, file, limits, mail_only=mail_only))
        return f"{name}.mbox", MBOX

    response = spooled_response(write)
    response.headers["Export-Counts"] = ", ".join(f"{k}={v}" for k, v in counts.items())
    return response
