"""Lists each watched folder by delta query, and fetches MIME. Reading leaves mail unread."""

from collections import OrderedDict, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from threading import Event

from connectors.graph.after import deal_with
from connectors.graph.delta import changes
from connectors.graph.folders import Folder, Folders
from connectors.graph.mailbox import Mailbox, in_parallel
from connectors.graph.messages import (
    DRAFT,
    Details,
    address_of,
    download,
    look_up,
    place_of,
    ref_of,
)
from connectors.graph.own import OwnGraphMailbox
from connectors.graph.session import GraphError, Session
from connectors.graph.settings import FORM, Settings
from connectors.graph.troubles import Troubles
from connectors.interface import (
    Account,
    Connector,
    Entry,
    Excluded,
    Failed,
    Fetched,
    Invalid,
    Mark,
    SignInPrompt,
)
from connectors.mailboxes import After
from connectors.microsoft import Tokens
from repository.storage.schema import in_groups

_READ, _WRITE = "Mail.Read", "Mail.ReadWrite"
_DOWNLOADS_PER_ROUND = 24
_DETAILS_REMEMBERED = 5000


class GraphConnector(Connector):
    form = FORM
    refs_are_permanent = True

    def __init__(self, account: Account) -> None:
        super().__init__(account)
        settings = Settings.of(account)
        registration = settings.registration
        # Whatever the app registration has been granted, so that it alone sets the permissions.
        scope = f"https://{registration.cloud.graph_host}/.default"
        self._tokens = Tokens(registration, account, app_scope=scope, delegated_scopes=[scope])
        self._session = Session(settings.graph_host, registration.ca_file, self._tokens)
        self._choices = settings.choices
        self._mailboxes = {each: Mailbox(self._session, each) for each in settings.mailboxes}
        #: By ref, for what was listed last, so that fetching need not ask again.
        self._details: OrderedDict[str, Details] = OrderedDict()

    def mailboxes(self) -> Sequence[str]:
        return list(self._mailboxes)

    def sign_in(self, prompt: Callable[[SignInPrompt], None], stop: Event) -> None:
        self._tokens.sign_in(prompt, stop)

    def check(self) -> None:
        troubles = self._troubles(_READ)
        for address, mailbox in self._mailboxes.items():
            with troubles.noting(address):
                Folders(mailbox, self._choices).require_main()
        troubles.raise_any()

    def list_new(self, cursor: Mapping[str, str]) -> Iterator[Entry | Excluded | Failed | Mark]:
        troubles = self._troubles(_READ)
        keys: defaultdict[str, set[str]] = defaultdict(set)
        for key in cursor:
            keys[key.partition("/")[0]].add(key)
        for address, mailbox in self._mailboxes.items():
            unused = keys.pop(address, set())
            with troubles.noting(address):
                folders = Folders(mailbox, self._choices)
                for folder in folders.watched():
                    name = folders.name_of(folder)
                    # A folder that is moved or renamed is listed again: it may be mapped now.
                    unused.discard(key := f"{address}/{folder.id}/{name}")
                    with troubles.noting(address, folder.path):
                        for ids, link in changes(mailbox, folder.id, cursor.get(key)):
                            yield from self._entries(mailbox, folder, name, ids)
                            yield Mark(key, link)
                yield from (Mark(key, None) for key in unused)
                folders.require_main()
        yield from (Mark(key, None) for of_mailbox in keys.values() for key in of_mailbox)
        troubles.raise_any()

    def _entries(
        self, mailbox: Mailbox, folder: Folder, name: str, ids: Sequence[str]
    ) -> Iterator[Entry | Excluded]:
        address = mailbox.address
        refs = {ref_of(address, each): each for each in ids}
        found = look_up(mailbox, list(refs))
        self._details.update(found)
        while len(self._details) > _DETAILS_REMEMBERED:
            self._details.popitem(last=False)
        for ref, message_id in refs.items():
            details, place = found.get(ref, Details()), place_of(address, folder.path, message_id)
            entry = Entry(ref, place, details.size, is_message=True, folder=name, mailbox=address)
            # A draft keeps its id when it is sent, and must not count as known by then.
            yield Excluded(replace(entry, ref=f"{ref} draft"), DRAFT) if details.is_draft else entry

    def fetch(self, entries: Sequence[Entry]) -> Iterator[Fetched | Excluded | Failed]:
        for address, own in _by_mailbox(entries).items():
            if address not in self._mailboxes:
                reason = f"The mailbox {address} is no longer part of this source."
                yield from (Excluded(entry, reason) for entry in own)
            else:
                yield from self._fetch(self._mailboxes[address], own)

    def _fetch(
        self, mailbox: Mailbox, entries: Sequence[Entry]
    ) -> Iterator[Fetched | Excluded | Failed]:
        def answer(entry: Entry) -> Fetched | Excluded | Failed:
            return download(mailbox, entry, self._details.get(entry.ref))

        answered = 0
        try:
            for group in in_groups(entries, _DOWNLOADS_PER_ROUND):
                yield from in_parallel(answer, group)
                answered += len(group)
        except GraphError as error:
            # Raising ends the pass, which is right only if no other mailbox has a share in it.
            if len(self._mailboxes) == 1:
                troubles = self._troubles(_READ)
                troubles.note(error, mailbox.address)
                troubles.raise_any()
            yield from (Failed(entry, str(error)) for entry in entries[answered:])

    def acknowledge(self, entries: Sequence[Entry]) -> None:
        if self._choices.after is After.LEAVE:
            return
        troubles = self._troubles(_WRITE)
        for address, own in _by_mailbox(entries).items():
            if address in self._mailboxes:
                with troubles.noting(address):
                    deal_with(self._mailboxes[address], self._choices, own)
        troubles.raise_any()

    def create_folders(self, mailbox: str | None, paths: Sequence[str]) -> None:
        if (address := (mailbox or "").lower()) not in self._mailboxes:
            raise Invalid(f"Name one of this source's mailboxes: {', '.join(self._mailboxes)}.")
        folders, troubles = Folders(self._mailboxes[address], self._choices), self._troubles(_WRITE)
        for path in paths:
            with troubles.noting(address, path):
                folders.create(path)
        troubles.raise_any()

    def own_mailbox(self, address: str) -> OwnGraphMailbox:
        return OwnGraphMailbox(self._mailboxes[address], self._choices)

    def close(self) -> None:
        self._details.clear()
        self._session.close()

    def _troubles(self, permission: str) -> Troubles:
        if self._tokens.is_delegated:
            permission = f"{permission}.Shared, and the person who signed in needs Full Access,"
        return Troubles(len(self._mailboxes), permission)


def _by_mailbox(entries: Sequence[Entry]) -> dict[str, list[Entry]]:
    grouped: dict[str, list[Entry]] = {}
    for entry in entries:
        grouped.setdefault(address_of(entry), []).append(entry)
    return grouped
