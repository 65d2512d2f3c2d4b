"""Sends a publication as a ZIP file."""

from typing import IO

from fastapi import Response

from gateway.http.caller import Caller
from gateway.http.sheets import spooled_response
from gateway.publishing.publisher import Publisher
from repository.errors import TooLarge
from repository.publishing.choices import Choices
from repository.storage.files import disk_errors

#: Drawing records takes time, and a browser or proxy does not wait for ever.
MOST_RECORDS = 500


def publication_response(caller: Caller, choices: Choices, confirmed: bool) -> Response:
    limits = caller.settings.limits
    publisher = Publisher(caller.repository, caller.actor, limits, choices, confirmed)
    if (count := len(publisher.scope.pages["item"])) > MOST_RECORDS:
        raise TooLarge(
            f"That is the content of {count:,} records, and a download can have {MOST_RECORDS}. "
            "Choose fewer, or have the operator use the command `publish`."
        )

    def write(file: IO[bytes]) -> tuple[str, str]:
        with disk_errors("hold the publication"):
            file.writelines(publisher.zipped())
        return f"{publisher.name}.zip", "application/zip"

    return spooled_response(write)
