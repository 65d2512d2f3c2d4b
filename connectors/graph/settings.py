"""What a `graph://` URL says."""

import re
from dataclasses import dataclass
from urllib.parse import unquote, urlsplit

from connectors.interface import Account, Form, Invalid, Option, Options
from connectors.mailboxes import MAILBOX_OPTIONS, After, MailboxChoices
from connectors.microsoft import MICROSOFT_OPTIONS, Registration
from connectors.microsoft.registration import host_option
from repository.text import one_line

FORM = Form(
    title="Microsoft 365",
    host="Mailbox address",
    path="Folder",
    secret="Client secret, or certificate and key (none if a person will sign in)",
    options=(
        Option("mailbox", "More mailboxes", "Addresses of users or shared mailboxes", repeats=True),
        *MAILBOX_OPTIONS,
        *MICROSOFT_OPTIONS,
        Option("graph_host", "Graph host", "Only to replace the cloud's own: HOST or HOST:PORT"),
    ),
)


def _address(text: str) -> str:
    if not re.fullmatch(r"[^\s@/\\,;:<>]+@[^\s@/\\,;:<>]+", text):
        raise Invalid(
            f"'{text}' is not a mailbox's address. Give one such as ana@example.org, "
            "and each further one in an option mailbox=ADDRESS of its own."
        )
    return text.lower()


@dataclass(frozen=True, slots=True)
class Settings:
    #: Addresses in lower case, each once.
    mailboxes: tuple[str, ...]
    choices: MailboxChoices
    registration: Registration
    graph_host: str

    @classmethod
    def of(cls, account: Account) -> "Settings":
        url = urlsplit(account.url, allow_fragments=False)
        options = Options(url.query, FORM.options)
        given = [one_line(unquote(url.netloc)), *options.texts("mailbox")]
        if not any(given):
            raise Invalid("The URL must name a mailbox: graph://ana@example.org/Inbox")
        folder = one_line(unquote(url.path)).strip("/") or "Inbox"
        choices = MailboxChoices.of(folder, options, account.also_watch)
        if choices.after is After.FLAG and set(choices.flag) & set(",;"):
            raise Invalid("Outlook allows no comma or semicolon in the name of a category.")
        registration = Registration.of(options)
        return cls(
            mailboxes=tuple(dict.fromkeys(_address(each) for each in given if each)),
            choices=choices,
            registration=registration,
            graph_host=host_option(options, "graph_host") or registration.cloud.graph_host,
        )
