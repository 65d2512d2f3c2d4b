"""A stand-in for Microsoft Graph: tokens, permissions, throttling and batches.

It is stricter than the real service in one way. What would work there for a while and then go
wrong, such as leaving out the header for immutable ids, fails the test.
"""

import json
import threading
import time
from collections import Counter
from contextlib import contextmanager
from urllib.parse import parse_qsl, unquote, urlencode, urlsplit

from tests.support import microsoft
from tests.support.graph_mail import Call, Refused, refusal
from tests.support.graph_mailbox import ENGLISH, Mailbox
from tests.support.microsoft_https import Reply, Request, serving

_MOST_AT_ONCE = 4
_MOST_IN_TEN_MINUTES = 10_000


class Graph:
    def __init__(self, login):
        self.login = login
        self.host = self.link_host = None
        #: The cloud that it plays, whose tokens alone it takes.
        self.resource = "https://graph.microsoft.com"
        self.mailboxes = {}
        self.largest_page = 1000
        #: Makes delta queries report everything twice.
        self.replays = False
        #: Clear it to expire every link. They are then answered with `expired`.
        self.sync_states = {}
        self.expired = refusal(410, "SyncStateNotFound")
        #: Seconds that each request takes, so that those sent together overlap.
        self.latency = 0
        self.most_at_once = 0
        #: "METHOD /path" of each request, those inside batches too.
        self.requests = []
        #: The client's mistakes.
        self.faults = []
        self._interruptions = []
        self._running, self._spent = Counter(), Counter()
        self._lock = threading.RLock()

    def add_mailbox(self, address, language=ENGLISH):
        self.mailboxes[address] = Mailbox(address, language)
        return self.mailboxes[address]

    def url(self, address, folder="Inbox", **options):
        query = urlencode({"graph_host": self.host, **options}, doseq=True).replace("+", "%20")
        return f"graph://{address}/{folder}?{self.login.query}&{query}"

    def interrupt(self, text, reply, *, times=1, skip=0):
        """Answer requests that hold `text` with `reply`, or with what it returns, if anything."""
        self._interruptions.append((text, [None] * skip + [reply] * times))

    def mend(self):
        self._interruptions.clear()

    def count(self, text):
        return sum(text in each for each in self.requests)

    def answer(self, request):
        token = request.headers.get("Authorization", "").removeprefix("Bearer ")
        grant = self.login.access_tokens.get(token)
        if grant is None or grant.scopes != {f"{self.resource}/.default"}:
            return refusal(401, "InvalidAuthenticationToken", "The token is not valid here.")
        if (request.method, request.path) == ("POST", "/v1.0/$batch"):
            return self._interruption(request) or self._batch(request, grant)
        return self._within_limits(request, grant)

    def _batch(self, outer, grant):
        requests = json.loads(outer.body)["requests"]
        if not 0 < len({each["id"].lower() for each in requests}) == len(requests) <= 20:
            return self._fault(refusal(400, "BadRequest", "A batch has 1 to 20 distinct requests."))
        responses = []
        for each in reversed(requests):
            url = urlsplit(each["url"])
            query, headers = dict(parse_qsl(url.query)), each.get("headers", {})
            inner = Request(each["method"], f"/v1.0{url.path}", query, headers, b"")
            reply = self._within_limits(inner, grant)
            given = {"status": reply.status, "headers": reply.headers, "body": reply.body or None}
            responses.append({"id": each["id"], **given})
        return Reply(200, {"responses": responses})

    def _within_limits(self, request, grant):
        _, version, users, address, *steps = map(unquote, request.path.split("/"))
        if (version, users) != ("v1.0", "users"):
            return self._fault(refusal(400, "BadRequest", f"No such resource: {request.path}"))
        if (mailbox := self.mailboxes.get(address.lower())) is None:
            return refusal(404, "ErrorInvalidUser", f"The user {address} is unknown.")
        with self._lock:
            self._running[mailbox] += 1
            self._spent[mailbox] += 1
            self.most_at_once = max(self.most_at_once, running := self._running[mailbox])
        try:
            time.sleep(self.latency)
            if running > _MOST_AT_ONCE:
                return self._fault(refusal(429, "ApplicationThrottled", "Too many at once."))
            if self._spent[mailbox] > _MOST_IN_TEN_MINUTES:
                return refusal(429, "ApplicationThrottled", Retry_After="600")
            with self._lock:
                return self._interruption(request) or self._call(request, grant, mailbox, steps)
        finally:
            with self._lock:
                self._running[mailbox] -= 1

    def _interruption(self, request):
        line = f"{request.method} {unquote(request.path)}?{urlencode(request.query, safe='$')}"
        self.requests.append(line)
        for text, replies in self._interruptions:
            if text in line and replies:
                reply = replies.pop(0)
                return reply() if callable(reply) else reply
        return None

    def _call(self, request, grant, mailbox, steps):
        needed = ("read", "write") if request.method == "GET" else ("write",)
        may_open = grant.user in (None, mailbox.address, *mailbox.delegates)
        if mailbox.access not in needed or not may_open:
            return refusal(403, "ErrorAccessDenied", "Access is denied.")
        call = Call(self, mailbox, request)
        if 'IdType="ImmutableId"' not in call.prefer:
            return self._fault(refusal(400, "ErrorInvalidIdMalformed", "Ids must be immutable."))
        try:
            return call.answer(steps)
        except Refused as refused:
            return self._fault(refused.reply) if refused.reply.status == 400 else refused.reply

    def _fault(self, reply):
        self.faults.append(reply.body["error"]["message"])
        return reply


@contextmanager
def running(directory):
    """Yields a `Graph`, whose `login` is the sign-in service that it trusts."""
    with microsoft.running(directory) as login:
        graph = Graph(login)
        with serving(graph.answer, login.ca_file, login.key_file) as graph.host:
            graph.link_host = graph.host
            yield graph
    assert graph.faults == []
