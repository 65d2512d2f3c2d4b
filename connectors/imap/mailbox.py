"""What a source's URL says: which mailbox, how to sign in, and which folders."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from threading import Event
from typing import Protocol
from urllib.parse import unquote, urlsplit

from connectors.hosts import is_loopback
from connectors.imap.google import GoogleTokens
from connectors.interface import Account, Form, Invalid, Option, Options, SignInPrompt
from connectors.mailboxes import MAILBOX_OPTIONS, After, MailboxChoices
from connectors.microsoft import MICROSOFT_OPTIONS, Registration, Tokens
from repository.text import one_line

_OPTIONS_BY_AUTH = {
    "password": (),
    "microsoft": tuple(each for each in MICROSOFT_OPTIONS if each.name != "ca_file"),
    "google": (Option("redirect_port", "Sign-in port", "For Google. Default: any free port"),),
}

FORM = Form(
    title="Mailbox over IMAP",
    host="Mail server",
    user="Username",
    needs_user=True,
    path="Mailbox folder",
    secret="Password, client secret or key file",
    options=(
        Option("auth", "Sign in with", choices=tuple(_OPTIONS_BY_AUTH)),
        *MAILBOX_OPTIONS,
        Option("poll", "Look every", "Seconds, for folders that IDLE does not cover. Default: 5"),
        Option("ca_file", "Certificate authority", "A PEM file of a private authority to trust"),
        *(option for options in _OPTIONS_BY_AUTH.values() for option in options),
    ),
)


class TokenSource(Protocol):
    def get(self) -> str: ...
    def discard(self) -> None: ...
    def sign_in(self, prompt: Callable[[SignInPrompt], None], stop: Event) -> None: ...
    def close(self) -> None: ...


@dataclass(frozen=True, slots=True)
class Mailbox:
    host: str
    port: int
    user: str
    implicit_tls: bool
    ca_file: str | None
    choices: MailboxChoices
    poll_seconds: float
    #: None if it is the password that signs in.
    tokens: TokenSource | None
    password: str | None = field(repr=False)

    @classmethod
    def of(cls, account: Account) -> "Mailbox":
        url = urlsplit(account.url, allow_fragments=False)
        if not url.hostname or not url.username:
            raise Invalid("A mailbox's URL names the user and the host: imaps://user@host/INBOX")
        options = Options(url.query, FORM.options)
        user = one_line(unquote(url.username))
        folder = one_line(unquote(url.path)).strip("/") or "INBOX"
        choices = MailboxChoices.of(folder, options, account.also_watch)
        if choices.after is After.FLAG and not _is_flag(choices.flag):
            raise Invalid(
                "Over IMAP, 'flag' is \\Seen, \\Flagged, or one word of ASCII letters, digits "
                "and _ $ . -"
            )
        return cls(
            host=url.hostname,
            port=url.port or (993 if url.scheme == "imaps" else 143),
            user=user,
            implicit_tls=url.scheme == "imaps",
            ca_file=options.text("ca_file"),
            choices=choices,
            poll_seconds=max(options.seconds("poll", 5), 0.5),
            tokens=_tokens(account, user, options),
            password=account.password,
        )

    @property
    def server(self) -> str:
        return f"{self.host}:{self.port}"

    @property
    def is_local(self) -> bool:
        return is_loopback(self.host)


def _is_flag(text: str) -> bool:
    return re.fullmatch(r"(?ia)\\Seen|\\Flagged|[\w$.-]+", text) is not None


def _tokens(account: Account, user: str, options: Options) -> TokenSource | None:
    auth = options.choice("auth")
    for other, theirs in _OPTIONS_BY_AUTH.items():
        for option in theirs:
            # Otherwise a client secret would be sent to the mail server as a password.
            if other != auth and not option.choices and options.text(option.name):
                raise Invalid(f"The option '{option.name}' goes with auth={other}.")
    if auth == "google":
        return GoogleTokens(account, user, options.text("ca_file"), _redirect_port(options))
    if auth == "microsoft":
        registration = Registration.of(options)
        host = registration.cloud.outlook_host
        delegating = "outlook.office.com" if options.choice("cloud") == "global" else host
        return Tokens(
            registration,
            account,
            app_scope=f"https://{host}/.default",
            delegated_scopes=[f"https://{delegating}/IMAP.AccessAsUser.All"],
        )
    return None


def _redirect_port(options: Options) -> int:
    port = options.text("redirect_port") or "0"
    if not re.fullmatch(r"[0-9]{1,5}", port) or int(port) > 65_535:
        raise Invalid("The option 'redirect_port' takes a port number.")
    return int(port)
