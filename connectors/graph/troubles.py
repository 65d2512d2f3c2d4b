"""What went wrong in some of a source's mailboxes, kept until the others have had their turn."""

from collections.abc import Iterator
from contextlib import contextmanager

from connectors.graph.session import GraphError
from connectors.interface import CredentialError, SourceError

_MOST_NAMED = 3
_NO_MAILBOX = ("errorinvaliduser", "mailboxnotenabledforrestapi", "errornonexistentmailbox")


class Troubles:
    def __init__(self, mailbox_count: int, permission: str) -> None:
        """`permission` is the one that the work needs, to name if access is denied."""
        self._mailbox_count = mailbox_count
        self._permission = permission
        self._errors: dict[str, GraphError] = {}
        self._places: dict[str, str] = {}

    @contextmanager
    def noting(self, address: str, folder: str | None = None) -> Iterator[None]:
        """Keeps each mailbox's first `GraphError`. A failure to sign in is raised at once."""
        try:
            yield
        except GraphError as error:
            self.note(error, address, folder)

    def note(self, error: GraphError, address: str, folder: str | None = None) -> None:
        self._errors.setdefault(address, error)
        self._places.setdefault(address, f"{address}, {folder}" if folder else address)

    def raise_any(self) -> None:
        """The source is asked to wait, or its credential is blamed, only if all mailboxes agree."""
        if not (errors := list(self._errors.values())):
            return
        words = " ".join(map(self._in_words, list(self._errors)[:_MOST_NAMED]))
        if (more := len(errors) - _MOST_NAMED) > 0:
            words += f" Other mailboxes with trouble: {more}."
        if len(errors) < self._mailbox_count:
            raise SourceError(words)
        if all(error.status in (401, 403) for error in errors):
            raise CredentialError(words)
        raise SourceError(words, retry_after=min(error.retry_after for error in errors))

    def _in_words(self, address: str) -> str:
        error, advice = self._errors[address], ""
        if error.status == 403:
            advice = f" The application needs {self._permission} for this mailbox."
        elif error.code in _NO_MAILBOX:
            advice = " Check the address, and that the mailbox is in Exchange Online."
        return f"{self._places[address]}: {error}{advice}"
