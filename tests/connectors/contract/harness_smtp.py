"""A sender with a queue, which speaks to the listener through the real smtplib."""

import re
from contextlib import closing

from connectors.formats import Limits
from connectors.sync.sources import SourceSync
from tests.connectors.contract.harness import Harness, subject_of
from tests.support.office import OPERATOR
from tests.support.programs import eventually, free_port
from tests.support.smtp import RECORDS, client, send


class SmtpHarness(Harness):
    def start(self):
        self.port = free_port()
        self.queue, self.sent = [], []
        self.cut, self.is_deaf = None, False

    def url(self, **options):
        return f"smtp://127.0.0.1:{self.port}"

    def deliver(self, *messages):
        self.queue += messages

    def put_aside(self, message):
        pass

    def move_in(self, message):
        self.deliver(message)

    def waiting(self):
        return sorted(map(subject_of, self.queue))

    def drop_connection_at(self, message):
        self.cut = message

    def mend(self):
        self.cut = None

    def lose_cursor(self):
        self.queue += self.sent

    def lose_acknowledgement(self):
        self.is_deaf = True

    def run(self, name="post", **limits):
        source = self.office.source(name)
        with closing(SourceSync(self.office, OPERATOR, source, Limits(**limits))) as sync:
            assert sync.run_once(listen=True).error is None
            for message in list(self.queue):
                if self.offer(message):
                    self.queue.remove(message)
                    self.sent.append(message)

    def offer(self, message):
        with client(self.port) as smtp:
            if message != self.cut and not self.is_deaf:
                return send(smtp, message) == 250
            smtp.mail("ana@example.test")
            smtp.rcpt(RECORDS)
            smtp.docmd("DATA")
            stuffed = re.sub(rb"(?m)^\.", b"..", message)
            if self.is_deaf:
                smtp.send(stuffed + b".\r\n")
                eventually(lambda: subject_of(message) in self.office.titles())
            else:
                smtp.send(stuffed[: len(stuffed) // 2])
        self.is_deaf = False
        return False


HARNESS = SmtpHarness
