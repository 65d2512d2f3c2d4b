"""The inbox, the tree, dragging and progress, in Chromium."""

import re
import zipfile

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from gateway.web import home_due, plan_tree
from repository.disposal import carrying, deciding
from repository.fileplan.favourites import set_favourite
from repository.metadata.defining import amend_record_type
from tests.support.browser import sign_in
from tests.support.filing import message
from tests.support.office import OPERATOR
from tests.support.programs import eventually
from tests.support.retention import define, give

WCAG = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]}


@pytest.fixture
def mia(office, served, page):
    actor = office.user("mia", "records-manager", password="four plain words")
    sign_in(page, served, "mia", "four plain words")
    return actor


def fill_inbox(office, mia, *subjects):
    """They are listed in this order, and Leases is suggested for each."""
    folder_id = office.folder("Estates/Leases")
    office.capture(mia, message("Lease"), folder_id=folder_id)
    for subject in reversed(subjects):
        office.capture(mia, message(subject, f"About {subject}"))
    return folder_id


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def require_accessible(page):
    assert [each["id"] for each in Axe().run(page, options=WCAG).response["violations"]] == []


@pytest.mark.requirement("A.8.11")
def test_one_click_on_the_home_page_files_a_document(office, mia, page):
    fill_inbox(office, mia, "One")
    page.reload()
    require_accessible(page)
    page.get_by_role("button", name="File in Leases").click()
    expect(page.get_by_role("status")).to_have_text("Filed in Estates/Leases: One")
    expect(page.get_by_label("My inbox")).to_contain_text("Nothing to file")


def test_the_home_page_counts_the_rest_of_what_is_due_by_itself(office, mia, page, monkeypatch):
    monkeypatch.setattr(home_due, "BATCH", 2)
    define(office, "NOW", "folder-opened", destroy=0)
    give(office, [office.folder(f"A/Matter {number}") for number in range(3)][-1], "NOW")
    page.reload()
    expect(page.get_by_label("Due for review")).to_contain_text("1 is due, as counted on")
    expect(page.get_by_role("link", name="A/Matter 2")).to_be_visible()


def test_keys_preview_and_file_in_place_until_they_are_switched_off(office, mia, page, served):
    fill_inbox(office, mia, "One", "Two", "Three", "Four")
    page.goto(f"{served}/inbox")
    rows, content = page.locator(".inbox > li"), page.get_by_role("article")
    expect(content).to_contain_text("About One")
    press(page, "x", "j", "1")
    expect(content).to_contain_text("About Three")
    expect(rows.nth(1)).to_be_focused()
    expect(page.get_by_label("Select One")).to_be_checked()
    require_accessible(page)

    press(page, "?")
    page.get_by_label("Use letters").uncheck()
    page.reload()
    expect(rows.first).to_be_focused()
    press(page, "1", "j", "ArrowDown")
    expect(rows.nth(1)).to_be_focused()
    rows.first.get_by_role("button").dblclick(delay=200)
    expect(page.get_by_role("status")).to_have_text("Filed in Estates/Leases: One")
    expect(rows).to_have_count(2)


def test_typing_goes_on_undisturbed_while_the_last_filing_lands(office, mia, page, served):
    fill_inbox(office, mia, "One", "Two")
    page.goto(f"{served}/inbox")
    expect(page.locator('.desk [role="combobox"]')).to_have_count(2)
    held = []
    page.route("**/inbox/*", lambda route: held.append(route))
    press(page, "1", "j", "f", "C")
    expect(page.get_by_role("progressbar", name="Filing…")).to_be_visible()
    eventually(lambda: page.title() and held)
    held[0].continue_()
    expect(page.get_by_role("status")).to_have_text("Filed in Estates/Leases: One")
    press(page, "1")
    expect(page.get_by_role("combobox", name="Folder")).to_have_value("C1")


def test_a_refusal_shows_at_its_field_and_a_missing_value_opens_its_form(office, mia, page, served):
    fill_inbox(office, mia, "One")
    office.do(OPERATOR, amend_record_type, "default", mandatory=("description",))
    page.goto(f"{served}/inbox")
    field = page.get_by_role("combobox", name="Folder")
    field.fill("Nowhere")
    field.press("Enter")
    expect(field).to_have_accessible_description("There is no folder called Nowhere.")
    expect(field).to_be_focused()
    page.locator(".inbox").get_by_role("button", name="File in Leases").click()
    expect(page.get_by_text("Description must be filled in").first).to_be_visible()


def test_a_phone_shows_the_list_and_the_preview_in_turn(office, mia, page, served):
    fill_inbox(office, mia, "One", "Two")
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(f"{served}/inbox")
    expect(page.get_by_label("Preview")).to_be_hidden()
    page.get_by_role("link", name="One", exact=True).click()
    expect(page.locator(".inbox")).to_be_hidden()
    page.get_by_role("button", name="File in Leases").click()
    expect(page.get_by_role("article")).to_contain_text("About Two")
    assert page.evaluate("document.documentElement.scrollWidth") == 360


@pytest.mark.requirement("A.8.14")
def test_files_documents_records_and_folders_are_dragged(office, mia, page, served):
    fill_inbox(office, mia, "One", "Two")
    tax = office.folder("Money/Tax")
    office.do(mia, set_favourite, tax, True)
    page.goto(f"{served}/inbox")
    status, rows = page.get_by_role("status"), page.locator(".inbox > li")
    files = page.evaluate_handle(
        "() => { const d = new DataTransfer(); d.items.add(new File(['x'], 'n.txt')); return d }"
    )
    page.dispatch_event("main", "drop", {"dataTransfer": files})
    expect(status).to_have_text("Added 1 document.")
    rows.first.drag_to(page.get_by_role("link", name="Tax"))
    expect(status).to_have_text("Filed in Money/Tax: n.txt")
    page.get_by_label("Select all").check()
    rows.first.drag_to(page.get_by_role("link", name="Tax"))
    expect(status).to_have_text("Filed 2 documents.")

    page.goto(f"{served}/folders/{tax}")
    page.get_by_role("treeitem", name="Estates").locator(".twist").click()
    leases = page.get_by_role("treeitem", name="Leases", exact=True)
    page.get_by_role("link", name="n.txt").drag_to(leases)
    expect(page.get_by_label("To folder")).to_have_value("Estates/Leases")
    page.get_by_label("Reason").fill("Misfiled")
    page.get_by_role("button", name="Move", exact=True).click()
    expect(status).to_have_text("Moved 1 record to Estates/Leases.")
    leases.drag_to(page.get_by_role("treeitem", name="Money"))
    expect(page.get_by_role("heading", level=1)).to_have_text("Move Leases")
    expect(page.get_by_label("Move to")).to_have_value("Money")


def test_the_tree_is_worked_by_keys_a_page_at_a_time(office, mia, page, served, monkeypatch):
    monkeypatch.setattr(plan_tree, "_SHOWN", 2)
    ids = [office.folder(path) for path in ("A/a", "A/b", "A/c", "A/d", "B/z")]
    page.goto(f"{served}/folders/{ids[3]}")
    nodes = page.get_by_role("treeitem")
    expect(nodes).to_have_text(["A", "a", "b", "d", "Show more", "B"])
    require_accessible(page)
    page.locator('.tree [tabindex="0"]').focus()
    press(page, "ArrowDown", "Enter")
    expect(nodes).to_have_text(["A", "a", "b", "c", "d", "B"])
    press(page, "ArrowLeft", "ArrowLeft", "End", "ArrowRight")
    expect(nodes).to_have_text(["A", "B", "z"])
    press(page, "z", "Enter")
    expect(page.get_by_role("heading", level=1)).to_have_text("z")


def test_long_forms_show_a_bar_until_their_download_or_answer(office, mia, page, served):
    fill_inbox(office, mia)
    bar = page.get_by_role("progressbar")
    page.goto(f"{served}/bags/export")
    page.get_by_label("Folders or classes").fill("Estates")
    page.evaluate(
        "addEventListener('submit', () => window.bar = !!document.querySelector('progress'))"
    )
    with page.expect_download() as started:
        page.get_by_role("button", name="Download the bag").click()
    expect(bar).to_have_count(0)
    assert page.evaluate("window.bar")

    page.goto(f"{served}/bags/import")
    page.get_by_label("The bag").set_input_files(started.value.path())
    page.get_by_role("button", name="Import").click()
    expect(page.get_by_role("status")).to_contain_text(re.compile("Here already ?1"))
    expect(bar).to_have_count(0)


def test_the_forms_that_follow_an_upload_with_a_bar_work(office, mia, page, served, tmp_path):
    with zipfile.ZipFile(tmp_path / "files.zip", "w") as archive:
        archive.writestr("new.txt", "Minutes")
    (tmp_path / "sheet.csv").write_text("File\nnew.txt\n")
    page.goto(f"{served}/import-sheet")
    page.locator("#file").set_input_files(tmp_path / "files.zip")
    page.locator("#sheet").set_input_files(tmp_path / "sheet.csv")
    for name in ("Map the columns", "Dry run", "Import 1 row"):
        page.get_by_role("button", name=name).click()
    expect(page.get_by_role("main")).to_contain_text("Import finished")
    assert office.titles() == ["new.txt"]


def test_the_page_of_a_disposal_run_follows_it_to_its_end(office, mia, page, served):
    define(office, "NOW", "folder-opened", destroy=0)
    give(office, office.folder(), "NOW")
    run_id = deciding.start_run(office, mia, None).stamp.id
    deciding.confirm(office, mia, run_id)
    run = office.do(mia, deciding.confirm_again, run_id)
    page.goto(f"{served}/disposals/{run_id}")
    expect(page.get_by_role("progressbar")).to_have_attribute("value", "0")
    carrying.carry_out(office, run)
    expect(page.get_by_role("heading", level=1)).to_contain_text("Finished")
