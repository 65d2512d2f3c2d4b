import io
import json

import openpyxl
from selectolax.lexbor import LexborHTMLParser

from tests.support.bulk import zipped
from tests.support.product import counts

SHEET = b"Document,Where,Heading,Date\na.txt,Estates/Leases,=Lease,03/04/2026\nlost.txt,,,\n"
COLUMNS = {"Document": "file", "Where": "folder", "Heading": "title", "Date": "dated"}
UPLOADS = {"file": ("old.zip", zipped("a.txt", "spare.txt")), "sheet": ("old.csv", SHEET)}


def press(visitor, page, words, **changes):
    """Submit the form of the button that starts with `words`, as a browser would."""
    for form in LexborHTMLParser(page.text).css("form"):
        for button in (each for each in form.css("button") if each.text().startswith(words)):
            sent = {e.attributes.get("name"): e.attributes.get("value") for e in form.css("input")}
            for select in form.css("select"):
                option = select.css_first("[selected]") or select.css_first("option")
                sent[select.attributes["name"]] = option.attributes["value"]
            sent[button.attributes.get("name")] = button.attributes.get("value")
            address = button.attributes.get("formaction") or form.attributes["action"]
            return visitor.post(address, data={k: v for k, v in (sent | changes).items() if k})
    raise AssertionError(f"There is no button '{words}' in {page.text}")


def test_a_manager_uploads_maps_answers_the_question_and_confirms(office, signed_in):
    ana = signed_in("ana", "records-manager")
    page = ana.submit("/import-sheet", UPLOADS)
    waiting = list(office.content.directory.glob("staging/*"))
    assert len(waiting) == 2
    assert not any(b"Lease" in each.read_bytes() for each in waiting)
    refused = press(ana, page, "Dry run", time_zone="Mars", **{"target.2": "folder"})
    assert (refused.status_code, "no time zone" in refused.text) == (422, True)
    page = press(ana, refused, "Dry run", time_zone="", **{"target.3": "title"})
    assert "Which date is meant?" in page.text
    assert "Import 1 row" not in page.text
    page = press(ana, page, "Day first: 3 April 2026")
    for words in ("There is no file", "No row names this file", "3 Apr 2026", "Estates/Leases"):
        assert words in page.text
    book = openpyxl.load_workbook(io.BytesIO(press(ana, page, "Export to Excel").content))
    assert (book.active["E2"].value, book.active["E2"].data_type) == ("=Lease", "s")
    saved = press(ana, press(ana, page, "Change the mapping"), "Save the mapping")
    assert (saved.json()["columns"], saved.json()["date_order"]) == (COLUMNS, "day-first")
    assert office.find() == []

    assert "Import finished" in press(ana, page, "Import 1 row").text
    [record] = office.find()
    assert (record.title, record.state, record.dated.month) == ("=Lease", "record", 4)
    assert not any(each.exists() for each in waiting)
    assert "no longer here" in press(ana, page, "Import 1 row").text
    again = ana.submit("/import-sheet", UPLOADS | {"mapping": ("mapping.json", saved.content)})
    assert "Import 1 row" in press(ana, again, "Dry run").text


def test_an_upload_is_kept_only_if_it_is_usable_and_only_for_its_sender(office, signed_in):
    ana, cy = signed_in("ana", "records-manager"), signed_in("cy", "records-manager")
    assert signed_in("ben").submit("/import-sheet", UPLOADS).status_code == 403
    refused = ana.submit("/import-sheet", UPLOADS | {"file": ("old.zip", b"Not a zip")})
    assert "cannot be read as a zip" in refused.text
    assert list(office.content.directory.glob("staging/*")) == []
    page = LexborHTMLParser(ana.submit("/import-sheet", UPLOADS).text)
    tickets = {n: page.css_first(f"[name={n}]").attributes["value"] for n in ("zip", "sheet")}
    assert cy.submit("/import-sheet/dry-run", **tickets).status_code == 404


def test_the_api_suggests_a_mapping_that_can_be_changed_and_sent_back(office, api_of):
    api = api_of("ana", "records-manager")
    dry = api.post("/sheet-imports", files=UPLOADS, data={"dry_run": True}).json()
    assert list(dry["question"]["answers"]) == ["day-first", "month-first"]
    files = UPLOADS | {"mapping": ("m.json", json.dumps(dry["mapping"] | {"columns": COLUMNS}))}
    assert api.post("/sheet-imports", files=files).status_code == 422
    done = api.post("/sheet-imports", files=files, data={"date_order": "month-first"}).json()
    assert done["counts"] == counts(captured=1, excluded=1, failed=1)
    assert api.get(f"/items/{done['lines'][0]['item_id']}").json()["title"] == "=Lease"


def test_the_command_saves_a_mapping_and_imports_a_directory_with_it(product):
    product.write("old/a.txt", b"The lease")
    command = ("import-sheet", product.write("old/old.csv", SHEET), "old")
    product.run(*command, "--save-mapping", "m.json", "--date-order", "day-first")
    saved = json.loads((product.home / "m.json").read_text())
    product.write("m.json", json.dumps(saved | {"columns": COLUMNS}).encode())
    lease, lost, last = product.rows(*command, "--mapping", "m.json", status=1)
    assert (lease["dated"], lost["row"]) == ("2026-04-03T00:00:00Z", 3)
    assert last == counts(captured=1, failed=1)
