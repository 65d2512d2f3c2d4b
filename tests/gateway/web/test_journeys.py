"""The real service, in a real browser."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.browser import sign_in
from tests.support.programs import eventually
from tests.support.samples import mail, pdf, word


def download(page, name):
    with page.expect_download() as started:
        page.get_by_role("link", name=name).click()
    return started.value.path().read_bytes()


def search(page, words):
    page.get_by_role("searchbox").fill(words)
    page.get_by_role("searchbox").press("Enter")
    expect(page.get_by_role("heading", level=1)).to_contain_text(words)


@pytest.mark.requirement("A.2.1", "A.2.8", "A.2.9", "A.2.13", "A.2.16", "A.2.46", "A.2.47")
@pytest.mark.requirement("A.9.7")
def test_a_watched_mailbox_and_directory_become_searchable_audited_records(product, mailbox, page):
    lease, scan = word("The indemnity clause"), pdf("A surcharge applies")
    message = mail("Signed lease", attachments={"lease.docx": lease})
    # With polling all but off, only IDLE and file events can bring the two in.
    product.env["CAPTURE_GATEWAY_POLL_SECONDS"] = "3600"
    with product.serving("--drop", "drop") as service:
        page.goto(re.search(r"http\S+/password/\w+", service.printed)[0])
        page.get_by_label("Password").fill("four plain words")
        page.get_by_role("button", name="Save and sign in").click()
        expect(page.get_by_text("Nothing to file")).to_be_visible()

        add = ("source", "add", "post", mailbox.url(), "--owner", "admin", "--password-stdin")
        product.run(*add, stdin=mailbox.password.encode())
        eventually(lambda: all(each["last_success_at"] for each in product.rows("source", "list")))
        mailbox.append(message)
        product.write("drop/scan.pdf", scan)
        eventually(lambda: product.count() == 2)

        page.get_by_role("link", name="File plan", exact=True).click()
        page.get_by_label("Path").fill("Estates/Leases")
        page.get_by_role("button", name="Add folder").click()
        page.get_by_role("link", name="Inbox").first.click()
        page.get_by_label("Documents", exact=True).get_by_role("link", name="Signed lease").click()
        form = page.get_by_role("form", name="File Signed lease")
        form.get_by_label("Folder").fill("estates/leases")
        form.get_by_label("Folder").press("Enter")
        expect(page.locator("#toast")).to_have_text("Filed in Estates/Leases: Signed lease")
        page.get_by_role("link", name="Open it").click()
        page.get_by_label("Title").fill("Service charge notice")
        page.get_by_role("button", name="File in Leases").click()
        expect(page.get_by_role("heading", level=1)).to_have_text("Service charge notice")

        search(page, "indemnity")
        page.get_by_role("link", name="Signed lease").click()
        expect(page.get_by_role("article")).to_contain_text("Ana Ruiz <ana@example.test>")
        expect(page.locator("#history")).to_contain_text("Declared as a record by admin")
        assert (download(page, "Download original"), download(page, "Download lease.docx")) == (
            message,
            lease,
        )
        search(page, "surcharge")
        page.get_by_role("link", name="Service charge notice").click()
        assert download(page, "Download original") == scan

    assert [item["state"] for item in product.rows("search", "")] == ["record", "record"]
    assert [each["counts"]["seen"] for each in product.rows("source", "list")] == [1, 1]
    assert mailbox.flags() == [set()]
    product.run("verify")


def test_a_user_uploads_and_is_offered_folders_as_they_type(product, page):
    product.token("ana", password="four plain words")
    with product.serving() as service:
        with service.api(product.token("mia", "--role", "records-manager")) as api:
            for number in range(60):
                api.post("/folders", json={"path": f"Cases/Case {number:02}"})
        sign_in(page, service.address, "ana", "four plain words")
        page.get_by_role("link", name="Upload documents").click()
        page.get_by_label("Files to upload").set_input_files(product.write("note.txt", b"minutes"))
        page.get_by_role("button", name="Upload", exact=True).click()
        field = page.get_by_role("combobox", name="Folder")
        expect(field).to_have_attribute("aria-expanded", "false")
        field.press_sequentially("case 59")
        expect(page.get_by_role("listbox").get_by_role("option")).to_have_text(["Cases/Case 59"])
        for key in ("ArrowDown", "Enter"):
            page.keyboard.press(key)
        expect(field).to_have_value("Cases/Case 59")
        page.keyboard.press("Enter")
        expect(page.get_by_role("status")).to_have_text("Filed in Cases/Case 59: note.txt")


@pytest.mark.requirement("A.2.25")
def test_an_inbox_is_cleared_by_keys_by_thread_and_in_bulk(product, page):
    token = product.token("mia", "--role", "records-manager", password="four plain words")
    with product.serving() as service:
        with service.api(token) as api:
            paths = ("Estates/Leases", "Money/Invoices", "People/Hiring")
            ids = [api.post("/folders", json={"path": path}).json()["id"] for path in paths]
            api.put(f"/favourites/{ids[2]}")
            filed = {"folder_id": ids[0]}
            api.post("/captures", files={"file": mail("Rent", message_id="<1@x>")}, data=filed)
            for content in (
                mail("Invoices for May", "Overdue", from_="billing@acme.test", to="a@acme.test"),
                mail("Rent rise", references="<1@x>"),
                mail("Offer", message_id="<2@x>"),
                mail("Re: Offer", references="<2@x>"),
                mail("Re: Rent", references="<1@x>"),
            ):
                api.post("/captures", files={"file": content})
        sign_in(page, service.address, "mia", "four plain words")
        page.get_by_role("link", name="Work through the inbox").click()
        status, rows = page.get_by_role("status"), page.locator(".inbox > li")
        expect(rows.first).to_be_focused()
        offer = page.get_by_label("Preview").get_by_role("button", name="File in Leases")
        expect(offer).to_have_accessible_description(re.compile("1 message in this thread is here"))
        page.keyboard.press("1")
        expect(status).to_have_text("Filed in Estates/Leases: Re: Rent")

        expect(page.locator('.desk [role="combobox"]')).to_have_count(4)
        for key in "jtf":
            page.keyboard.press(key)
        expect(page.get_by_role("listbox").get_by_role("option")).to_have_text(
            ["Estates/LeasesRecent", "People/HiringFavourite", "Money/Invoices"]
        )
        for key in ("ArrowDown", "ArrowDown", "Enter", "Enter"):
            page.keyboard.press(key)
        expect(status).to_have_text("Filed in People/Hiring: Offer. Filed 1 more of its thread.")

        page.get_by_label("Select all").check()
        page.get_by_role("button", name="Accept the first suggestion").click()
        expect(status).to_have_text("Filed 2 documents.")
        expect(page.get_by_text("Nothing to file")).to_be_visible()


def test_the_api_reference_works_with_no_other_host(product, page):
    with product.serving() as service:
        page.goto(f"{service.address}/docs")
        page.get_by_placeholder("Filter by tag").fill("Health")
        expect(page.locator(".opblock-tag")).to_have_count(1)
        page.get_by_text("Health", exact=True).click()
        page.get_by_text("/healthz").click()
        page.get_by_role("button", name="Try it out").click()
        page.get_by_role("button", name="Execute").click()
        expect(page.locator(".live-responses-table")).to_contain_text('"ok"')
