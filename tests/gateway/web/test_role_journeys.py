"""Each role's main journey through the demo, in a real browser and by keyboard alone."""

import io
import json
import re
import zipfile

import pytest
from playwright.sync_api import expect

from gateway.settings import Settings
from repository.access.passwords import issue_first_administrator_link
from tests.support.demo import PASSWORD, served
from tests.support.keyboard import Keys
from tests.support.office import OPERATOR, Office
from tests.support.samples import mail

DREDGING = "Dredging of the inner basin"


@pytest.fixture
def arrive(demo, page):
    """Signs somebody in. Whatever they do, the store must verify afterwards."""
    with served(demo) as address:

        def sign_in(name):
            page.goto(address)
            keys = Keys(page)
            keys.type("Username", name)
            keys.type("Password", PASSWORD)
            keys.enter()
            return keys

        yield sign_in
    with Office(demo.data) as office:
        assert office.faults() == []


def says(page, words):
    expect(page.get_by_role("main").get_by_text(words).first).to_be_visible()


@pytest.mark.requirement("A.8.11")
def test_a_user_files_with_one_press_and_opens_the_record_from_a_search_with_one(arrive, page):
    keys = arrive("uma")
    keys.follow("Inbox")
    keys.press(page.get_by_label("Documents", exact=True).get_by_role("button", name=DREDGING))
    says(page, f"Filed in Finance/Contracts/{DREDGING}")

    keys.search("unharmed")
    keys.follow("Re: Dredging tender")
    says(page, re.compile("^Record$"))
    expect(page.get_by_role("article")).to_contain_text("vogt@nordhafen.example.test")
    expect(page.get_by_role("complementary").last).to_contain_text("Identifier")
    assert keys.download("link", "Download original").startswith(b"From: Jana Vogt")


def test_a_reviewer_reviews_a_folder_that_is_due(arrive, page):
    keys = arrive("ravi")
    keys.follow("Crane maintenance")
    keys.type("Reason for the outcome", "The crane is still in use.")
    keys.enter()
    says(page, "The crane is still in use.")
    keys.follow("Capture Gateway")
    expect(page.get_by_label("Due for review")).not_to_contain_text("Crane maintenance")


def test_a_records_officer_finds_a_folder_and_puts_it_on_hold(arrive, page):
    keys = arrive("olga")
    keys.search("crane agreement")
    keys.follow("Signed crane maintenance agreement")
    keys.follow(re.compile("Crane maintenance$"))
    keys.press(page.get_by_text("More", exact=True))
    keys.follow("Hold…")
    keys.type("Reason", "The court may ask for it.")
    keys.enter()
    keys.follow("Finance/Contracts/Crane maintenance")
    expect(page.get_by_text("so it cannot be destroyed")).to_contain_text("The court may ask")


def test_a_records_manager_destroys_and_transfers_what_is_due_but_not_what_is_held(arrive, page):
    keys = arrive("mei")
    keys.follow(re.compile("^Disposal$"))
    keys.submit("List what is due")
    keys.submit("Confirm the list")
    keys.tick("I have read the warnings")
    keys.submit("Destroy for good")
    bag = zipfile.ZipFile(io.BytesIO(keys.download("button", "Download the bag")))
    assert any(name.endswith("bagit.txt") for name in bag.namelist())
    keys.follow("come back here")
    keys.type("The recipient’s confirmation", "Accession 114")
    keys.tick("They have taken this bag in")
    keys.submit("Confirm and destroy")
    certificate = keys.download("link", "Download certificate")
    assert b"Regatta parking" in certificate

    keys.search("trailers OR trawler")
    says(page, "Claim for damage to the trawler")
    expect(page.get_by_role("link", name="Trailer parking")).to_have_count(0)


def test_an_administrator_clears_quarantine_and_lets_a_colleague_in(arrive, page):
    keys = arrive("adam")
    keys.follow("Manage")
    keys.follow("Quarantine")
    keys.type("Reason", "The scanner jammed.")
    sent = []
    page.on("request", lambda request: sent.append(request.post_data or ""))
    page.keyboard.press("Enter")  # It could mean either decision, so it makes none.
    keys.submit("Reject")
    assert re.findall(r"decision=(\w+)", " ".join(sent)) == ["reject"]
    says(page, "Nothing is in quarantine")

    keys.follow("Manage")
    keys.follow("Users")
    keys.type("Username", "noor")
    keys.enter()
    keys.submit("Make a password link")
    link = page.get_by_role("status").locator("code").inner_text()
    keys.submit("Sign out")
    page.goto(link)
    keys.reach(page.get_by_label("Password"))
    page.keyboard.type(PASSWORD)
    keys.enter()
    says(page, "You are signed in as noor")


def test_an_auditor_follows_a_record_through_the_trail_and_exports_that(arrive, page):
    keys = arrive("audrey")
    keys.search("title:contract indemnity")
    keys.follow("Dredging contract")
    keys.follow("All activity")
    says(page, re.compile("uma declared .*Dredging contract.* as a record"))
    exported = json.loads(keys.download("link", "Signed JSON"))
    assert "item.version-added" in json.dumps(exported)


def test_the_checklist_leads_from_an_empty_directory_to_a_first_filed_message(page, tmp_path):
    settings, keys = Settings(data=tmp_path / "data"), Keys(page)
    with settings.open_repository() as repository, repository.write(OPERATOR) as work:
        key = issue_first_administrator_link(work)
    checklist = page.get_by_role("region", name="Getting started")

    def go_on(done, link):
        keys.follow("Capture Gateway")
        expect(checklist.get_by_text("Done", exact=True)).to_have_count(done)
        keys.follow(link, checklist)

    with served(settings) as address:
        page.goto(f"{address}/password/{key}")
        keys.reach(page.get_by_label("Password"))
        page.keyboard.type(PASSWORD)
        keys.enter()
        go_on(1, "See the starter plan")
        says(page, "not legal advice")
        keys.submit("Add the starter plan")
        go_on(2, "Add a colleague")
        keys.type("Username", "ana")
        keys.enter()
        go_on(3, "upload a saved message")
        saved = {"name": "offer.eml", "mimeType": "message/rfc822", "buffer": mail("Signed offer")}
        page.get_by_label("Files to upload").set_input_files(saved)
        keys.press(page.get_by_role("button", name="Upload", exact=True))
        says(page, "1 document to file")
        go_on(4, "Choose its folder")
        keys.reach(page.get_by_role("combobox", name="Folder"))
        page.keyboard.type("General")
        page.keyboard.press("Enter")
        says(page, "Filed in Correspondence/General")
        keys.follow("Capture Gateway")
        expect(checklist).to_have_count(0)
        expect(page.get_by_text("This is a demo")).to_have_count(0)
