"""The viewer and printing, in Chromium."""

import io
import wave

import pypdfium2
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.support.browser import sign_in
from tests.support.office import OPERATOR
from tests.support.programs import need_program
from tests.support.samples import mail, pdf, word
from tests.support.viewing import (
    encoded_part,
    html_mail,
    outside,
    picture,
    prying_html,
    prying_svg,
)


@pytest.fixture
def open_as_ana(office, served, page):
    """Gives a way to open a page."""
    office.user("ana", password="four plain words")
    sign_in(page, served, "ana", "four plain words")
    return lambda path: page.goto(served + path, wait_until="networkidle") and served


def filed(office, content, name=""):
    return office.capture(OPERATOR, content, name, folder_id=office.folder())


def test_a_prying_message_reaches_nobody_and_runs_nothing(office, page, open_as_ana):
    """The `page` fixture also fails on a dialog, or if the policy had to stop anything."""
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    with outside() as (there, connections):
        attached = "Content-Disposition: attachment; filename="
        message = html_mail(
            prying_html(there),
            encoded_part("image/png", picture(), "Content-ID: <logo>"),
            encoded_part("image/svg+xml", prying_svg(there).encode(), f"{attached}a.svg"),
            encoded_part("text/html", prying_html(there).encode(), f"{attached}a.html"),
        )
        at = f"/items/{filed(office, message).stamp.id}"
        gateway = open_as_ana(at)
        body = page.frame_locator("iframe").first
        expect(body.get_by_text("Dear Ben")).to_have_css("color", "rgb(0, 0, 128)")
        expect(body.get_by_alt_text("Logo")).to_have_js_property("naturalWidth", 40)
        expect(page.get_by_text("Left out: 5 remote images").first).to_be_visible()
        for route in ("/view/body", "/view/body?component=2", "/view?component=3", "/print"):
            open_as_ana(at + route)
        expect(page.get_by_text("Dear Ben").first).to_be_visible()
        expect(page.get_by_role("heading", name="Newsletter")).to_be_visible()
        page.pdf()
    assert connections == []
    assert [each for each in asked if not each.startswith((f"{gateway}/", "data:"))] == []


def test_an_office_file_gets_its_pages_in_one_viewing_that_fits_a_phone(office, page, open_as_ana):
    need_program("soffice", "libreoffice-writer")
    attached = "Content-Disposition: attachment; filename=terms.docx"
    terms = encoded_part("application/octet-stream", word("Nine quinces"), attached)
    item = filed(office, html_mail('<table width="600"><td>Wide</table>' + "<p>Line" * 60, terms))
    page.set_viewport_size({"width": 390, "height": 800})
    open_as_ana(f"/items/{item.stamp.id}")
    leaf = page.get_by_alt_text("Page 1 of terms.docx")
    leaf.scroll_into_view_if_needed()
    expect(leaf).not_to_have_js_property("naturalWidth", 0)
    assert "Nine quinces" in page.locator(".viewer").aria_snapshot()
    overflow = (
        "root => [root.scrollWidth - root.clientWidth, root.scrollHeight - root.clientHeight]"
    )
    assert page.frame_locator("iframe").locator("html").evaluate(overflow) == [0, 0]
    assert page.locator("html").evaluate(overflow)[0] == 0
    assert office.actions(item).count("item.viewed") == 1
    found = Axe().run(page, options={"iframes": False}).response["violations"]
    assert [each["id"] for each in found if each["impact"] in ("serious", "critical")] == []


@pytest.mark.requirement("A.3.25")
def test_a_record_is_printed_whole_with_its_title_on_every_sheet(office, page, open_as_ana):
    lines = [f"Clause{number}." for number in range(90)]
    wide = '<table width="1400"><td>Left<td align="right">Rightmost</table>'
    inner = html_mail(wide + "".join(f"<p>{line}" for line in lines))
    item = filed(office, mail("Lease", attachments={"a.eml": inner, "plan.pdf": pdf("The plan")}))
    open_as_ana(f"/items/{item.stamp.id}")
    page.get_by_role("link", name="Print", exact=True).click()
    expect(page.get_by_role("button", name="Print")).to_be_enabled()
    with pypdfium2.PdfDocument(page.pdf(format="A4")) as sheets:
        texts = [sheet.get_textpage().get_text_bounded() for sheet in sheets]
        drawn = [type(each) for each in sheets[len(sheets) - 1].get_objects()]
    assert [each for each in (*lines, "Rightmost") if "".join(texts).count(each) != 1] == []
    assert all("Lease" in text and "Back" not in text for text in texts)
    assert pypdfium2.PdfImage in drawn
    assert office.actions(item).count("item.printed") == 1


def test_a_voicemail_plays_in_its_message_from_any_point(office, page, open_as_ana):
    with wave.open(sound := io.BytesIO(), "wb") as writer:
        writer.setparams((1, 2, 8000, 0, "NONE", ""))
        writer.writeframes(bytes(2 * 8000 * 3))
    item = filed(office, mail(attachments={"voicemail.wav": sound.getvalue()}))
    gateway = open_as_ana(f"/items/{item.stamp.id}")
    player = page.get_by_label("voicemail.wav", exact=True)
    player.evaluate("player => { player.muted = true; player.currentTime = 2.9; player.play() }")
    expect(player).to_have_js_property("ended", True)
    expect(player).to_have_js_property("duration", 3)
    assert "item.downloaded" in office.actions(item)
    at = f"{gateway}/items/{item.stamp.id}/view/recording"
    reply = page.request.get(f"{at}?component=1", headers={"Range": "bytes=8-11"})
    assert (reply.status, reply.body()) == (206, b"WAVE")
    assert page.request.get(at).status == 404
