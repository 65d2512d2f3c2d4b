"""Settings for mail out, and the address that its links and the add-ins point to."""

import re
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

from pydantic import BaseModel, PositiveInt, SecretStr, field_validator

from repository.errors import Invalid

if TYPE_CHECKING:
    from connectors.mailing.dispatch import PostRoom
    from connectors.mailing.server import MailServer
    from repository.work import Actor, Store

_HOST = r"(?:[A-Za-z0-9_.-]+|\[[0-9A-Fa-f:]+\])(?::\d{1,5})?"


def checked_site(url: str) -> str:
    url = url.strip().rstrip("/")
    if not re.fullmatch(rf"https?://{_HOST}", url):
        raise ValueError("give an address with no path, such as https://records.example.org")
    return url


class MailSettings(BaseModel):
    public_url: str | None = None

    mail_url: str | None = None
    mail_password: SecretStr | None = None
    mail_from: str | None = None
    mail_ca_file: Path | None = None
    mail_attachment_bytes: PositiveInt = 20 << 20

    @field_validator("public_url")
    @classmethod
    def _a_site(cls, url: str | None) -> str | None:
        return url and checked_site(url)

    @field_validator("mail_url")
    @classmethod
    def _a_mail_server(cls, url: str | None) -> str | None:
        if url is None:
            return None
        url = url.strip()
        if not re.fullmatch(rf"smtps?://(?:[^\s:/?#]+@)?{_HOST}/?", url) or urlsplit(url).port == 0:
            raise ValueError("give smtp://USER@HOST:PORT or smtps://…, without the password")
        return url

    @property
    def mail_server(self) -> "MailServer | None":
        if self.mail_url is None:
            return None
        from connectors.mailing.addresses import checked_address
        from connectors.mailing.server import MailServer

        try:
            sender = checked_address(self.mail_from or "")
        except Invalid:
            raise Invalid("Set CAPTURE_GATEWAY_MAIL_FROM to the address that sends mail.") from None
        password = self.mail_password.get_secret_value() if self.mail_password else None
        ca_file = self.mail_ca_file and self.mail_ca_file.expanduser()
        return MailServer(self.mail_url, sender, password, ca_file)

    def post_room(self, store: "Store", actor: "Actor", site: str | None = None) -> "PostRoom":
        """`site` is the address by which the caller came, for use if no public one is set."""
        from connectors.mailing.dispatch import PostRoom

        site = self.public_url or site
        return PostRoom(store, actor, self.mail_server, site, self.mail_attachment_bytes)
