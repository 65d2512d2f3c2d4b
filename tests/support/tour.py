"""Goes wherever the pages lead a user: along every link, and then through every form."""

import re
from collections import Counter, deque
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from unittest.mock import patch
from urllib.parse import urljoin, urlsplit

import httpx
from jinja2 import Template
from selectolax.lexbor import LexborHTMLParser

from tests.support.bulk import zipped
from tests.support.demo import PASSWORD

MARKUP = '"><img src=x onerror=alert(1)>'
#: Addresses that differ only in such a name are pages of one kind.
_NAMES = re.compile(
    r"[0-9a-f-]{32,36}|(?<=/)\d+\b|[\w-]+(?=/print$)|\.(csv|xlsx)$"
    r"|(?:(?<=^/help/)|(?<=^/users/)|(?<=^/roles/)|(?<=^/fields/)|(?<=^/groups/))[^/]+"
)
#: These differ most with the state of what they show, so several of each are looked at.
_VARIED = {"/items/*": 5, "/folders/*": 3, "/plan/*": 3, "/audit": 2, "/search": 2, "/inbox": 2}
#: They could end the visit.
_LEFT_ALONE = re.compile(r"/logout|/users/.*/(active|delete)|/account/password")
_SHEET = b"Path,Type,File\nNew/New,Folder,new.txt\n"
_TYPED = {"date": "2020-01-01", "number": "1"}


@dataclass(eq=False)
class Stop:
    user: str
    address: str
    answer: httpx.Response
    #: None for a download or a redirection.
    template: str | None

    @cached_property
    def html(self):
        return LexborHTMLParser(self.answer.text)

    def __str__(self):
        return f"{self.user}: {self.answer.request.method} {self.address} ({self.template})"


def kind_of(address):
    return _NAMES.sub("*", urlsplit(address).path)


class Tour:
    def __init__(self, site, rendered):
        self.site, self.stops, self.clients, self._rendered = site, [], {}, rendered

    def visit(self, user, address, method="GET", **sent):
        if user not in self.clients:
            self.clients[user] = httpx.Client(
                base_url=self.site, timeout=60, headers={"Connection": "close"}
            )
        self._rendered.clear()
        answer = self.clients[user].request(method, address, **sent)
        is_page = self._rendered and "</html>" in answer.text[-20:]
        self.stops.append(Stop(user, address, answer, self._rendered[-1] if is_page else None))
        return self.stops[-1]

    def sign_in(self, user, password=PASSWORD):
        token = self.visit(user, "/login").html.css_first("[name=csrf_token]").attrs["value"]
        typed = {"csrf_token": token, "username": user, "password": password}
        return self.visit(user, "/login", "POST", data=typed)

    def follow_links(self, user, *starts):
        waiting, known, alike = deque(starts), set(), Counter()
        while waiting:
            address = waiting.popleft()
            kind = kind_of(address)
            if address in known or alike[kind] >= _VARIED.get(kind, 1):
                continue
            known.add(address)
            alike[kind] += 1
            stop = self.visit(user, address)
            if stop.answer.is_redirect:
                waiting.append(stop.answer.headers["location"])
            for link in stop.html.css("a[href]") if stop.template else ():
                if (to := urljoin(address, link.attrs["href"]).partition("#")[0]).startswith("/"):
                    waiting.append(to)

    def send_forms(self, user):
        """Presses each button once, with markup in whatever must be typed."""
        waiting, pressed = deque(each for each in self.stops if each.user == user), set()
        while waiting:
            stop = waiting.popleft()
            for form in stop.html.css("form") if stop.template not in (None, "login.html") else ():
                for button in form.css("button:not([type=button])"):
                    action = button.attrs.get("formaction") or form.attrs.get("action") or ""
                    address, name = urljoin(stop.address, action), button.attrs.get("name")
                    value = button.attrs.get("value") or ""
                    key = kind_of(address), name, value.replace("-", "").isalpha() and value
                    method = (form.attrs.get("method") or "get").upper()
                    if key in pressed or method == "DIALOG" or _LEFT_ALONE.match(address):
                        continue
                    pressed.add(key)
                    data, files = _filled_in(form)
                    data |= {name: [value]} if name else {}
                    sent = {"params": data} if method == "GET" else {"data": data, "files": files}
                    waiting.append(self.visit(user, address, method, **sent))
                    if waiting[-1].answer.status_code == 403 and self._has_gone(stop):
                        self.stops.remove(waiting.pop())

    def _has_gone(self, stop):
        """An earlier form can close a page to its user, as when it makes a document a record."""
        return self.clients[stop.user].get(stop.address).status_code == 403


def _filled_in(form):
    data, files = {}, {}
    for field in form.css("input[name], select[name], textarea[name]"):
        name, kind, needed = field.attrs["name"], field.attrs.get("type"), "required" in field.attrs
        value = field.text() if field.tag == "textarea" else field.attrs.get("value")
        if field.tag == "select":
            option = field.css_first("option[selected]") or field.css_first("option")
            value = option and option.attrs.get("value", option.text())
        if kind == "file":
            is_zip = field.attrs.get("accept") == ".zip"
            file = ("new.zip", zipped("new.txt")) if is_zip else ("new.csv", _SHEET)
            files |= {name: file} if needed else {}
        elif kind in ("checkbox", "radio"):
            is_a_row = field.parent.tag == "li" and name not in data
            if "checked" in field.attrs or is_a_row or (needed and name not in data):
                data.setdefault(name, []).append(value or "on")
        else:
            data.setdefault(name, []).append(value or (_TYPED.get(kind, MARKUP) if needed else ""))
    return data, files or None


@contextmanager
def touring(site):
    """`site` must be served from this process, so that each page's template can be known."""
    rendered, render = [], Template.render

    def noting(self, *args, **values):
        rendered.append(self.name)
        return render(self, *args, **values)

    tour = Tour(site, rendered)
    with patch.object(Template, "render", noting):
        yield tour
    for client in tour.clients.values():
        client.close()


@contextmanager
def showing(page, tour, stop):
    """Puts a page in a browser as it was answered, whatever has become of its subject since."""
    page.context.clear_cookies()
    cookies = tour.clients[stop.user].cookies.items()
    page.context.add_cookies([{"name": n, "value": v, "url": tour.site} for n, v in cookies])
    address = f"{tour.site}{urlsplit(stop.address).path}"
    page.route(address, lambda r: r.fulfill(body=stop.answer.text, content_type="text/html"))
    page.goto(address)
    yield
    page.unroute(address)
