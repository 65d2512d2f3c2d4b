"""Masking with the pointer, in Chromium."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.support.browser import sign_in
from tests.support.extracts import LETTER, pdftotext
from tests.support.office import OPERATOR


def drag(page, first, last, margin):
    """From the start of one word to the end of another."""
    words = [page.locator(".word", has_text=each).last for each in (first, last)]
    words[0].scroll_into_view_if_needed()
    start, end = (each.bounding_box() for each in words)
    height = start["height"] / 2
    page.mouse.move(start["x"] + 1, start["y"] + height - margin * height)
    page.mouse.down()
    page.mouse.move(end["x"] + end["width"] - 3, end["y"] + height + margin * height, steps=3)
    page.mouse.up()


def test_selected_text_and_drawn_areas_are_masked(office, served, page):
    original = office.capture(OPERATOR, LETTER, folder_id=office.folder())
    office.user("olga", "records-officer", password="four plain words")
    sign_in(page, served, "olga", "four plain words")
    page.goto(f"{served}/items/{original.stamp.id}/extract")

    drag(page, "Zoë", "Quenneville", 0)
    page.get_by_role("button", name="Mask it everywhere").click()
    expect(page.get_by_label("Words and phrases")).to_have_value("Zoë Quenneville")
    drag(page, "diagnosis", "tinnitus", 0)
    page.get_by_role("button", name="Mask it here").click()
    page.get_by_label("Draw areas").check()
    drag(page, "crane", "crane", 0.8)
    drag(page, "inspect", "inspect", 0.8)
    page.get_by_role("button", name="Remove the area").last.click()
    page.get_by_label("Reason", exact=True).fill("Request 14")
    page.get_by_label("Folder", exact=True).fill("Finance/Contracts")
    page.get_by_label("Title", exact=True).fill("A complaint")
    faults = Axe().run(page).response["violations"]
    assert [each["id"] for each in faults if each["impact"] in ("serious", "critical")] == []
    page.get_by_role("button", name="Preview").click()
    page.get_by_label("I have looked at every page").check()
    page.get_by_role("button", name="Make the extract").click()

    expect(page.get_by_role("heading", name="A complaint")).to_be_visible()
    [made] = office.find("link:extract-of")
    text = pdftotext(office.original(made))
    assert "says that the is unsafe." in text
    assert "Her Please inspect it." in text
    assert "Quenneville" not in text
