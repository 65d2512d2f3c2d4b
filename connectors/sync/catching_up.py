"""Catches a source up after a restore has taken its cursor back.

An ordinary pass finds all that is still in place, flagged or not. What the source had moved away
needs one look where it was moved to.
"""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import replace

from connectors.addresses import Address
from connectors.interface import Connector, Entry, Excluded, Failed, Fetched, Mark
from connectors.mailboxes import MAILBOX_OPTIONS, After
from connectors.registry import connector_for, forms
from connectors.shares.dropping import DEFAULT_AWAY
from connectors.sync.passes import Pass
from repository.sources.recall import stored_before
from repository.sources.registry import Source
from repository.sources.restored import never_captured, note_caught_up
from repository.storage.schema import in_groups

_AT_ONCE = 50


def _address(url: str) -> Address:
    return Address.of(url, forms().get(url.partition(":")[0].lower()))


def _moved_to(address: Address) -> Address | None:
    """The same source, pointed at the place where it puts what it has stored."""
    options = address.options
    if address.scheme == "file" and options.get("mode") == ["drop"]:
        name = options.get("move_to", [DEFAULT_AWAY])[0]
        return replace(address, path=os.path.join(address.path, name))
    if options.get("after") == [After.MOVE] and "move_to" in options:
        choices = {each.name for each in MAILBOX_OPTIONS}
        rest = {name: value for name, value in options.items() if name not in choices}
        return replace(address, path=options["move_to"][0].strip("/"), options=rest)
    return None


def how_it_catches_up(url: str) -> str:
    address = _address(url)
    if address.scheme == "smtp":
        return "It cannot fetch what it accepted since. Have that mail sent again."
    if address.options.get("after") == [After.DELETE]:
        return "It has deleted what it captured since. Put that mail back in the watched folder."
    if away := _moved_to(address):
        return f"Its next pass takes what is new, and looks through {away.path} once."
    return "Its next pass takes all that has come since, flagged or not."


class _Missing(Connector):
    """Lists only what the store lacks, so that nothing old is filed, counted or sighted again.

    It moves no cursor, and changes nothing at the source.
    """

    def __init__(self, inner: Connector, lacking: Callable[[list[Entry]], list[Entry]]) -> None:
        super().__init__(inner.account)
        self._inner, self._lacking = inner, lacking

    def check(self) -> None:
        self._inner.check()

    def list_new(self, cursor: Mapping[str, str]) -> Iterator[Entry | Excluded | Failed | Mark]:
        listing = (each for each in self._inner.list_new({}) if isinstance(each, Entry | Failed))
        for group in in_groups(listing, _AT_ONCE):
            yield from (each for each in group if isinstance(each, Failed))
            yield from self._lacking([each for each in group if isinstance(each, Entry)])

    def fetch(self, entries: Sequence[Entry]) -> Iterator[Fetched | Excluded | Failed]:
        return self._inner.fetch(entries)


def catch_up(ordinary: Pass, source: Source) -> None:
    """Comes before the pass `ordinary`. Unless it gets to the end, it is due again."""
    if away := _moved_to(_address(source.url)):
        account = replace(ordinary.connector.account, url=away.url, also_watch=frozenset())
        is_directory = away.scheme == "file"
        with closing(connector_for(account)) as connector:
            for mailbox in connector.mailboxes():
                connector.create_folders(mailbox, [away.path])
            if not is_directory:
                _take_missing(_unfiled_if_mapped(ordinary), source, connector)
            elif os.path.isdir(away.path) and not os.path.islink(away.path):
                _take_missing(ordinary, source, connector)
            else:
                return  # The share may not be mounted, and looking again costs nothing.
    if not ordinary.stop.is_set():
        with ordinary.store.write(ordinary.actor) as work:
            note_caught_up(work, source)


def _unfiled_if_mapped(ordinary: Pass) -> Pass:
    """Moved mail does not say which mailbox folder it was in, so a person must file it."""
    routing = ordinary.recipe.routing
    if not routing.directions.also_watch:
        return ordinary
    routing = replace(routing, default=replace(routing.default, folder_id=None))
    return replace(ordinary, recipe=replace(ordinary.recipe, routing=routing))


def _take_missing(ordinary: Pass, source: Source, connector: Connector) -> None:
    store, actor, owner_of = ordinary.store, ordinary.actor, ordinary.recipe.routing.owner_of

    def lacking(entries: list[Entry]) -> list[Entry]:
        with store.read(actor) as work:
            stored = stored_before(work, source, entries)
        entries = [each for each in entries if (each.ref, owner_of(each)) not in stored]
        read = {
            each.entry.ref: (owner_of(each.entry), each.found.blob.sha256)
            for each in (connector.fetch(entries) if entries else ())
            if isinstance(each, Fetched)
        }
        with store.read(actor) as work:
            new = never_captured(work, read.values())
        return [each for each in entries if each.ref not in read or read[each.ref] in new]

    replace(ordinary, connector=_Missing(connector, lacking)).run({})
