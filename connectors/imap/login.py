"""Reaching a server and signing in. Off this machine, a secret only travels over verified TLS."""

import base64
import re
import socket
import ssl
from collections.abc import Sequence
from contextlib import suppress

from imapclient import IMAPClient, SocketTimeout
from imapclient.exceptions import IMAPClientAbortError, LoginError

from connectors.imap.errors import Refused, plain_errors, server_words, trouble_of_account
from connectors.imap.mailbox import Mailbox
from connectors.imap.replies import Replies, read_replies
from connectors.interface import CredentialError, SourceError
from repository.errors import cause_of

_TIMEOUT = SocketTimeout(connect=15, read=60)
_NOT_THE_CREDENTIALS = re.compile(
    r"(?i)\[(UNAVAILABLE|LIMIT|INUSE|SERVERBUG)\]|too many simultaneous|number of connections"
)


class _Client(IMAPClient):  # type: ignore[misc]
    def _poll_socket(self, sock: socket.socket, timeout: float | None = None) -> bool:
        """Have `idle_check` always read: news that came with the start of IDLE is in a buffer."""
        super()._poll_socket(sock, timeout)
        return True

    def fetch(self, uids: Sequence[int], items: Sequence[str]) -> Replies:
        """The library's own, but for how the replies are read."""
        if not uids:
            return {}
        tag = self._imap._command("UID", "FETCH", ",".join(map(str, uids)), f"({' '.join(items)})")
        status, words = self._imap._command_complete("FETCH", tag)
        self._checkok("fetch", status, words)
        replies = read_replies(self._imap._untagged_response(status, words, "FETCH")[1])
        return {uid: replies[uid] for uid in uids if uid in replies}


def connect(mailbox: Mailbox, token: str | None) -> IMAPClient:
    """A client that is signed in, with the token if there is one. Folder names are not decoded."""
    if token is None and mailbox.password is None:
        raise CredentialError("The source has no password. Give it one with `source password`.")
    starts_tls = not mailbox.implicit_tls and (not mailbox.is_local or bool(mailbox.ca_file))
    context = _tls_context(mailbox) if mailbox.implicit_tls or starts_tls else None
    client = None
    try:
        with plain_errors(mailbox):
            client = _Client(
                mailbox.host,
                mailbox.port,
                ssl=mailbox.implicit_tls,
                ssl_context=context,
                timeout=_TIMEOUT,
            )
            client.normalise_times = client.folder_encode = False
            # The library's trace would copy every message, and offer it to the log.
            client._imap.debug = 0
            if starts_tls:
                if not client.has_capability("STARTTLS"):
                    raise SourceError(f"{mailbox.server} does not offer STARTTLS. Try imaps://.")
                client.starttls(context)
            _sign_in(client, mailbox, token)
    except BaseException as error:
        if client is not None:
            disconnect(client)
        if isinstance(error, Refused):
            raise SourceError(f"{mailbox.server} refused to connect: {error.words}.") from None
        raise
    return client


def disconnect(client: IMAPClient) -> None:
    # Never CLOSE, which would purge what others have marked as deleted.
    with suppress(Exception):
        client.socket().settimeout(2)
        client.logout()
    with suppress(Exception):
        client.shutdown()


def _tls_context(mailbox: Mailbox) -> ssl.SSLContext:
    try:
        return ssl.create_default_context(cafile=mailbox.ca_file)
    except OSError as error:
        raise SourceError(f"{mailbox.ca_file} cannot be used: {cause_of(error)}.") from error


def _sign_in(client: IMAPClient, mailbox: Mailbox, token: str | None) -> None:
    user, secret = mailbox.user, token or mailbox.password or ""
    proof = f"user={user}\1auth=Bearer {token}\1\1" if token else f"\0{user}\0{secret}"
    # A second challenge holds the reason for a refusal, and wants an empty answer.
    answers = iter([proof])
    try:
        if token or (
            client.has_capability("AUTH=PLAIN") and not _suits_login(client, user, secret)
        ):
            client.sasl_login("XOAUTH2" if token else "PLAIN", lambda _: next(answers, ""))
        elif not f"{user}{secret}".isascii():
            raise CredentialError(f"{mailbox.server} takes only ASCII usernames and passwords.")
        else:
            client.login(user, secret)
        return
    except LoginError as error:
        was_dropped = isinstance(error.__context__, IMAPClientAbortError)
        words = server_words(LoginError(_without(str(error), secret, proof)))
    # Raised out here, so that it does not carry the library's error and a secret in that.
    refusal = f"{mailbox.server} refused to let {user} log in: {words}."
    if trouble := trouble_of_account(mailbox, words):
        raise trouble
    if was_dropped or _NOT_THE_CREDENTIALS.search(words):
        raise SourceError(refusal)
    advice = "that the sign-in gives IMAP access to it" if token else "the username and password"
    raise CredentialError(f"{refusal} Check {advice}.")


def _suits_login(client: IMAPClient, user: str, password: str) -> bool:
    """LOGIN cannot carry every name and password."""
    both = f"{user}{password}"
    is_plain = both.isascii() and both.isprintable() and not set(user) & set(' "\\(){%*')
    return is_plain and not client.has_capability("LOGINDISABLED")


def _without(words: str, secret: str, proof: str) -> str:
    """Some servers repeat a command that they refuse. The library may escape what they say."""
    quoted = secret.replace("\\", "\\\\").replace('"', '\\"')
    escaped = [
        each.encode().decode("latin-1").encode("unicode_escape") for each in (quoted, secret)
    ]
    forms = [base64.b64encode(proof.encode()), *(each.replace(b"'", b"\\'") for each in escaped)]
    for form in filter(None, (*map(bytes.decode, forms + escaped), quoted, secret)):
        words = words.replace(form, "…")
    return words
