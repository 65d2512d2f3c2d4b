"""A mailbox's folders, by their paths, and which of them are watched."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import exchangelib
from exchangelib.properties import DistinguishedFolderId, FolderId, Mailbox
from exchangelib.services import CreateFolder, FindFolder, GetFolder

from connectors.ews.session import Session, fields, kind_of
from connectors.ews.transport import Refusal
from connectors.mailboxes import MailboxChoices, is_within
from repository.text import name_key, one_line

_TOP = "msgfolderroot"
# Exchange names these in the mailbox's language. Their English names work in every mailbox.
_STANDARD = {
    "inbox": "Inbox",
    "sentitems": "Sent Items",
    "deleteditems": "Deleted Items",
    "junkemail": "Junk Email",
    "drafts": "Drafts",
    "outbox": "Outbox",
}
_UNSENT = ("Drafts", "Outbox")
_MAIL_CLASSES = ("ipf.note", "ipf.imap")
_FIELDS = fields(exchangelib.Folder, "name", "folder_class", "parent_folder_id")
_FOLDERS_PER_PAGE = 500


@dataclass(frozen=True, slots=True)
class Folder:
    id: str
    #: With a standard folder under its English name.
    path: str
    #: As the mailbox's user sees it.
    local_path: str
    holds_mail: bool = True

    def is_at(self, path: str) -> bool:
        return name_key(path) in (name_key(self.path), name_key(self.local_path))

    def path_for(self, choices: MailboxChoices) -> str:
        """The spelling by which it is mapped to the file plan, and otherwise the English one."""
        is_mapped = any(is_within(self.local_path, top) for top in choices.also_watch)
        return self.local_path if is_mapped else self.path

    def is_watched(self, choices: MailboxChoices) -> bool:
        if choices.move_to is not None and self.is_at(choices.move_to):
            return False
        spellings = (self.path, self.local_path)
        if any(map(replace(choices, include=()).watches, spellings)):
            return True
        # No pattern takes in unsent mail: moving or deleting it would stop it from being sent.
        if not self.holds_mail or self.path in _UNSENT:
            return False
        is_not_excluded = replace(choices, include=("*",)).watches
        return any(map(choices.watches, spellings)) and all(map(is_not_excluded, spellings))


def _id_of(element: Any, name: str = "FolderId") -> str:
    found = element.find(f"{{*}}{name}")
    return "" if found is None else str(found.get("Id"))


def _name_of(element: Any) -> str:
    return one_line(element.findtext("{*}DisplayName") or "")


class Tree:
    """The folders as they are now. Raises `Refusal` if the mailbox cannot be opened."""

    def __init__(self, session: Session, mailbox: str) -> None:
        self._session, self._mailbox = session, mailbox
        names = [*_STANDARD, _TOP]
        owner = Mailbox(email_address=mailbox)
        *standard, self._top = answers = session.ask(
            mailbox,
            GetFolder,
            len(names),
            folders=[DistinguishedFolderId(id=name, mailbox=owner) for name in names],
            additional_fields=_FIELDS,
            shape="IdOnly",
        )
        if not any(answer.is_ok for answer in answers):
            raise Refusal(f"{answers[0].words} Check the address, and the account's rights to it.")
        self._standard = [
            Folder(_id_of(element), english, _name_of(element))
            for english, answer in zip(_STANDARD.values(), standard, strict=True)
            for element in answer.element.iterfind("{*}Folders/*")
        ]
        self._all: list[Folder] | None = None

    def watched(self, choices: MailboxChoices) -> list[Folder]:
        named = self.named(choices)
        if choices.is_one_folder:
            return [named]
        return [each for each in self._folders() if each.is_watched(choices)]

    def named(self, choices: MailboxChoices) -> Folder:
        """The folder in the source's URL."""
        folder = self.find(choices.folder)
        if folder is None:
            raise Refusal(f"It has no folder {choices.folder} that the account may see.")
        if choices.move_to is not None and folder.is_at(choices.move_to):
            raise Refusal("Mail cannot be moved to the folder that is watched.")
        return folder

    def find(self, path: str) -> Folder | None:
        """A standard folder is found without the right to see any other."""
        standard = next((each for each in self._standard if each.is_at(path)), None)
        return standard or next((each for each in self._folders() if each.is_at(path)), None)

    def has(self, folder_id: str) -> bool:
        is_standard = any(each.id == folder_id for each in self._standard)
        return is_standard or any(each.id == folder_id for each in self._folders())

    def ensure(self, path: str) -> Folder:
        """The folder at `path`, which is created if need be, with any above it."""
        if found := self.find(path):
            return found
        above, _, name = path.rpartition("/")
        parent = self.ensure(above) if above else self._top_folder()
        [answer] = self._session.ask(
            self._mailbox,
            CreateFolder,
            parent_folder=FolderId(id=parent.id),
            folders=[exchangelib.Folder(name=name.strip(), folder_class="IPF.Note")],
        )
        if answer.is_ok:
            made = _below(parent, _id_of(answer.element.find("{*}Folders/*")), name.strip())
            self._folders().append(made)
            return made
        self._all = None  # Somebody else may have just made it.
        if found := self.find(path):
            return found
        raise Refusal(f"The folder {path} cannot be created. {answer.words}")

    def _top_folder(self) -> Folder:
        if not self._top.is_ok:
            raise Refusal(f"The account may not list its folders. {self._top.words}")
        return Folder(_id_of(self._top.element.find("{*}Folders/*")), "", "")

    def _folders(self) -> list[Folder]:
        if self._all is None:
            top = self._top_folder()
            # A search folder only shows mail that is kept elsewhere.
            found = {_id_of(e): e for e in self._elements(top) if kind_of(e) != "SearchFolder"}
            known = {each.id: each for each in self._standard}

            def placed(folder_id: str) -> Folder:
                if folder_id not in known:
                    element = found[folder_id]
                    above = _id_of(element, "ParentFolderId")
                    parent = placed(above) if above in found or above in known else top
                    kind = (element.findtext("{*}FolderClass") or "IPF.Note").lower()
                    folder = _below(parent, folder_id, _name_of(element))
                    known[folder_id] = replace(folder, holds_mail=kind.startswith(_MAIL_CLASSES))
                return known[folder_id]

            for folder_id in found:
                placed(folder_id)
            self._all = list(known.values())
        return self._all

    def _elements(self, top: Folder) -> Iterator[Any]:
        offset = 0
        while True:
            [answer] = self._session.ask(
                self._mailbox,
                FindFolder,
                folders=[FolderId(id=top.id)],
                additional_fields=_FIELDS,
                restriction=None,
                shape="IdOnly",
                depth="Deep",
                page_size=_FOLDERS_PER_PAGE,
                offset=offset,
            )
            page = answer.required().find("{*}RootFolder")
            yield from (elements := page.findall("{*}Folders/*"))
            if page.get("IncludesLastItemInRange") == "true":
                return
            if not elements:
                raise Refusal("Exchange stopped part of the way through the list of folders.")
            offset += len(elements)


def _below(parent: Folder, folder_id: str, name: str) -> Folder:
    if not parent.path:
        return Folder(folder_id, name, name)
    return Folder(folder_id, f"{parent.path}/{name}", f"{parent.local_path}/{name}")
