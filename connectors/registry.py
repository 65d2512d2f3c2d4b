"""Finds the connector for a source's URL, among our own and those that other packages install."""

from contextlib import suppress
from importlib.metadata import EntryPoint, entry_points
from urllib.parse import urlsplit

from connectors.interface import Account, Connector, Form
from repository.errors import Invalid
from repository.text import one_line

ENTRY_POINT_GROUP = "capture_gateway.connectors"

_BUILT_IN = {
    "file": "connectors.directory:DirectoryConnector",
    "ews": "connectors.ews:EwsConnector",
    "graph": "connectors.graph:GraphConnector",
    "smtp": "connectors.smtp:SmtpListener",
    "imap": "connectors.imap:ImapConnector",
    "imaps": "connectors.imap:ImapConnector",
}


def _known() -> dict[str, str]:
    return {each.name: each.value for each in entry_points(group=ENTRY_POINT_GROUP)} | _BUILT_IN


def _load(scheme: str, target: str) -> type[Connector]:
    kind: type[Connector] = EntryPoint(scheme, target, ENTRY_POINT_GROUP).load()
    return kind


def forms() -> dict[str, Form]:
    """By scheme, each kind of source that the pages can offer."""
    found = {}
    for scheme, target in sorted(_known().items()):
        # Another package's broken connector must not take the other kinds with it.
        with suppress(ImportError):
            if form := _load(scheme, target).form:
                found[scheme] = form
    return found


def connector_for(account: Account) -> Connector:
    """Raises `Invalid` for a URL that no connector takes. Nothing is contacted."""
    known = _known()
    if account.url != one_line(account.url):
        raise Invalid("A source's URL cannot hold control characters, or start or end in a space.")
    try:
        url = urlsplit(account.url)
        _ = url.port
    except ValueError as error:
        # The library's message would repeat part of the URL, which may hold a password.
        raise Invalid("The source's URL has a host or port that cannot be read.") from error
    if url.password is not None:
        raise Invalid("Leave the password out of the URL, which is shown and logged.")
    if url.scheme not in known:
        schemes = ", ".join(f"{scheme}://" for scheme in sorted(known))
        raise Invalid(f"A source's URL must start with one of: {schemes}")
    return _load(url.scheme, known[url.scheme])(account)
