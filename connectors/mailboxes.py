"""What every mailbox connector is told in the same way: which folders, and what to do afterwards.

Folder paths here have `/` between their names, whatever the server uses, and case is ignored.
"""

from collections.abc import Collection
from dataclasses import dataclass
from enum import StrEnum

from connectors.options import Option, Options
from connectors.patterns import fits
from repository.errors import Invalid
from repository.text import name_key


class After(StrEnum):
    LEAVE = "leave"
    FLAG = "flag"
    MOVE = "move"
    DELETE = "delete"


MAILBOX_OPTIONS = (
    Option("include", "Also watch", "Folders, in which * is any text: INBOX/* or *", repeats=True),
    Option("exclude", "Never watch", "Folders to leave out, with all below them", repeats=True),
    Option("after", "After capture", "Deleting cannot be undone", choices=tuple(After)),
    Option("flag", "Flag or category", "For 'flag'. Default: Captured"),
    Option("move_to", "Move to", "For 'move': a folder, which is created if need be"),
)


def _matches(pattern: str, path: str) -> bool:
    """Only `*` is special, since real folders have names such as `[Gmail]/Spam`."""
    return fits(name_key(pattern).strip("/"), name_key(path))


def is_within(path: str, top: str) -> bool:
    return f"{name_key(path)}/".startswith(f"{name_key(top)}/")


@dataclass(frozen=True, slots=True)
class MailboxChoices:
    #: The folder in the URL's path. It is an error if the mailbox lacks it.
    folder: str
    include: tuple[str, ...]
    exclude: tuple[str, ...]
    also_watch: frozenset[str]
    after: After
    flag: str
    move_to: str | None

    @classmethod
    def of(cls, folder: str, options: Options, also_watch: Collection[str]) -> "MailboxChoices":
        after, move_to = After(options.choice("after")), options.text("move_to")
        if (after is After.MOVE) != (move_to is not None):
            raise Invalid("The options after=move and move_to=FOLDER go together.")
        if move_to is not None and name_key(move_to.strip("/")) == name_key(folder):
            raise Invalid("Mail cannot be moved to the folder that is watched.")
        return cls(
            folder=folder,
            include=tuple(options.texts("include")),
            exclude=tuple(options.texts("exclude")),
            also_watch=frozenset(also_watch),
            after=after,
            flag=options.text("flag") or "Captured",
            move_to=move_to and move_to.strip("/"),
        )

    @property
    def is_one_folder(self) -> bool:
        return not self.include and not self.also_watch

    def watches(self, path: str) -> bool:
        """Where mail is moved to is never watched, or it would be taken again."""
        if self.move_to is not None and name_key(path) == name_key(self.move_to):
            return False
        if name_key(path) == name_key(self.folder):
            return True
        if any(is_within(path, top) for top in self.also_watch):
            return True
        if any(_matches(each, path) or _matches(f"{each}/*", path) for each in self.exclude):
            return False
        return any(_matches(each, path) for each in self.include)
