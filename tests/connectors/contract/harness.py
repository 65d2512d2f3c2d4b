"""What the contract suite needs in order to test a mail connector.

Each `harness_NAME.py` in this directory defines a subclass of `Harness` called `HARNESS`, and every
case in `test_contract.py` then runs against it as `test_...[NAME]`. One is made for each test.

A harness for a mailbox starts its server in `start`, and writes the abstract methods. The server
gives back the very bytes that it was given. Messages are told apart by their subjects.

A listener has no mailbox: its harness plays a sender with a queue. `deliver` adds to the queue.
`run` starts the listener, offers each queued message once, and stops it. A message leaves the
queue only when the sender has read a 250. It also overrides `lose_cursor` (the sender queues again
all that it ever sent) and `lose_acknowledgement` (it hangs up before it reads the next reply to
DATA), and `put_aside` does nothing while `move_in` delivers.

Cases marked `@needs(...)` are collected only for a harness whose `can` has that ability:

- "after": the options `after`, `flag` and `move_to` work, and so do `flagged` and `moved`.
- "expire_cursor", "withhold": the method of that name is written.
"""

from abc import ABC, abstractmethod
from contextlib import ExitStack
from email import message_from_bytes

from connectors.interface import Account, SourceError
from connectors.registry import connector_for

#: The name of the flag or category, and of the folder to move to, which does not exist at first.
FLAG = "Captured"
MOVE_TO = "Filed"


def needs(ability):
    def mark(test):
        test.needs = ability
        return test

    return mark


def subject_of(message):
    return message_from_bytes(message)["Subject"]


class Harness(ABC):
    can = frozenset()
    password = None

    def __init__(self, request, office):
        #: `request.getfixturevalue(NAME)` gives any fixture.
        self.request = request
        self.office = office
        #: Closed when the test ends.
        self.stack = ExitStack()

    @abstractmethod
    def start(self):
        """Set up one empty mailbox."""

    @abstractmethod
    def url(self, **options):
        """The URL of a source that watches the inbox, with these added to its query."""

    @abstractmethod
    def deliver(self, *messages):
        """Put messages in the inbox, unread."""

    @abstractmethod
    def put_aside(self, message):
        """Put a message, received years ago, in a folder that is not watched."""

    @abstractmethod
    def move_in(self, message):
        """Move what was put aside to the inbox."""

    @abstractmethod
    def waiting(self):
        """The sorted subjects in the inbox that are as they came: unread and unflagged."""

    @abstractmethod
    def drop_connection_at(self, message):
        """Cut the connection whenever this message's content is being sent, until `mend`."""

    @abstractmethod
    def mend(self):
        """Undo `drop_connection_at` and `withhold`."""

    def flagged(self):
        """The sorted subjects in the inbox that have the flag or category `FLAG`."""
        raise NotImplementedError

    def moved(self):
        """The sorted subjects in the folder `MOVE_TO`: none if it does not exist."""
        raise NotImplementedError

    def expire_cursor(self):
        """Have the server disown the cursor, in its own way."""
        raise NotImplementedError

    def withhold(self, message):
        """Have the server list this message but refuse its content, until `mend`."""
        raise NotImplementedError

    def add_source(self, name="post", **options):
        self.office.add_source(self.url(**options), name, password=self.password)

    def run(self, name="post", **limits):
        """Take in what can be taken, over a new connection. The source's trouble is not raised."""
        self.office.sync(name, **limits)

    def lose_cursor(self):
        self.office.sql("DELETE FROM source_marks")

    def lose_acknowledgement(self):
        """The next acknowledgement never reaches the source."""
        kind = type(connector_for(Account(url=self.url(), password=self.password)))
        acknowledge, lost = kind.acknowledge, []

        def failing_once(connector, entries):
            if not lost:
                lost.append(entries)
                raise SourceError("The connection was lost.")
            acknowledge(connector, entries)

        self.request.getfixturevalue("monkeypatch").setattr(kind, "acknowledge", failing_once)
