"""What an `ews://` URL says."""

import re
from dataclasses import dataclass, field
from urllib.parse import unquote, urlsplit

from connectors.hosts import is_loopback
from connectors.interface import Account, Form, Invalid, Option, Options
from connectors.mailboxes import MAILBOX_OPTIONS, MailboxChoices
from repository.text import one_line

FORM = Form(
    title="Exchange Server (on premises)",
    host="Server",
    user="Account, as DOMAIN\\name or name@domain",
    needs_user=True,
    path="Folder",
    secret="Password",
    options=(
        Option("mailbox", "Mailboxes", "Their addresses. Default: the account's own", repeats=True),
        Option("access", "Access", "How the account is let in", ("delegate", "impersonation")),
        Option("auth", "Sign-in", choices=("ntlm", "basic")),
        *MAILBOX_OPTIONS,
        Option("ca_file", "Certificate authority", "A PEM file, if the authority is your own"),
        Option("transport", "Transport", "http is only for this machine", ("https", "http")),
    ),
)

_ADDRESS = re.compile(r"[^\s@,;<>\\]+@[^\s@,;<>\\]+")


@dataclass(frozen=True, slots=True, kw_only=True)
class Settings:
    server: str
    endpoint: str
    user: str
    password: str | None = field(repr=False)
    #: Addresses, in lower case.
    mailboxes: tuple[str, ...]
    impersonates: bool
    uses_ntlm: bool
    ca_file: str | None
    choices: MailboxChoices

    @classmethod
    def of(cls, account: Account) -> "Settings":
        url = urlsplit(account.url, allow_fragments=False)
        if not url.hostname or not url.username:
            raise Invalid("An Exchange URL names the account and the server: ews://user@host/Inbox")
        options = Options(url.query, FORM.options)
        transport = options.choice("transport")
        if transport == "http" and not is_loopback(url.hostname):
            raise Invalid("transport=http would expose the password, so is only for this machine.")
        folder = one_line(unquote(url.path)).strip("/") or "Inbox"
        if folder.lower().endswith("exchange.asmx"):
            raise Invalid("The URL's path is the mail folder to watch: ews://user@host/Inbox")
        user, server = one_line(unquote(url.username)), url.netloc.rpartition("@")[2].lower()
        choices = MailboxChoices.of(folder, options, account.also_watch)
        if re.search("[,;]", choices.flag):
            raise Invalid("An Exchange category cannot hold a comma or a semicolon.")
        return cls(
            server=server,
            endpoint=f"{transport}://{server}/EWS/Exchange.asmx",
            user=user,
            password=account.password,
            mailboxes=_addresses(options.texts("mailbox") or [user]),
            impersonates=options.choice("access") == "impersonation",
            uses_ntlm=options.choice("auth") == "ntlm",
            ca_file=options.text("ca_file"),
            choices=choices,
        )


def _addresses(given: list[str]) -> tuple[str, ...]:
    for address in given:
        if not address.isascii() or not _ADDRESS.fullmatch(address):
            raise Invalid(
                f"'{address}' is not a mailbox's address. Give each as mailbox=ana@example.org."
            )
    return tuple(dict.fromkeys(address.lower() for address in given))
