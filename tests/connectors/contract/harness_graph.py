"""The stand-ins for Microsoft Graph and its sign-in service."""

from tests.connectors.contract.harness import FLAG, MOVE_TO, Harness
from tests.support import graph
from tests.support.graph_mail import refusal
from tests.support.microsoft import SECRET
from tests.support.microsoft_https import Reply


class GraphHarness(Harness):
    can = frozenset({"after", "expire_cursor", "withhold"})
    password = SECRET

    def start(self):
        directory = self.request.getfixturevalue("tmp_path")
        self.graph = self.stack.enter_context(graph.running(directory))
        self.graph.largest_page = 2
        self.mailbox = self.graph.add_mailbox("ana@example.test")

    def url(self, **options):
        return self.graph.url(self.mailbox.address, **options)

    def deliver(self, *messages):
        for message in messages:
            self.mailbox.deliver(message)

    def put_aside(self, message):
        self.mailbox.deliver(message, "Aside", received="2009-03-03T08:00:00Z")

    def move_in(self, message):
        self.mailbox.move(self.mailbox.holding(message))

    def waiting(self):
        return self.mailbox.subjects(where=lambda each: not each.is_read and not each.categories)

    def flagged(self):
        return self.mailbox.subjects(where=lambda each: FLAG in each.categories)

    def moved(self):
        return self.mailbox.subjects(MOVE_TO)

    def drop_connection_at(self, message):
        self.mailbox.holding(message).trouble = Reply(200, message, cut_short=True)

    def withhold(self, message):
        self.mailbox.holding(message).trouble = refusal(500, "ErrorMimeContentConversionFailed")

    def mend(self):
        for message in self.mailbox.messages.values():
            message.trouble = None

    def expire_cursor(self):
        self.graph.sync_states.clear()


HARNESS = GraphHarness
