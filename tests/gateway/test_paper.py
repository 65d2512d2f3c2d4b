import pytest
from selectolax.lexbor import LexborHTMLParser

from repository.circulation.lending import check_out
from repository.locations.managing import add_location
from tests.support.disposal import dispose
from tests.support.office import OPERATOR, Office
from tests.support.paper import SHELF, paper_folder
from tests.support.retention import define, give
from tests.support.samples import mail


def text_of(answer):
    return " ".join(LexborHTMLParser(answer.text).css_first("main").text().split())


def due_hybrid(office):
    leases = paper_folder(office, "Estates/Leases", "hybrid")
    office.capture(OPERATOR, mail("Lease"), folder_id=leases)
    give(office, leases, define(office, "NOW", "folder-opened", destroy=0))
    return leases, dispose(office).stamp.id


@pytest.mark.requirement("B.3.2", "B.3.3", "B.3.8")
@pytest.mark.parametrize(("medium", "filing"), [("physical", 409), ("hybrid", 201)])
def test_a_folder_is_created_in_a_class_and_each_new_part_has_its_sides(
    office, api_of, medium, filing
):
    api = api_of("mei", "records-manager")
    new = {"path": "Estates/Deeds", "medium": medium, "location": SHELF}
    assert "no location" in api.post("/folders", json=new).json()["detail"]
    office.do(OPERATOR, add_location, SHELF)
    folder = api.post("/folders", json=new).json()
    assert folder.items() >= new.items()
    at = f"/folders/{folder['id']}"
    assert api.post(f"{at}/parts").json().items() >= {"ordinal": 2, "medium": medium}.items()
    api.put(f"{at}/location", json={"location": "Annex", "part": 1}).raise_for_status()
    parts = [(p["medium"], p["location"], p["is_closed"]) for p in api.get(f"{at}/parts").json()]
    assert parts == [(medium, "Annex", True), (medium, SHELF, False)]
    filed = api.post("/captures", files={"file": ("a.txt", b"A")}, data={"folder_id": folder["id"]})
    assert filed.status_code == filing
    assert [each["part"] for each in filed.json().get("folders", ())] == [2] * filed.is_success


@pytest.mark.requirement("B.3.1", "B.3.5")
def test_a_physical_folder_is_made_described_and_shown_on_the_plans_own_pages(office, signed_in):
    manager = signed_in("mei", "records-manager")
    office.do(OPERATOR, add_location, SHELF)
    office.folder("Estates/Post")
    typed = {"name": "Estates/Deeds", "location": SHELF, "field.paper-extent": "2 boxes"}
    typed |= {"field.description": "Title deeds", "opened": "1961-04-01"}
    assert "Only a physical or hybrid" in manager.submit("/plan", **typed).text
    page = manager.submit("/plan", medium="physical", **typed)
    for shown in (page, manager.get(f"/print/metadata/folder/{page.url.path.split('/')[-1]}")):
        for fact in ("Physical", SHELF, "2 boxes", "Title deeds", "1961"):
            assert fact in text_of(shown)
    assert "Deeds (physical)" in text_of(page)
    assert f"Physical Kept at {SHELF}" in text_of(manager.get("/plan?words=estates"))
    moved = manager.submit(f"{page.url.path}/location", location="Annex")
    assert SHELF not in text_of(moved)
    refused = manager.submit(f"{page.url.path}/medium", medium="electronic")
    assert (refused.status_code, "reason" in text_of(refused)) == (422, True)
    assert "(electronic)" in manager.submit(f"{page.url.path}/medium", medium="hybrid").text


@pytest.mark.requirement("B.3.7", "B.3.16")
def test_a_hybrids_page_shows_both_sides_under_one_title(office, signed_in):
    leases = paper_folder(office, "Estates/Leases", "hybrid")
    office.capture(OPERATOR, mail("Signed lease"), folder_id=leases)
    text = text_of(signed_in("uma", "user").get(f"/folders/{leases}"))
    places = [
        text.index(e) for e in ("Leases (paper)", SHELF, "Leases (electronic)", "Signed lease")
    ]
    assert places == sorted(places)


@pytest.mark.requirement("B.3.14")
def test_one_search_finds_folders_of_each_medium_with_records_and_markers(
    office, api_of, signed_in
):
    paper_folder(office, "Estates/Quay deeds")
    post = office.folder("Estates/Quay post")
    office.capture(OPERATOR, mail("Quay letter"), folder_id=post)
    api, reader = api_of("mei", "records-manager"), signed_in("uma", "user")
    plan = {"folder_ids": [post], "title": "Quay plan", "kind": "Map or plan", "location": "Chest"}
    api.post("/markers", json=plan).raise_for_status()
    titles = ["Quay deeds", "Quay letter", "Quay plan", "Quay post"]
    found = api.get("/search?q=quay&with_folders=true").json()
    assert sorted(each["title"] for each in found["items"] + found["folders"]["items"]) == titles
    assert "folders" not in api.get("/search?q=quay").json()
    page = text_of(reader.get("/search?q=quay"))
    assert [each for each in (*titles, f"Physical Kept at {SHELF}") if each not in page] == []
    assert "Quay deeds" in text_of(reader.get("/search?q=medium:physical"))


@pytest.mark.requirement("B.3.25", "B.3.27")
def test_a_schedule_and_a_review_decide_for_both_sides_of_a_hybrid(office, api_of):
    api, leases = api_of("ola", "records-officer"), paper_folder(office, medium="hybrid")
    office.capture(OPERATOR, mail("Lease"), folder_id=leases)
    give(office, leases, define(office, "LOOK", "folder-opened", review=0))
    define(office, "NOW", "folder-opened", destroy=0)
    decision = {"reason": "No lasting value", "schedule": "NOW"}
    api.post(f"/retention/folder/{leases}/reviews", json=decision).raise_for_status()
    assert api.get("/search?q=disposal:destroy").json()["total"] == 1
    run = f"/disposals/{dispose(office).stamp.id}"
    [pick] = api.get(f"{run}/paper").json()["entries"]
    assert (pick["action"], pick["shelves"]) == ("destroy", [{"location": SHELF, "parts": [1]}])
    assert api.post(f"{run}/paper", json={"subject_ids": [leases]}).json()["state"] == "finished"
    assert (api.get(f"/stubs/{leases}").json()["medium"], office.titles()) == ("hybrid", [])


def test_the_pick_lists_page_takes_the_confirmation(office, signed_in):
    officer, (leases, run) = signed_in("ola", "records-officer"), due_hybrid(office)
    picks = f"/disposals/{run}/paper"
    assert f'href="{picks}">Open the pick list' in officer.get(f"/disposals/{run}").text
    assert f"{SHELF} To destroy Estates/Leases" in text_of(officer.get(picks))
    office.do(OPERATOR, check_out, leases, 1, user="ola")
    assert "Part 1 is checked out to ola" in text_of(officer.get(picks))
    giving_up = officer.submit(f"/folders/{leases}/medium", medium="electronic", reason="Lost")
    assert "Check it in first" in giving_up.text
    assert SHELF in officer.get(f"/lists/pick-list.csv?run={run}").text
    assert "Tick the box" in officer.submit(picks, subject=leases).text
    assert "Choose between" in officer.submit(picks, sure="true").text
    assert "Paper confirmed by ola" in officer.submit(picks, subject=leases, sure="true").text
    assert f"{SHELF} Destroyed" in text_of(officer.get(picks))
    assert "Both its electronic side and its paper" in officer.get("/stubs").text


def test_a_deletion_asks_about_the_paper(office, api_of, signed_in):
    deeds, maps = paper_folder(office), paper_folder(office, "Estates/Maps")
    api, pages = api_of("adam", "administrator"), signed_in("ada", "administrator")
    assert api.delete(f"/folders/{deeds}?reason=Twice").status_code == 409
    assert api.delete(f"/folders/{deeds}?reason=Twice&paper_destroyed=true").status_code == 204
    typed = {"reason": "Twice", "sure": "true"}
    assert pages.submit(f"/delete/folder/{maps}", **typed).status_code == 409
    assert "Deleted" in pages.submit(f"/delete/folder/{maps}", paper_destroyed="true", **typed).text


def test_the_plans_sheets_carry_medium_and_location(api_of):
    api = api_of("mei", "records-manager")

    def imported(rows):
        sheet = f"Path,Type,Medium,Location\n{rows}".encode()
        return api.post("/plan/imports", files={"file": ("plan.csv", sheet)})

    for row, cause in {
        "Estates/A,folder,microfilm,": "not 'microfilm'",
        "Estates/A,folder,,Depot": "Only a physical or hybrid",
        "Estates,class,physical,": "not for a class",
    }.items():
        assert cause in imported(row).json()["detail"]
    assert imported("Estates/A,folder, Paper ,Depot / Bay 1\nEstates/B,folder,,").is_success
    told = [(each["medium"], each["location"]) for each in api.get("/folders").json()["folders"]]
    assert told == [("physical", "Depot/Bay 1"), ("electronic", None)]
    assert "and is physical" in imported("Estates/A,folder,hybrid,").json()["detail"]
    assert "is not kept at Shed" in imported("Estates/A,folder,,Shed").json()["detail"]
    sheet = api.get("/plan/export").content
    assert b'"physical","Depot/Bay 1"' in sheet
    assert api.post("/plan/imports", files={"file": ("plan.csv", sheet)}).json()["existing"] == 3


def test_the_commands_take_a_folder_from_its_shelf_to_its_stub(product):
    with Office(product.data) as office:
        office.do(OPERATOR, add_location, SHELF)
        leases, run = due_hybrid(office)
    new = ("Estates/Maps", "--medium", "hybrid", "--location", SHELF)
    assert product.rows("folder", "add", *new)[0]["location"] == SHELF
    assert product.rows("paper", "medium", "Maps", "physical")[0]["medium"] == "physical"
    assert product.rows("paper", "locate", "Leases", "Annex", "--part", "1")[0]["ordinal"] == 1
    assert [each["location"] for each in product.rows("paper", "pick-list", run)] == ["Annex"]
    assert product.rows("paper", "confirm", run, leases)[0]["state"] == "finished"
