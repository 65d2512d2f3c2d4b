"""A real SMTP server on loopback, which keeps what it is sent."""

import ssl
from contextlib import contextmanager
from email import message_from_bytes
from email.policy import default

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

from tests.support.certificates import write_certificate
from tests.support.programs import free_port

PASSWORD = "sésame ouvre-toi"


class Postbox:
    def __init__(self):
        self.envelopes = []
        #: Called with the connection once a message has come. It may give another reply.
        self.on_data = lambda server: None

    @property
    def messages(self):
        return [message_from_bytes(each.content, policy=default) for each in self.envelopes]

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("nobody@"):
            return "550 No such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        if reply := self.on_data(server):
            return reply
        self.envelopes.append(envelope)
        return "250 OK"


def _signs_in(server, session, envelope, mechanism, given):
    is_right = (given.login, given.password) == (b"gateway@example.test", PASSWORD.encode())
    return AuthResult(success=is_right, handled=False)


@contextmanager
def running(directory, tls="starttls", **options):
    """Its `settings` are those of a gateway that sends through it."""
    certificate, key = write_certificate(directory)
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    context.load_cert_chain(certificate, key)
    port = free_port()
    options |= {
        "starttls": {"tls_context": context, "require_starttls": True, "auth_required": True},
        "implicit": {"ssl_context": context, "auth_require_tls": False},
        None: {},
    }[tls]
    postbox = Postbox()
    scheme = "smtps" if tls == "implicit" else "smtp"
    postbox.settings = {
        "mail_url": f"{scheme}://gateway@example.test@127.0.0.1:{port}",
        "mail_password": PASSWORD,
        "mail_from": "records@example.test",
        "mail_ca_file": certificate,
    }
    controller = Controller(
        postbox, "127.0.0.1", port, ready_timeout=60, authenticator=_signs_in, **options
    )
    controller.start()
    try:
        yield postbox
    finally:
        controller.stop()
