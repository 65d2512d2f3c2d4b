"""What an `smtp://` URL says."""

import re
from dataclasses import dataclass, field
from ipaddress import IPv4Address, IPv4Network, IPv6Address, IPv6Network, ip_network
from urllib.parse import unquote, urlsplit

from connectors.formats.limits import Limits
from connectors.interface import Account, Form, Invalid, Option, Options
from repository.text import name_key, one_line

Address = IPv4Address | IPv6Address
Network = IPv4Network | IPv6Network

FORM = Form(
    title="Mail sent to the gateway (SMTP)",
    host="Address and port to listen on",
    user="Username, if senders sign in",
    secret="Password, if senders sign in",
    options=(
        Option(
            "allow",
            "Allowed networks",
            "They send without signing in: 192.0.2.0/24, or none. Default: this machine",
            repeats=True,
        ),
        Option("recipient", "Take mail only for", "Addresses. Default: any", repeats=True),
        Option(
            "journal",
            "Journal reports",
            "Choose 'ordinary' if people send here too, since anyone can forge a report",
            choices=("unwrap", "ordinary"),
        ),
        Option("tls", "STARTTLS", choices=("offered", "required")),
        Option("cert_file", "Certificate", "A PEM file. Default: a self-signed certificate"),
        Option("key_file", "Private key", "A PEM file, unless the key is with the certificate"),
        Option("max_bytes", "Largest message", "In bytes. Default: 200 MB"),
    ),
)


@dataclass(frozen=True, slots=True, kw_only=True)
class Settings:
    host: str
    port: int
    user: str | None
    password: str | None = field(repr=False)
    networks: tuple[Network, ...]
    recipients: frozenset[str]
    unwraps_reports: bool
    requires_tls: bool
    cert_file: str | None
    key_file: str | None
    max_bytes: int

    @classmethod
    def of(cls, account: Account) -> "Settings":
        url = urlsplit(account.url, allow_fragments=False)
        if not url.hostname or not url.port or url.path.strip("/"):
            raise Invalid("A listener's URL is an address and a port: smtp://127.0.0.1:2525")
        options = Options(url.query, FORM.options)
        user = one_line(unquote(url.username or "")) or None
        networks = _networks(options.texts("allow") or ["127.0.0.0/8", "::1"])
        if not networks and user is None:
            raise Invalid("With allow=none senders must sign in, so name a user: smtp://user@…")
        if options.text("key_file") and not options.text("cert_file"):
            raise Invalid("The option key_file needs cert_file too.")
        size = options.text("max_bytes") or str(Limits().message_bytes)
        if not re.fullmatch(r"[1-9][0-9]{0,11}", size):
            raise Invalid("The option 'max_bytes' takes a whole number of bytes, such as 50000000.")
        for address in options.texts("recipient"):
            if not re.fullmatch(r"[^\s@,;<>*]+@[^\s@,;<>*]+", address):
                raise Invalid(f"'{address}' is not one address. Give recipient= for each.")
        return cls(
            host=url.hostname,
            port=url.port,
            user=user,
            password=account.password,
            networks=networks,
            recipients=frozenset(map(name_key, options.texts("recipient"))),
            unwraps_reports=options.choice("journal") == "unwrap",
            requires_tls=options.choice("tls") == "required",
            cert_file=options.text("cert_file"),
            key_file=options.text("key_file"),
            max_bytes=int(size),
        )

    @property
    def where(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"

    def allows(self, address: Address) -> bool:
        return any(address in network for network in self.networks)

    def takes_mail_for(self, address: str) -> bool:
        return not self.recipients or name_key(address) in self.recipients


def _networks(given: list[str]) -> tuple[Network, ...]:
    if [each.lower() for each in given] == ["none"]:
        return ()
    try:
        # Strictly, since 192.0.2.7/8 is more likely a slip than a wish to let in millions.
        return tuple(map(ip_network, given))
    except ValueError as error:
        raise Invalid(
            f"The option 'allow' takes one address or network, such as 192.0.2.0/24: {error}."
        ) from error
