"""A stand-in for Exchange Server's EWS, on loopback, that the real exchangelib speaks to."""

import base64
import select
import ssl
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Lock, Thread
from urllib.parse import quote, urlencode
from xml.etree import ElementTree

import spnego

from tests.support.ews_mailbox import ENGLISH, Mailbox
from tests.support.ews_operations import Fault, Request, need, response_message

_SCHEMAS = "http://schemas.microsoft.com/exchange/services/2006"


def envelope(body, header=""):
    return (
        f'<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/" '
        f'xmlns:m="{_SCHEMAS}/messages" xmlns:t="{_SCHEMAS}/types" xmlns:e="{_SCHEMAS}/errors">'
        f"{header}<s:Body>{body}</s:Body></s:Envelope>"
    ).encode()


def response(operation, messages, header=""):
    inner = f"<m:ResponseMessages>{messages}</m:ResponseMessages>"
    return envelope(f"<m:{operation}Response>{inner}</m:{operation}Response>", header)


def back_off(milliseconds, prefix="t"):
    value = f'<t:Value Name="BackOffMilliseconds">{milliseconds}</t:Value>'
    return f"<{prefix}:MessageXml>{value}</{prefix}:MessageXml>"


class Status(Exception):
    """Raised by a hook, with a status and headers, to answer without SOAP."""


class Cut(Exception):
    """Raised by `rewrite` to send half a reply and hang up. With `True`, no length is sent."""


class Exchange(ThreadingHTTPServer):
    """For NTLM, the environment's NTLM_USER_FILE must name a file of DOMAIN:user:password."""

    def __init__(self, certificate=None):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.certificate = certificate
        if certificate:
            context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
            context.load_cert_chain(*certificate)
            self.socket = context.wrap_socket(self.socket, server_side=True)
        self.user, self.password, self.scheme = "ana@example.test", "open sesame", "Basic"
        self.mailboxes = {}
        self.ana = self.add_mailbox(self.user)
        self.versions = ["Exchange2016", "Exchange2013_SP1", "Exchange2013", "Exchange2010_SP2"]
        self.build = (15, 2, 1748, 10)
        self.page_size = 512
        self.notifies = True
        #: By id: the mailbox that anchors it, and how much of each folder's log it has told.
        self.subscriptions = {}
        self.streams = 0
        self.requests = []
        self.refused_sign_ins = 0
        #: Hooks, of a request before it is answered and of the bytes of its reply.
        self.before = lambda request: None
        self.rewrite = lambda reply: reply
        self.lock = Lock()

    def __enter__(self):
        Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()

    def add_mailbox(self, address, names=ENGLISH):
        return self.mailboxes.setdefault(address, Mailbox(address, names))

    def url(self, folder="Inbox", **options):
        transport = {} if self.certificate else {"transport": "http"}
        query = urlencode(
            {"auth": self.scheme.lower(), **transport, **options}, True, quote_via=quote
        )
        return f"ews://{quote(self.user)}@127.0.0.1:{self.server_port}/{quote(folder)}?{query}"

    def asked(self, operation):
        return [each for each in self.requests if each.operation == operation]


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    ntlm = None

    def log_message(self, *_):
        pass

    def handle(self):
        with suppress(OSError):
            super().handle()

    def start(self, status, headers):
        self.send_response(status)
        for name, value in {"Content-Type": "text/xml; charset=utf-8", **headers}.items():
            self.send_header(name, value)
        self.end_headers()

    def reply(self, status, headers, content=b""):
        self.start(status, {"Content-Length": len(content), **headers})
        self.wfile.write(content)

    def do_POST(self):
        server, body = self.server, self.rfile.read(int(self.headers["Content-Length"]))
        try:
            if self.path != "/EWS/Exchange.asmx":
                raise Status(404, {})
            self.sign_in()
            request = Request(server, ElementTree.fromstring(body), self.headers)
            server.requests.append(request)
            server.before(request)
            if request.operation == "GetStreamingEvents":
                self.stream(request)
                return
            with server.lock:
                content = response(request.operation, request.answer(), self.version_header())
            self.reply(200, {}, server.rewrite(content))
        except Status as status:
            self.reply(*status.args)
        except Fault as fault:
            code, *more = fault.args
            detail = f"<e:ResponseCode>{code}</e:ResponseCode><e:Message>Refused.</e:Message>"
            text = f"<faultcode>a:{code}</faultcode><detail>{detail}{''.join(more)}</detail>"
            self.reply(500, {}, envelope(f"<s:Fault>{text}</s:Fault>"))
        except Cut as cut:
            length = {} if any(cut.args) else {"Content-Length": len(content)}
            self.start(200, {"Connection": "close", **length})
            self.wfile.write(content[: len(content) // 2])

    def version_header(self):
        names = ("MajorVersion", "MinorVersion", "MajorBuildNumber", "MinorBuildNumber")
        numbers = " ".join(f'{n}="{v}"' for n, v in zip(names, self.server.build, strict=True))
        version = "V2017_07_11" if self.server.build[0] > 14 else self.server.versions[0]
        return f'<s:Header><t:ServerVersionInfo {numbers} Version="{version}"/></s:Header>'

    def sign_in(self):
        server = self.server
        scheme, _, token = self.headers.get("Authorization", "").partition(" ")
        given = base64.b64decode(token)
        if scheme == server.scheme == "NTLM":
            if self.ntlm is None or self.ntlm.complete:
                self.ntlm = spnego.server(protocol="ntlm", options=spnego.NegotiateOptions.use_ntlm)
                challenge = base64.b64encode(self.ntlm.step(given)).decode()
                raise Status(401, {"WWW-Authenticate": f"NTLM {challenge}"})
            with suppress(spnego.exceptions.SpnegoError):
                self.ntlm.step(given)
        # NTLM signs in the connection, and Basic each request.
        if self.ntlm is not None and self.ntlm.complete:
            return
        if scheme == server.scheme and given == f"{server.user}:{server.password}".encode():
            return
        server.refused_sign_ins += bool(scheme)
        closing = {"Connection": "close"} if scheme else {}
        raise Status(401, {"WWW-Authenticate": server.scheme, **closing})

    def stream(self, request):
        server = self.server
        ids = [each.text for each in request.body.iterfind(".//{*}SubscriptionId")]
        need(1 <= len(ids) <= 200 and 1 <= int(request.body.findtext("{*}ConnectionTimeout")) <= 30)
        need(server.streams < 3, "ErrorExceededConnectionCount")
        self.start(200, {"Transfer-Encoding": "chunked", "Connection": "close"})

        def send(inner, code="NoError", status="OK"):
            inner += f"<m:ConnectionStatus>{status}</m:ConnectionStatus>"
            chunk = response(request.operation, response_message(request.operation, code, inner))
            self.wfile.write(b"%x\r\n%s\r\n" % (len(chunk), chunk))

        def notify(identifier, event):
            inner = f"<t:SubscriptionId>{identifier}</t:SubscriptionId>{event}"
            send(f"<m:Notifications><m:Notification>{inner}</m:Notification></m:Notifications>")

        server.streams += 1
        try:
            send("")
            notify(ids[0], "<t:StatusEvent><t:Watermark>AQ==</t:Watermark></t:StatusEvent>")
            while not select.select([self.connection], [], [], 0.02)[0]:
                for identifier in ids:
                    anchor, told = server.subscriptions.get(identifier, (None, None))
                    if anchor != request.headers["X-AnchorMailbox"]:
                        send("", "ErrorSubscriptionNotFound", "Closed")
                        self.wfile.write(b"0\r\n\r\n")
                        return
                    for folder in told:
                        for _, kind, item_id, _ in folder.log[told[folder] :]:
                            told[folder] += 1
                            if kind == "Create":
                                notify(identifier, _new_mail(item_id, folder))
        finally:
            server.streams -= 1


def _new_mail(item_id, folder):
    return (
        "<t:NewMailEvent><t:TimeStamp>2026-07-01T10:00:00Z</t:TimeStamp>"
        f'<t:ItemId Id="{item_id}"/><t:ParentFolderId Id="{folder.id}"/></t:NewMailEvent>'
    )
