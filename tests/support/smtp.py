"""Running the SMTP listener in a thread, and the journal reports that Exchange would send it."""

import smtplib
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from threading import Event

from tests.support.programs import eventually
from tests.support.samples import multipart

RECORDS = "records@example.test"
ENVELOPE = (
    "Sender: ana@example.test\r\n"
    "Subject: Signed offer\r\n"
    "Message-Id: <a1@example.test>\r\n"
    "To: ben@example.test\r\n"
    "To: cho@example.test, Expanded: board@example.test\r\n"
    "Cc: dee@example.test, Forwarded: old@example.test\r\n"
    "Bcc: eve@example.test\r\n"
    "Recipient: fay@example.test\r\n"
)


def part(content, kind="message/rfc822", encoding=None):
    encoded = f"Content-Transfer-Encoding: {encoding}\r\n" if encoding else ""
    return f"Content-Type: {kind}\r\n{encoded}\r\n".encode() + content


def report(*parts, envelope=ENVELOPE):
    """`envelope` is its text, or the bytes of its whole part."""
    first = part(envelope.encode(), "text/plain") if isinstance(envelope, str) else envelope
    headers = b"Subject: Report\r\nMessage-ID: <r1@example.test>\r\nX-MS-Journal-Report:\r\n"
    return multipart(first, *parts, headers=headers, edge=b"_report_")


@contextmanager
def running(listener, deliver):
    """Gives the event that stops it."""
    ready, stop = Event(), Event()
    with ThreadPoolExecutor(1) as thread:
        listening = thread.submit(listener.listen, deliver, ready.set, stop)
        try:
            eventually(lambda: ready.is_set() or listening.done())
            if listening.done():
                listening.result()
            yield stop
        finally:
            stop.set()
        listening.result()


def client(port, source="127.0.0.1"):
    """A real client, which closes without waiting for an answer."""
    smtp = smtplib.SMTP("127.0.0.1", port, "sender.test", 60, (source, 0))
    smtp.ehlo()
    return closing(smtp)


def send(smtp, content, sender="ana@example.test", to=(RECORDS,), options=()):
    """The code that settles the message's fate."""
    try:
        smtp.sendmail(sender, list(to), content, options)
    except smtplib.SMTPResponseException as refusal:
        return refusal.smtp_code
    except smtplib.SMTPRecipientsRefused as refusal:
        return refusal.recipients[to[0]][0]
    return 250
