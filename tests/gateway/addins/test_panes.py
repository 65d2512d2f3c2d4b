"""The pane in Chromium, against `serve`, with a stand-in for Office.js."""

import base64
import json
import random
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from types import SimpleNamespace

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from gateway.addins.manifests import addin_id
from repository.access.tokens import list_tokens
from tests.support.office import OPERATOR
from tests.support.office_js import in_outlook, play
from tests.support.samples import mail, word

ANA, CATEGORY = "ana@example.test", ["Filed as a record"]
FOLDERS = {
    "Projects/Procurement/Bridge contract": "bridge contract offer",
    "Finance/Budget 2026": "budget forecast offer",
    "People/Recruitment": "interview candidate offer",
}
OFFER = mail(
    "Bridge contract offer", attachments={"price.txt": b"42"}, message_id="<offer@example.test>"
)


@pytest.fixture
def webmail(product, tmp_path):
    """Another site, whose pages may frame the pane."""
    (pages := tmp_path / "webmail").mkdir()
    handler = partial(SimpleHTTPRequestHandler, directory=pages)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        origin = f"http://127.0.0.1:{server.server_port}"
        product.env["CAPTURE_GATEWAY_ADDIN_FRAME_ORIGINS"] = origin
        yield SimpleNamespace(origin=origin, index=pages / "index.html")
        server.shutdown()


@pytest.fixture
def pane(office, product, chromium):
    """Ana has filed in three folders. `open` gives her pane, at the width that Office gives it."""
    ana, troubles = office.user("ana", "user", password="four plain words", clearance="secret"), []
    for path, subject in FOLDERS.items():
        office.capture(ana, mail(subject, subject), folder_id=office.folder(path))
    earlier = {each.stamp.id for each in office.find()}
    size = {"width": 320, "height": 720}
    with product.serving() as service, chromium.new_context(viewport=size) as context:
        context.on("weberror", lambda error: troubles.append(error.error))
        context.on("console", lambda x: "Security Policy" in x.text and troubles.append(x.text))
        page = context.new_page()

        def open_pane(*arguments, signed_in=True, path="pane", **setup):
            play(context, *arguments, **setup)
            if signed_in:
                key = f"pass  {'' if arguments else 'Ana@example.test'}"
                held = json.dumps({"token": office.token(ana)})
                page.add_init_script(f"localStorage.setItem({key!r}, {held!r})")
            page.goto(f"{service.address}/addins/{path}")
            return page

        def new_items():
            return [each for each in office.find() if each.stamp.id not in earlier]

        yield SimpleNamespace(open=open_pane, new_items=new_items, address=service.address)
    assert troubles == []


def suggestion(page):
    return page.get_by_role("button", name="Bridge contract")


def news(page):
    return expect(page.get_by_role("status"))


def test_a_user_signs_in_and_out_in_a_framed_pane(office, webmail, pane):
    page = pane.open(messages=[in_outlook(OFFER)], signed_in=False)
    webmail.index.write_text(f'<iframe height="700" src="{pane.address}/addins/pane"></iframe>')
    page.goto(webmail.origin)
    frame = page.frame_locator("iframe")
    with page.expect_popup() as opened:
        frame.get_by_role("button", name="Sign in").click()
    opened.value.get_by_label("Username").fill("ana")
    opened.value.get_by_label("Password").fill("four plain words")
    opened.value.get_by_role("button", name="Sign in").click()
    opened.value.get_by_role("button", name="Connect").click()
    expect(suggestion(frame)).to_be_visible()

    page.context.clear_cookies()
    page.reload()
    expect(suggestion(frame)).to_be_visible()
    frame.get_by_role("button", name="Sign out").click()
    expect(frame.get_by_role("button", name="Sign in")).to_be_visible()
    assert [bool(x.revoked_at) for x in office.do(OPERATOR, list_tokens, "ana")] == [True]


@pytest.mark.requirement("A.2.10", "A.8.11", "A.8.20")
def test_one_click_in_the_pane_files_the_message(office, pane):
    message = in_outlook(OFFER)
    page = pane.open(messages=[message])
    expect(page.locator("#suggestions button")).to_have_count(3)
    assert pane.new_items() == []
    assert page.evaluate("document.documentElement.scrollWidth") == 320
    heading, form = (page.locator(each).bounding_box() for each in ("h1", "#filing"))
    assert heading["y"] + heading["height"] < form["y"]
    faults = Axe().run(page).response["violations"]
    assert [each["id"] for each in faults if each["impact"] in ("serious", "critical")] == []

    page.locator("#suggestions button").first.click()
    news(page).to_contain_text("is filed in Projects/Procurement/Bridge contract")
    assert [office.original(each) for each in pane.new_items()] == [OFFER]
    assert page.evaluate("standIn.categories") == {message["id"]: CATEGORY}
    page.reload()
    news(page).to_have_text("Already filed in Projects/Procurement/Bridge contract.")


@pytest.mark.requirement("A.2.11", "A.2.16")
def test_title_marking_choices_and_folder_are_the_users(pane):
    page = pane.open(messages=[in_outlook(OFFER)])
    page.get_by_label("Title").fill("<b>Tilbud</b> på bro")
    page.get_by_label("Marking").select_option("Restricted")
    page.get_by_label("Message with attachments").uncheck()
    page.get_by_label("Message only").check()
    page.get_by_label("Another folder").fill("recruit")
    expect(page.get_by_role("radio")).to_have_count(1)
    page.get_by_role("radio").check()
    page.get_by_role("button", name="File", exact=True).click()
    news(page).to_contain_text("“<b>Tilbud</b> på bro” is filed in People/Recruitment")
    [record] = pane.new_items()
    assert (record.marking, record.components) == ("restricted", ())


@pytest.mark.parametrize(("server", "mailbox"), [("ews", 5), ("graph", 9)])
def test_an_older_outlook_has_the_gateway_fetch_it(request, office, pane, server, mailbox):
    microsoft = request.getfixturevalue(server)
    held = microsoft.put(ANA, OFFER, "Inbox")
    page = pane.open(messages=[in_outlook(OFFER, held.id, held.id)], mailbox=mailbox)
    suggestion(page).click()
    news(page).to_contain_text("Ask an administrator")

    office.add_source(microsoft.url(), password=microsoft.password, owner="ana")
    suggestion(page).click()
    news(page).to_contain_text("is filed in")
    assert [office.original(each) for each in pane.new_items()] == [OFFER]
    assert page.evaluate("standIn.categories").get(held.id, held.categories) == CATEGORY


def test_a_pinned_pane_follows_the_selection(pane):
    page = pane.open(messages=[in_outlook(OFFER)])
    page.get_by_label("Marking").select_option("Secret")
    page.evaluate("standIn.select([])")
    news(page).to_have_text("Select a message to file it.")
    page.evaluate("standIn.select", [in_outlook(mail("Bridge tolls"), "AAMkAGI2TG94AAA=")])
    expect(page.get_by_label("Title")).to_have_value("Bridge tolls")
    suggestion(page).click()
    news(page).to_contain_text("is filed in")
    assert [(x.title, x.marking) for x in pane.new_items()] == [("Bridge tolls", "unclassified")]


def test_moving_on_while_filing_marks_no_other_message(pane):
    page, waiting = pane.open(messages=[in_outlook(OFFER)]), []
    page.route("**/add-in/files", lambda route: waiting.append(route))
    with page.expect_request("**/add-in/files"):
        suggestion(page).click()
    page.evaluate("standIn.select", [in_outlook(mail("Lunch"), "AAMkAGI2TG94AAA=")])
    expect(page.get_by_label("Title")).to_have_value("Lunch")
    waiting[0].continue_()
    expect(page.get_by_text("“Bridge contract offer” is filed")).to_be_visible()
    assert page.evaluate("standIn.categories") == {}
    expect(page.get_by_label("Title")).to_be_editable()


@pytest.mark.parametrize("mailbox", [13, 15])
def test_several_are_filed_and_a_failure_is_named(office, pane, graph, mailbox):
    office.add_source(graph.url(), password=graph.password, owner="ana")
    contents = [mail("Bridge lunch"), OFFER, mail("Bridge plan", attachments={"plan.txt": b"7"})]
    held = [graph.put(ANA, each, "Inbox") for each in contents]
    selected = [in_outlook(each.mime, each.id, each.id) for each in held]
    page = pane.open(messages=selected, mailbox=mailbox)
    page.get_by_label("Message with attachments").uncheck()
    page.get_by_label("Attachments only").check()
    suggestion(page).click()
    news(page).to_contain_text("Filed 2 messages")
    news(page).to_contain_text("“Bridge lunch” was not filed")
    assert sorted(each.filename for each in pane.new_items()) == ["plan.txt", "price.txt"]
    assert [each.categories for each in held] == [[], CATEGORY, CATEGORY]


@pytest.mark.parametrize(("server", "mailbox"), [("ews", 5), ("graph", 15)])
def test_file_on_send_tags_the_draft(request, office, pane, look_in_sent_items, server, mailbox):
    microsoft = request.getfixturevalue(server)
    office.add_source(microsoft.url(), password=microsoft.password, owner="ana")
    page = pane.open(messages=[in_outlook(OFFER)], composing=True, mailbox=mailbox)
    suggestion(page).click()
    page.get_by_role("button", name="Do not file it").click()
    expect(suggestion(page)).to_be_visible()
    assert page.evaluate("standIn.saved") == {}
    suggestion(page).click()
    news(page).to_contain_text("once it is sent")

    saved = {f"cecp-{addin_id(pane.address)}": json.dumps(page.evaluate("standIn.saved"))}
    microsoft.put(ANA, OFFER, "Sent Items", public_strings=saved)
    look_in_sent_items()
    assert [(office.original(x), x.state) for x in pane.new_items()] == [(OFFER, "record")]


def test_the_reminder_stops_only_an_untagged_message(pane):
    page = pane.open(messages=[in_outlook(OFFER)], composing=True, path="events")
    send = "new Promise((completed) => standIn.remindToFile({ completed }))"
    assert page.evaluate(send)["allowEvent"] is False
    page.evaluate("standIn.saved = { tag: 'a1' }")
    assert page.evaluate(send) == {"allowEvent": True}


@pytest.mark.parametrize(
    ("host", "url", "name"),
    [
        ("Word", "C:\\Users\\ana\\Bridge 100%.doc", "Bridge 100%.docx"),
        ("Excel", "https://files.example.test/Bridge%20%C3%A5.xlsm?web=1", "Bridge å.xlsm"),
        ("PowerPoint", None, "Untitled.pptx"),
    ],
)
def test_a_document_is_saved_whole_from_its_slices(office, pane, host, url, name):
    content = word("The bridge contract " + random.Random(1).randbytes(100_000).hex())
    file = base64.b64encode(content).decode()
    page = pane.open(host, url=url, file=file, text="The bridge contract", platform="iOS")
    page.get_by_role("radio", name="Budget 2026").check()
    page.get_by_role("button", name="Save", exact=True).click()
    news(page).to_contain_text("is saved in Finance/Budget 2026")
    assert [(x.filename, office.original(x)) for x in pane.new_items()] == [(name, content)]
    assert page.evaluate("standIn.openFiles") == 0
