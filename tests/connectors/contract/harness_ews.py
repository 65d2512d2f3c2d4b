"""The stand-in for Exchange Server."""

import base64

from tests.connectors.contract.harness import FLAG, MOVE_TO, Harness
from tests.support.ews import Cut, Exchange


class EwsHarness(Harness):
    can = frozenset({"after", "expire_cursor", "withhold"})

    def start(self):
        self.server = self.stack.enter_context(Exchange())
        self.password = self.server.password
        self.inbox, self.aside = self.server.ana.inbox, self.server.ana.folder("Aside")

    def url(self, **options):
        return self.server.url(**options)

    def deliver(self, *messages):
        for message in messages:
            self.inbox.add(message)

    def put_aside(self, message):
        self.aside.add(message, received="2009-03-03T08:00:00Z")

    def move_in(self, message):
        self.aside.move(self.aside.items[0], self.inbox)

    def waiting(self):
        return sorted(item.subject for item in self.inbox.items if not item.categories)

    def flagged(self):
        return sorted(item.subject for item in self.inbox.items if FLAG in item.categories)

    def moved(self):
        folder = self.server.ana.find(MOVE_TO)
        return folder.subjects() if folder else []

    def drop_connection_at(self, message):
        def cut(reply):
            if base64.b64encode(message) in reply:
                raise Cut
            return reply

        self.server.rewrite = cut

    def withhold(self, message):
        [item] = (each for each in self.inbox.items if each.content == message)
        item.error = "ErrorMimeContentConversionFailed"

    def mend(self):
        self.server.rewrite = lambda reply: reply
        for item in self.inbox.items:
            item.error = None

    def expire_cursor(self):
        self.inbox.epoch += "0"


HARNESS = EwsHarness
