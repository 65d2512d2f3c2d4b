"""Real Dovecot, behind a proxy that can cut the connection."""

from datetime import UTC, datetime

from tests.connectors.contract.harness import FLAG, MOVE_TO, Harness
from tests.support.imap_proxy import HangUp, Proxy


class ImapHarness(Harness):
    can = frozenset({"after", "expire_cursor", "withhold"})

    def start(self):
        self.mailbox = self.request.getfixturevalue("mailbox")
        self.password = self.mailbox.password
        self.proxy = self.stack.enter_context(Proxy(self.mailbox.server.port))

    def url(self, **options):
        return self.mailbox.url(port=self.proxy.port, **options)

    def deliver(self, *messages):
        self.mailbox.append(*messages)

    def put_aside(self, message):
        self.mailbox.create("Aside")
        self.mailbox.append(message, folder="Aside", received=datetime(2009, 3, 3, tzinfo=UTC))

    def move_in(self, message):
        with self.mailbox.client("Aside") as client:
            client.move(client.search(), "INBOX")

    def waiting(self):
        return self.mailbox.subjects("INBOX", "UNSEEN", "UNFLAGGED", "UNDELETED", "UNKEYWORD", FLAG)

    def flagged(self):
        return self.mailbox.subjects("INBOX", "KEYWORD", FLAG)

    def moved(self):
        return self.mailbox.subjects(MOVE_TO) if MOVE_TO in self.mailbox.folders() else []

    def drop_connection_at(self, message):
        def cut(reply):
            if message in reply:
                raise HangUp(reply[: len(reply) // 2])
            return reply

        self.proxy.rewrite = cut

    def withhold(self, message):
        literal = b"{%d}\r\n%s" % (len(message), message)
        self.proxy.rewrite = lambda reply: reply.replace(literal, b"NIL")

    def mend(self):
        self.proxy.mend()

    def expire_cursor(self):
        self.mailbox.set_validity(7)


HARNESS = ImapHarness
