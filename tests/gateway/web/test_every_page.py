"""Every page that links lead to, as those who are cleared for all of it and as one who is not."""

import re
from collections import Counter, deque
from html import unescape
from urllib.parse import parse_qsl, unquote, urljoin, urlsplit

import pytest

from gateway.app import create_app
from gateway.settings import Settings
from repository.fileplan.links import set_link
from repository.records.declaration import declare
from tests.support.access import acting, group, protect
from tests.support.metadata import define, define_topics, define_type
from tests.support.office import OPERATOR
from tests.support.sections import add_share, fill_share, letter, section

WORD = "nightjar"
ROLES = ("records-manager", "administrator")
LINK = re.compile(r'(?:href|method="get" action)="(/[^"#]*)')
#: Links that differ only in the values of their parameters, or in the name at their end.
MOST_ALIKE = 2


@pytest.fixture
def app(office, tmp_path):
    return create_app(office, Settings(source_roots=str(tmp_path)))


def kind_of(address):
    parts = urlsplit(address)
    path = re.sub(r"^/(fields|roles|users|audit/events)/.*", r"\1", parts.path)
    if path.startswith("/audit") and parts.query:
        return (path,)
    return path, *(value if "-" in value else name for name, value in parse_qsl(parts.query))


def crawl(visitor):
    """The answer at each address."""
    waiting, answers, alike = deque(["/", f"/search?q={WORD}", "/search?q=attached"]), {}, Counter()
    while waiting:
        address = waiting.popleft()
        if address in answers or alike[kind_of(address)] == MOST_ALIKE:
            continue
        alike[kind_of(address)] += 1
        answers[address] = answer = visitor.get(address)
        if answer.headers["content-type"].startswith("text/html"):
            waiting += (urljoin(address, unescape(each)) for each in LINK.findall(answer.text))
    return answers


@pytest.mark.requirement("A.5.46", "A.5.51", "A.5.52")
@pytest.mark.parametrize("controls", [{"marking": "secret"}, {"groups": ["Insiders"]}], ids=str)
def test_no_page_fails_and_none_shows_an_outsider_what_is_hidden(
    office, signed_in, tmp_path, controls
):
    insider, outsider = signed_in("in", *ROLES, clearance="secret"), signed_in("out", *ROLES)
    group(office, "Insiders", "in")
    define_topics(office)
    define(office, "Amount", "decimal", ("folder", "item"))
    define_type(office, "Invoice", mandatory=("amount",))
    shown, hidden = section(office, "canteen"), section(office, WORD, **controls)
    for at, name in ((shown, "open"), (hidden, "closed")):
        add_share(office, at, tmp_path / name)
        fill_share(office, at)
    # Hidden things beside shown ones: a link, a reply in the same folder, and a second place.
    office.do(OPERATOR, set_link, shown.folder, hidden.folder, True)
    reply = letter(WORD, 3, references="<1@example.test>")
    beside = office.capture(OPERATOR, reply, folder_id=shown.folder)
    protect(office, beside, **controls)
    if "groups" in controls:
        office.do(OPERATOR, declare, shown.twin, hidden.other)
    for name in ("in", "out"):
        office.capture(acting(office, name), letter("canteen", name, references="<1@example.test>"))
    secrets = [WORD, beside.stamp.id, *hidden.ids]

    answers = crawl(insider)
    assert {a: each.status_code for a, each in answers.items() if not each.is_success} == {}
    assert {f"/items/{hidden.item}", f"/folders/{hidden.folder}", "/quarantine"} <= set(answers)
    faults = []
    for address in answers:
        answer = outsider.get(address)
        told = [s for s in secrets if s in answer.text.lower() and s not in unquote(address)]
        if told or answer.is_server_error:
            faults.append((address, answer.status_code, told))
    assert faults == []
