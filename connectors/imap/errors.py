"""What has gone wrong with a server, in plain words, and how far the trouble reaches."""

import re
import ssl
from collections.abc import Iterator
from contextlib import contextmanager

from imapclient.exceptions import IMAPClientAbortError, IMAPClientError, IMAPClientReadOnlyError

from connectors.imap.mailbox import Mailbox
from connectors.interface import SourceError
from repository.errors import cause_of
from repository.text import one_line

_LONGEST_BACK_OFF_SECONDS = 3600
_GMAIL_BACK_OFF_SECONDS = 900


class Refused(SourceError):
    """The server will not do this one thing. Other folders and messages may be fine."""

    def __init__(self, words: str) -> None:
        super().__init__(f"The server refused: {words}.")
        self.words = words


class Dropped(SourceError):
    """The server hung up."""


class Expired(SourceError):
    """The connection has outlived its token, and a new one will do."""


def server_words(error: BaseException) -> str:
    """What the server said, without the wrapping that the libraries put round it."""
    words = one_line(str(error))
    words = re.sub(r"^(command: \w+ => |\w+ failed: |\w+ command error: BAD )", "", words)
    if quoted := re.match(r"""\[?b(['"])(.*)\1\]?""", words):
        words = quoted[2]
    return words.rstrip(".")[:300] or type(error).__name__


def trouble_of_account(mailbox: Mailbox, words: str) -> SourceError | None:
    """Exchange and Gmail say these things in answer to any command, whatever it was about."""
    server, busy = mailbox.server, f"{mailbox.server} asks to be left alone for a while: {words}."
    if throttled := re.search(r"(?i)request is throttled(?:\D*(\d+) milliseconds)?", words):
        seconds = min(int(throttled[1] or 60_000) / 1000, _LONGEST_BACK_OFF_SECONDS)
        return SourceError(busy, retry_after=seconds)
    if re.search(r"(?i)exceeded command or bandwidth limits|\[THROTTLED\]", words):
        return SourceError(busy, retry_after=_GMAIL_BACK_OFF_SECONDS)
    if re.match(r"(?i)server unavailable", words):
        return SourceError(busy)
    if re.search(r"(?i)AccessTokenExpired|session expired", words):
        return Expired(f"The sign-in to {server} has expired: {words}.")
    if re.search(r"(?i)authenticated but not connected", words):
        return SourceError(
            f"{server} took the sign-in, but did not open the mailbox of {mailbox.user}. If this "
            "lasts, check that IMAP is on for it, and that whoever signs in has rights to it."
        )
    return None


@contextmanager
def plain_errors(mailbox: Mailbox) -> Iterator[None]:
    server = mailbox.server
    try:
        yield
    except ssl.SSLCertVerificationError as error:
        reason = error.verify_message.rstrip(".")
        raise SourceError(f"The certificate of {server} is not trusted: {reason}.") from error
    except (ConnectionResetError, BrokenPipeError, ssl.SSLEOFError) as error:
        raise Dropped(f"The connection to {server} failed: {cause_of(error)}.") from error
    except ssl.SSLError as error:
        reason = error.reason or cause_of(error)
        raise SourceError(f"TLS with {server} failed: {reason}.") from error
    except (OSError, UnicodeError) as error:
        raise SourceError(f"Cannot reach {server}: {cause_of(error)}.") from error
    except IMAPClientReadOnlyError as error:
        raise Refused("the folder is read-only") from error
    except IMAPClientError as error:
        words = server_words(error)
        if trouble := trouble_of_account(mailbox, words):
            raise trouble from error
        if isinstance(error, IMAPClientAbortError):
            raise Dropped(f"The connection to {server} failed: {words}.") from error
        raise Refused(words) from error
