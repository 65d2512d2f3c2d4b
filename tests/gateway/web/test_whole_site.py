"""What holds for every page. The demo is toured as each role, so a new page is found by itself."""

import re
import shutil
from collections import Counter
from enum import Enum
from pathlib import Path
from unittest import mock

import pytest
from axe_playwright_python.base import AXE_SCRIPT

import gateway.web
from gateway.demo.building import settings_in
from gateway.web import printing
from gateway.web.help_texts import glossary, topics
from repository.access.passwords import issue_password_link
from repository.holds.placing import place_hold
from repository.sources.changes import remove_source
from repository.sources.directions import Rule
from repository.sources.rules import set_rules
from tests.support import graph as stand_in
from tests.support.access import acting
from tests.support.demo import served
from tests.support.metadata import define_topics
from tests.support.office import OPERATOR, Office
from tests.support.programs import eventually
from tests.support.samples import mail
from tests.support.tour import MARKUP, showing, touring

#: One of each role. Those who can destroy things come last.
USERS = ("audrey", "ravi", "uma", "olga", "mei", "adam")
TEMPLATES = Path(gateway.web.__file__).with_name("templates")
PAGES = {
    each.name
    for each in TEMPLATES.glob("[!_]*.html")
    if each.read_text("utf-8").startswith("{% extends")
}
LABELS = "h1, h2, nav a, .button, button, summary, label, legend, thead th"
#: For each word that labels an action or a thing, those that must not stand in for it.
SYNONYMS = {
    "Add": r"^Define an?\b",
    "Edit": r"^(Amend|Modify|Update|Change an?)\b",
    "Select": r"^(Tick|Check all)\b",
    "Try again": r"^Retry\b",
    "Export to Excel": r"^Download (for Excel|CSV)",
    "Sign in": r"\b[Ll]og ?(in|on|out|off)\b",
    "Cancel": r"^(Abort|Quit)\b",
    "Retention schedule": r"[Dd]isposal schedule",
    "File plan": r"[Ff]ile ?-plan|[Ff]ileplan|[Rr]ecord plan",
    "Hold": r"\b([Ff]reeze|[Ll]egal hold)",
}
RAW = re.compile(
    r"\b[0-9a-f]{8}-[0-9a-f]{4}-|\b[0-9a-f]{24,}|[{\[(]['\"]|\d{4}-\d\d-\d\dT\d\d"
    r"|\b(?:True|False|null)\b|(?<![\w/@.=-])[a-zA-Z]+_[a-zA-Z_]+\b|\b[A-Z][a-z]+\.[A-Z]{3,}\b"
)
#: A field's key is typed in searches, and a setting's name on the server.
TYPED_ELSEWHERE = re.compile(r"with the key \w+|CAPTURE_GATEWAY_\w+")
#: Values of enums that are also ordinary words.
ENGLISH = {"add-in", "Cut-off", "cut-off", "sign-in"}
CHECK = """async (rules) => {
  const options = {runOnly: rules, resultTypes: ["violations"], iframes: false, preload: false};
  return (await axe.run(options)).violations
    .filter((each) => ["serious", "critical"].includes(each.impact))
    .map((each) => `${each.id}: ${each.nodes[0].html.slice(0, 150)}`);
}"""
WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
COLOURS = ["color-contrast", "link-in-text-block"]


def add_markup(office):
    """Returns the addresses of a folder and a record that have it wherever they can."""
    folder = office.folder(f"{MARKUP}/{MARKUP} folder")
    office.do(OPERATOR, place_hold, [folder], MARKUP)
    sender = '"<img src=x onerror=alert(1)> sender" <x@example.test>'

    def letter(body):
        return mail(f"{MARKUP} subject", body, {f"{MARKUP} file.txt": b"Text"}, from_=sender)

    office.capture(acting(office, "uma"), letter("Waiting"))
    record = office.capture(acting(office, "uma"), letter("Filed"), folder_id=folder)
    return f"/items/{record.stamp.id}", f"/folders/{folder}"


def sign_a_source_in(tour, home):
    with stand_in.running(home) as graph, Office(home / "data") as office:
        graph.add_mailbox("ana@example.test")
        here = f"/sources/{office.add_source(graph.url('ana@example.test')).stamp.id}"
        token = tour.visit("adam", here).html.css_first("[name=csrf_token]").attrs["value"]
        tour.visit("adam", here, "POST", data={"csrf_token": token, "action": "sign-in"})
        code = tour.visit("adam", f"{here}/sign-in").html.css_first(".device-code").text()
        graph.login.approve(code, "ana@example.test")
        eventually(lambda: tour.clients["adam"].get(f"{here}/sign-in").is_redirect)
        office.do(OPERATOR, remove_source, "post")
    tour.stops[:] = [each for each in tour.stops if each.address != here]


def preview_an_extract(tour, here):
    token = tour.visit("mei", here).html.css_first("[name=csrf_token]").attrs["value"]
    typed = {"components": "0", "phrases": "Filed", "reason": MARKUP, "csrf_token": token}
    tour.visit("mei", here, "POST", data=typed | {"folder": "Correspondence/County Archive"})


def go_round(tour, starts, link, home):
    tour.visit("nobody", f"/password/{link}")
    tour.sign_in("nobody", "not the password")
    for user in USERS:
        tour.sign_in(user)
        tour.follow_links(user, *starts, "/", "/search?q=onerror")
    for address in ("/nowhere", "/office/signed-in", "/starter-plan"):
        tour.visit("mei", address)
    sign_a_source_in(tour, home)
    with mock.patch.object(printing, "prepare_all", return_value=3):  # As if LibreOffice were slow.
        tour.visit("mei", f"{starts[0]}/print")
    preview_an_extract(tour, f"{starts[0]}/extract")
    for user in USERS:
        tour.send_forms(user)


@pytest.fixture(scope="module")
def tour(built_demo, tmp_path_factory):
    home = tmp_path_factory.mktemp("toured")
    with Office(shutil.copytree(built_demo.data, home / "data")) as office:
        starts = add_markup(office)
        define_topics(office)
        office.do(
            OPERATOR,
            set_rules,
            "Post room scanner",
            [Rule(name=MARKUP, subject=("Junk",), exclude=True)],
        )
        link = office.do(OPERATOR, issue_password_link, "ben")
    settings = settings_in(home).model_copy(update={"source_roots": built_demo.source_roots})
    with served(settings) as site, touring(site) as tour:
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("PATH", "")  # Or printing would wait for LibreOffice.
            go_round(tour, starts, link, home)
        yield tour


@pytest.fixture(scope="module")
def pages(tour):
    return [each for each in tour.stops if each.template]


def samples(pages):
    """The fullest page of each template, and one for each way of showing an error."""
    fullest = sorted(pages, key=lambda each: each.answer.text.count("<"))
    chosen = {each.template: each for each in fullest if each.answer.is_success}
    for each in fullest:
        marks = each.html.css("[role=alert], [aria-invalid]")
        if not each.answer.is_success:
            way = str(sorted({(mark.tag, mark.attrs.get("class") or "") for mark in marks}))
            chosen[way if each.template in chosen else each.template] = each
    return [chosen[key] for key in sorted(chosen)]


def test_the_tour_reaches_every_page(pages):
    assert PAGES - {each.template for each in pages} == set()
    assert len({each.template for each in pages if each.html.css("[aria-invalid]")}) >= 10


@pytest.mark.requirement("A.8.9", "A.8.10")
def test_no_link_or_button_that_a_role_is_offered_is_refused_or_fails(tour):
    failed = (s for s in tour.stops if s.answer.status_code == 403 or s.answer.is_server_error)
    assert [f"{each} {each.answer.status_code}" for each in failed] == []


@pytest.mark.requirement("A.8.2")
def test_a_user_has_the_same_tabs_on_every_page_and_each_page_has_one_title(pages):
    for user in USERS:
        navs = (each.html.css_first("nav[aria-label=Main]") for each in pages if each.user == user)
        assert len({nav.text() for nav in navs if nav}) == 1
    signed_in = [each for each in pages if each.html.css_first("nav[aria-label=Main]")]
    for part in ("form[role=search]", "a[href^='/help']"):
        assert [str(each) for each in signed_in if not each.html.css_first(part)] == []
    framed = (each for each in pages if not each.template.startswith("print_"))
    assert [str(each) for each in framed if len(each.html.css("h1")) != 1] == []


@pytest.mark.requirement("A.8.3")
def test_an_action_or_a_thing_has_one_name_in_every_label(pages):
    labels = {
        " ".join(label.text().split()): str(each)
        for each in pages
        for label in each.html.css(LABELS)
    }
    assert [word for word in SYNONYMS if not any(t.startswith(word) for t in labels)] == []
    others = re.compile("|".join(SYNONYMS.values()))
    assert {text: at for text, at in labels.items() if others.search(text)} == {}


@pytest.mark.requirement("A.8.1")
def test_every_page_keeps_to_the_conventions_of_the_web(pages):
    """The browser's own controls, links, zoom and order of focus are used, and never overridden."""
    overriding = (
        "a:not([href]), a[href^=javascript], [role=button], [role=link], [role=checkbox], "
        "[tabindex]:not([tabindex='0'], [tabindex='-1']), [accesskey], [http-equiv=refresh]"
    )
    for each in pages:
        html = each.html
        assert each.answer.text.lstrip().startswith("<!doctype html>"), str(each)
        assert html.css_first("html").attrs["lang"] == "en"
        assert html.css_first("title").text().removesuffix("· Capture Gateway").strip(), str(each)
        viewport = html.css_first("meta[name=viewport]").attrs["content"]
        assert viewport == "width=device-width, initial-scale=1"
        assert [found.html for found in html.css(overriding)] == [], str(each)
        ids = Counter(found.id for found in html.css("[id]"))
        assert [name for name, times in ids.items() if times > 1] == [], str(each)
        places = {link.attrs["href"][1:] for link in html.css("a[href^='#']:not(.markup a)")}
        assert places <= ids.keys(), str(each)


@pytest.mark.requirement("A.8.8")
def test_a_refused_form_says_why_and_a_field_at_fault_points_to_the_reason(pages):
    for each in pages:
        if each.answer.is_client_error and each.template != "error.html":
            assert each.html.css("[role=alert]"), str(each)
        for field in each.html.css("[aria-invalid]"):
            reason = each.html.css_first(f"[id='{field.attrs['aria-describedby'].split()[0]}']")
            assert reason.text().strip(), str(each)


@pytest.mark.requirement("A.8.5")
def test_every_page_has_a_topic_in_the_help_and_leads_to_it(pages):
    topic_of = {f"{page}.html": key for key, topic in topics().items() for page in topic.pages}
    on_paper = {name for name in PAGES if "print_base" in (TEMPLATES / name).read_text("utf-8")}
    assert topic_of.keys() == PAGES - on_paper
    assert {term for topic in topics().values() for term in topic.terms} <= glossary().keys()
    for each in pages:
        if each.html.css("nav[aria-label=Main]"):
            assert each.html.css_first("#to-help").attrs["href"].endswith(topic_of[each.template])


def test_markup_in_what_people_wrote_shows_as_text(pages):
    assert [str(each) for each in pages if each.html.css("[onerror], img[src=x]")] == []
    for name in ("item", "folder", "inbox", "search", "print_records"):
        text = "".join(e.html.text() for e in pages if e.template == f"{name}.html")
        assert f"{MARKUP} subject" in text
        assert "onerror=alert(1)> sender" in text
    text = next(each.html.text() for each in pages if each.template == "item.html")
    assert f"{MARKUP} folder" in text
    assert "onerror=alert(1)> file.txt" in text


def test_no_sentence_runs_into_the_next(pages):
    """Jinja drops the line break after a tag, and the space with it."""
    hints = {hint.text() for each in pages for hint in each.html.css("p.hint, p.callout")}
    assert [text for text in hints if re.search(r"[a-z]{2}\.[A-Z][a-z]+ ", text)] == []


def keywords(kind=Enum):
    for each in kind.__subclasses__():
        if each.__module__.partition(".")[0] in ("gateway", "connectors", "repository"):
            yield from (m.value for m in each if re.fullmatch(r"\w+([-.]\w+)+", str(m.value)))
        yield from keywords(each)


def test_no_page_shows_a_raw_id_or_json_or_the_name_of_an_enum(pages):
    names, found = set(keywords()) - ENGLISH, {}
    for each in pages:
        body = each.html.clone().body
        # What is in <code> is there to be typed or copied, and the last three are files' content.
        for unseen in body.css(
            ".technical, code, style, datalist, textarea, .words, .spoken, .snippet"
        ):
            unseen.remove()
        text = TYPED_ELSEWHERE.sub("", body.text(separator=" "))
        for raw in {*RAW.findall(text), *names.intersection(re.findall(r"\w[\w.-]*\w", text))}:
            found.setdefault(raw, str(each))
    assert found == {}


@pytest.mark.requirement("A.8.4", "A.8.12", "A.8.16")
def test_every_page_is_accessible_in_light_and_dark_and_fits_a_phone(tour, pages, page):
    faults = []
    for each in samples(pages):
        page.emulate_media(color_scheme="light")
        page.set_viewport_size({"width": 1280, "height": 800})
        with showing(page, tour, each):
            page.evaluate(AXE_SCRIPT)
            found = page.evaluate(CHECK, WCAG)
            page.set_viewport_size({"width": 360, "height": 740})
            if (width := page.evaluate("document.documentElement.scrollWidth")) > 360:
                found.append(f"{width} px wide")
            page.emulate_media(color_scheme="dark")
            found += [f"dark {fault}" for fault in page.evaluate(CHECK, COLOURS)]
        faults += [f"{each} {fault}" for fault in found]
    assert faults == []
