"""The tabs, the user's preferences, the help, and errors beside their fields."""

from datetime import UTC, datetime

import pytest
from playwright.sync_api import expect
from selectolax.lexbor import LexborHTMLParser

from repository.fileplan.folders import create_folder
from tests.support.access import acting, id_of
from tests.support.browser import sign_in
from tests.support.metadata import define, define_type, held
from tests.support.office import OPERATOR
from tests.support.samples import mail

EARLY = "Mon, 02 Mar 2026 03:00:00 +0000"


def texts(answer, selector):
    return [each.text().strip() for each in LexborHTMLParser(answer.text).css(selector)]


@pytest.mark.requirement("A.8.9")
@pytest.mark.parametrize(
    ("role", "tabs"),
    [
        ("user", "Home, Inbox, Workspace, File plan"),
        ("reviewer", "Home, File plan, Due dates"),
        ("auditor", "Home, File plan, Audit trail"),
    ],
)
def test_each_role_has_tabs_for_its_own_work(signed_in, role, tabs):
    assert ", ".join(texts(signed_in("ana", role).get("/"), "[aria-label=Main] a")) == tabs


@pytest.mark.parametrize(
    ("address", "current"),
    [
        ("/", ["Home"]),
        ("/users/ana", ["Manage", "Users"]),
        ("/new-field", ["Manage", "Fields"]),
        ("/reports/capture", ["Reports", "Reports"]),
        ("/account", []),
    ],
)
def test_the_frame_shows_where_you_are(signed_in, address, current):
    answer = signed_in("ana", "administrator").get(address)
    assert texts(answer, ".masthead [aria-current], .siblings [aria-current]") == current


def test_times_are_the_users_on_pages_and_on_paper_and_utc_in_the_api(office, signed_in, api_of):
    opened = datetime(2020, 3, 2, tzinfo=UTC)
    folder = id_of(office.do(OPERATOR, create_folder, "A/B", opened_at=opened))
    item = id_of(office.capture(OPERATOR, mail(date=EARLY), folder_id=folder))
    ana = signed_in("ana")
    assert "2 Mar 2026, 03:00 UTC" in ana.get(f"/items/{item}").text

    ana.submit("/account/preferences", time_zone="America/New_York", theme="dark")
    ana.cookies["capture_gateway_zone"] = "Asia/Tokyo"
    for address in (f"/items/{item}", f"/items/{item}/print", f"/print/metadata/item/{item}"):
        assert "1 Mar 2026, 22:00 EST" in ana.get(address).text
    listed = ana.get(f"/folders/{folder}").text
    assert "<span>1 Mar 2026</span>" in listed
    assert "<dd>2 Mar 2020</dd>" in listed
    assert '<html lang="en" class="dark">' in listed
    assert "Signed offer" in ana.get("/search?since=2026-03-01&until=2026-03-01").text
    assert "2026-03-02T03:00:00Z" in api_of("ben").get(f"/items/{item}").text


@pytest.mark.parametrize("zone", ["Mars/Olympus", "Europe", "../zone.tab"])
def test_an_unknown_time_zone_is_refused_from_a_form_and_ignored_from_a_browser(signed_in, zone):
    ana = signed_in("ana")
    ana.cookies["capture_gateway_zone"] = zone
    answer = ana.submit("/account/preferences", time_zone=zone, theme="light")
    assert texts(answer, "#time_zone-fault") == [f"There is no time zone '{zone}'."]
    assert "As the browser says: UTC" in answer.text


@pytest.mark.requirement("A.8.6")
def test_an_administrator_adds_to_the_help_and_everybody_reads_it(office, signed_in):
    admin, ana = signed_in("admin", "administrator"), signed_in("ana")
    admin.submit("/help/inbox", note="Ask <b>Mei</b>.\r\n\r\nRoom 4")
    assert texts(ana.get("/help/inbox"), "#topic .callout p") == ["Ask <b>Mei</b>.", "Room 4"]
    assert "Your own words" not in ana.get("/help/inbox").text
    assert ana.submit("/help/inbox", note="Mine").status_code == 403
    assert office.actions().count("help.changed") == 1

    long = admin.submit("/help/inbox", note="x" * 5001)
    assert "5,000 characters at most" in texts(long, "#note-fault")[0]
    assert texts(long, "textarea") == ["x" * 5001]
    assert admin.submit("/help/nothing", note="Lost").status_code == 404
    admin.submit("/help/inbox", note=" ")
    assert "In this organisation" not in ana.get("/help/inbox").text


@pytest.mark.requirement("A.8.7", "A.8.8")
@pytest.mark.parametrize(
    ("address", "typed", "field"),
    [
        ("/users", {"name": "two words", "full_name": "Kept"}, "name"),
        ("/users", {"name": "ben", "email": "ben"}, "email"),
        ("/users/ana", {"roles": "administrator", "sections": "Nowhere"}, "sections"),
        ("/groups", {"name": "Team", "members": "nobody"}, "members"),
        ("/holds", {"folders": "A/Nowhere", "reason": "Kept"}, "folders"),
        ("/holds", {"folders": "A/B", "reason": " "}, "reason"),
        ("/access/{}", {"users": "nobody", "reason": "Kept"}, "users"),
        ("/access/{}", {"users": "ana", "custodian": "nobody"}, "custodian"),
    ],
)
def test_an_error_is_shown_once_beside_its_field_and_what_was_typed_stays(
    office, signed_in, address, typed, field
):
    ana = signed_in("ana", "administrator", "records-manager")
    html = LexborHTMLParser(ana.submit(address.format(office.folder("A/B")), **typed).text)
    assert [each.id for each in html.css("[aria-invalid]")] == [field]
    assert [each.id for each in html.css("[role=alert]")] == [f"{field}-fault"]
    for name in typed.keys() - {"roles"}:
        box = html.css_first(f"#{name}")
        assert box.attrs.get("value", box.text()) == typed[name]


@pytest.mark.requirement("A.8.18", "A.8.19")
def test_a_form_offers_a_fields_choices_with_its_default_chosen(office, signed_in):
    choices = ("North", "South")
    define(office, "Site", "pick-list", ("folder", "item"), choices=choices, default=("South",))
    define_type(office, "Survey", optional=("site",))
    ana = signed_in("ana", "records-manager")
    item = office.capture(acting(office, "ana"), mail(), record_type="survey")
    for address in ("/plan", f"/metadata/item/{id_of(item)}"):
        answer = ana.get(address)
        assert texts(answer, "[name='field.site'] option") == ["Not set", "North", "South"]
        assert texts(answer, "[name='field.site'] [selected]") == ["South"]
    untouched = {"field.site": "South", "shown.site": '["South"]'}
    ana.submit("/plan", kind="folder", name="A/B", **untouched)
    assert held(office, "A/B") == {"site": ("South",)}


def test_the_browser_gives_the_zone_and_help_opens_beside_a_form(office, served, chromium):
    office.user("ana", "administrator", password="four plain words")
    item = id_of(office.capture(OPERATOR, mail(date=EARLY), folder_id=office.folder()))
    with chromium.new_context(timezone_id="Asia/Dubai") as context:
        page = context.new_page()
        sign_in(page, served, "ana", "four plain words")
        page.goto(f"{served}/items/{item}")
        expect(page.locator(".transmission")).to_contain_text("2 Mar 2026, 07:00 UTC+04")
        page.get_by_text("More", exact=True).press("Enter")
        expect(page.get_by_role("link", name="Delete…")).to_be_visible()
        page.keyboard.press("Escape")
        expect(page.get_by_role("link", name="Delete…")).to_be_hidden()

        page.goto(f"{served}/groups")
        page.get_by_label("Name").fill("Half typed")
        page.get_by_role("link", name="Help").click()
        expect(page.get_by_role("dialog")).to_contain_text("Users, groups and roles")
        page.keyboard.press("Escape")
        expect(page.get_by_label("Name")).to_have_value("Half typed")
