"""Locations, labels, loans and requests, by the pages, the API, the command and mail."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

import pytest
from typer.testing import CliRunner

from gateway.chores.folder_requests import mail_requests
from gateway.cli import app as commands
from gateway.cli import session
from gateway.settings import Settings
from repository.circulation.lending import check_out
from repository.circulation.requests import Kind, ask_for
from repository.errors import GatewayError
from repository.fileplan.closing import open_new_part
from tests.support.access import protect
from tests.support.labels import scanned, words_on
from tests.support.office import OPERATOR
from tests.support.paper import SHELF, paper_folder

TODAY = datetime.now(UTC).date()
SOON = TODAY + timedelta(days=5)


def text_of(page):
    return " ".join(re.sub("<[^>]*>", "", page.text).split())


def mailed(office, postbox):
    """What two workers, which both try at once, send between them."""
    settings = Settings(**postbox.settings, public_url="https://records.example.test")
    postbox.envelopes.clear()
    with ThreadPoolExecutor(2) as workers:
        list(workers.map(mail_requests, [office] * 2, [settings] * 2))
    return [(each["To"].partition("@")[0], each.get_content()) for each in postbox.messages]


def with_address(name, **more):
    return {"email": f"{name}@example.test", **more}


@pytest.mark.requirement("B.3.19")
def test_printed_labels_scan_and_then_locate_and_track_a_folder_and_its_parts(office, signed_in):
    deeds, olga = paper_folder(office), signed_in("olga", "records-officer")
    office.do(OPERATOR, open_new_part, deeds)
    office.user("ana")
    olga.submit("/locations", path="Vault/Box 7")
    sheet = olga.submit("/labels", folders="Deeds", location="Vault/Box 7", with_parts="true")
    assert "Estates Deeds" in words_on(sheet.content)
    codes = {}
    for code in scanned(sheet.content):
        found = olga.submit("/scan", code=code)
        codes[re.search("Last scanned</h2>.*?<bdi>(.*?)</bdi>", found.text, re.S)[1]] = code
    assert sorted(codes) == [
        *("Estates/Deeds", "Estates/Deeds, part 1", "Estates/Deeds, part 2", "Vault/Box 7")
    ]
    part = codes["Estates/Deeds, part 2"]
    olga.submit("/scan", code=part, action="out", user="ana", due_on=str(SOON))
    where = text_of(olga.submit("/scan", code=part))
    assert f"Kept at {SHELF}. Part 2 is checked out to ana" in where
    ready = olga.submit("/scan", code=codes["Vault/Box 7"], action="shelve")
    assert '<option value="Vault/Box 7" selected>' in ready.text
    shelved = text_of(olga.submit("/scan", code=part, action="shelve", location="Vault/Box 7"))
    assert "Kept at Vault/Box 7." in shelved
    assert "checked out to" not in shelved
    again = olga.submit("/scan", code=part, action="in")
    assert again.status_code == 409
    assert "is not checked out" in again.text
    assert again.text.count("autofocus") == 1


def test_a_marked_folders_label_gives_nothing_away_in_any_part_of_the_file(office, api_of):
    sale = paper_folder(office, "Mergers/Nightjar", marking="secret")
    pdf = api_of("ana", clearance="secret").post("/labels", json={"folder_ids": [sale]}).content
    assert re.fullmatch(r"Folder · SECRET( \d{4}){4}", words_on(pdf))


@pytest.mark.requirement("B.3.20")
def test_another_user_who_opens_a_folder_is_shown_who_has_it_and_since_when(office, signed_in):
    deeds, olga = paper_folder(office), signed_in("olga", "records-officer")
    ana, ben, page = signed_in("ana"), signed_in("ben"), f"/folders/{deeds}"
    since = f"since {TODAY.day} {TODAY:%b %Y}"
    refused = olga.submit(f"{page}/check-out", user="anna", note="For the survey")
    assert "no user called" in refused.text
    assert 'value="For the survey"' in refused.text
    olga.submit(f"{page}/check-out", user="ana", due_on=str(SOON))
    assert f"Checked out to ana {since}" in text_of(ben.get(page))
    assert "You have had it since" in ana.get("/").text
    olga.submit(f"{page}/check-in")
    assert "Checked out to" not in ben.get(page).text
    olga.submit(f"{page}/check-out", part="1", location="Annex")
    assert f"Part 1 is checked out to Annex {since}" in text_of(ben.get(page))
    assert "Checked in" in ben.get(f"{page}/circulation").text
    assert '"Estates/Deeds",1,"Annex"' in ben.get("/lists/loans.csv").text
    protect(office, deeds, marking="secret")
    assert ben.get(f"{page}/circulation").status_code == 404
    assert "Annex" not in ben.get("/loans").text


@pytest.mark.requirement("B.3.21")
def test_a_reservation_is_mailed_once_when_made_and_once_on_its_day_to_whom_is_configured(
    office, signed_in, postbox
):
    ana, ben = (signed_in(name, **with_address(name)) for name in ("ana", "ben"))
    deeds, olga = paper_folder(office), signed_in("olga", "records-officer", **with_address("olga"))
    office.do(OPERATOR, check_out, deeds, user="ben")
    ana.submit(f"/folders/{deeds}/requests", kind="reservation", part="1", on=str(SOON))
    assert "Part 1: Reserved by ana" in text_of(ben.get("/"))
    [(to, text)] = mailed(office, postbox)
    assert to == "ben"
    assert text.startswith("ana has reserved Estates/Deeds, part 1 for ")
    assert f"https://records.example.test/folders/{deeds}" in text
    assert mailed(office, postbox) == []
    olga.submit("/loans/options", tell="keeper", keeper="olga")
    office.ahead = timedelta(days=6)
    assert [to for to, _ in mailed(office, postbox)] == ["olga", "ana"]
    assert mailed(office, postbox) == []


@pytest.mark.requirement("B.3.22")
def test_an_electronic_folder_is_brought_forward_on_the_home_page_and_by_mail(
    office, signed_in, postbox
):
    folder, ana = office.folder(), signed_in("ana", **with_address("ana"))
    assert f"/folders/{folder}/circulation" in ana.get(f"/folders/{folder}").text
    ana.submit(f"/folders/{folder}/requests", kind="reminder", on=str(SOON), note="Chase them")
    assert "Chase them" not in ana.get("/").text
    assert mailed(office, postbox) == []
    office.ahead = timedelta(days=6)
    [(to, text)] = mailed(office, postbox)
    assert (to, "Finance/Contracts" in text, "Chase them" in text) == ("ana", True, True)
    home = ana.submit("/login", username="ana", password="four plain words")
    assert "Chase them" in home.text
    done = ana.submit(re.search(r'action="(/requests/[^"]+)"', home.text)[1])
    assert "Chase them" not in done.text


@pytest.mark.requirement("B.3.23")
def test_a_folder_is_ordered_from_storage_and_then_from_its_holder(office, signed_in):
    deeds, olga = paper_folder(office), signed_in("olga", "records-officer")
    ana, ben, page = signed_in("ana"), signed_in("ben"), f"/folders/{deeds}"
    for asker, name, supplier in ((ana, "ana", olga), (ben, "ben", ana)):
        asker.submit(f"{page}/requests", kind="order", note="To room 4")
        assert f"Ordered by {name}" in text_of(supplier.get("/"))
        supplier.submit(f"{page}/check-out", user=name)
        assert "Ordered by" not in supplier.get("/").text
        assert "You have had it since" in asker.get("/").text


def test_mail_never_names_a_guarded_folder_and_goes_to_nobody_who_may_not_see_it(office, postbox):
    deeds = paper_folder(office, "Mergers/Nightjar")
    for name, clearance in (("ana", "secret"), ("ben", None)):
        user = office.user(name, **with_address(name, clearance=clearance))
        office.do(user, ask_for, Kind.REMINDER, deeds, on=TODAY + timedelta(1), note="Nightjar bid")
    protect(office, deeds, marking="secret")
    office.ahead = timedelta(days=2)
    assert [to for to, _ in mailed(office, postbox)] == ["ana"]
    assert b"Nightjar" not in postbox.envelopes[0].content


def test_mail_that_fails_holds_no_other_up_and_is_tried_again_later(office, postbox):
    folder = office.folder()
    for name in ("nobody", "ana"):
        user = office.user(name, **with_address(name))
        office.do(user, ask_for, Kind.REMINDER, folder, on=TODAY + timedelta(1))
    settings = Settings(**postbox.settings)
    for hours, sent in ((48, ["ana"]), (49, [])):
        office.ahead = timedelta(hours=hours)
        with pytest.raises(GatewayError, match=r"nobody@example\.test"):
            mail_requests(office, settings)
        assert [to for to, _ in mailed(office, postbox)] == sent


def test_locations_are_managed_on_their_pages(office, signed_in):
    olga, ana = signed_in("olga", "records-officer"), signed_in("ana")
    paper_folder(office)
    added = olga.submit("/locations", path="Cellar", note="Damp")
    pages = {b: a for a, b in re.findall(r'href="(/locations/.*?)"><bdi>(.*?)<', added.text)}
    assert "Estates/Deeds" in ana.get(pages[SHELF]).text
    assert "already" in olga.submit(pages["Cellar"], path="annex").text
    assert "Retired on" in olga.submit(pages["Cellar"], path="Annex/Cellar", retired="true").text
    assert "not empty" in olga.submit(f"{pages[SHELF]}/delete").text
    assert ana.submit(f"{pages['Cellar']}/delete").status_code == 403
    assert "Cellar" not in olga.submit(f"{pages['Cellar']}/delete").text


def test_a_program_tracks_paper_through_the_api(office, api_of):
    olga, ana = api_of("olga", "records-officer"), api_of("ana")
    box = olga.post("/locations", json={"path": "Box 7"}).json()
    ids = [paper_folder(office, f"Estates/{title}", location="Box 7") for title in "AB"]
    assert ana.get(f"/barcodes/{box['code']}").json()["location"] == box
    order = ana.post(f"/folders/{ids[0]}/requests", json={"kind": "order"}).json()
    assert olga.get("/requests", params={"to_me": True}).json() == [order]
    for each in ids:
        loan = olga.post(f"/folders/{each}/check-out", json={"user": "ana"}).json()
    assert ana.get("/requests").json() == []
    first = ana.get("/loans", params={"limit": 1, "mine": True}).json()
    second = ana.get(first["next"].removeprefix("/api/v1")).json()
    assert (first["loans"], second["loans"][0]["folder"], second["next"]) == (
        [loan],
        "Estates/A",
        None,
    )
    kept = ana.get(f"/locations/{box['id']}/contents").json()["kept"][1]
    assert ana.get(f"/barcodes/{kept['code']}").json()["paper"]["loans"] == [loan]
    ended = olga.post(f"/folders/{ids[1]}/check-in").json()
    assert (ended["ending"], ended["ended_by"]) == ("checked-in", "olga")
    assert ana.get(f"/folders/{ids[1]}/loans").json() == [ended]


def test_an_operator_tracks_paper_with_commands(office, monkeypatch, tmp_path):
    monkeypatch.setattr(session, "settings", lambda: Settings(data=office.data))

    def run(*args):
        result = CliRunner().invoke(commands, [*map(str, args), "--json"], catch_exceptions=False)
        return list(map(json.loads, result.stdout.splitlines()))

    office.user("ana")
    run("location", "add", "Box 7")
    paper_folder(office, location="Box 7")
    [label] = run("labels", tmp_path / "a.pdf", "--under", "Estates", "--stock", "roll")
    assert scanned((tmp_path / "a.pdf").read_bytes()) == [label["code"]]
    run("request", "add", "order", "Estates/Deeds", "--user", "ana")
    assert [each["kind"] for each in run("request", "list")] == ["order"]
    loans = run("loan", "out", label["code"], "--user", "ana", "--due", SOON)
    assert run("loan", "list") == loans
    assert run("location", "contents", "box 7")[0]["kept"][0]["loans"] == loans
    assert run("loan", "in", "Estates/Deeds") == run("loan", "history", label["code"])
    run("location", "amend", "Box 7", "--to", "Vault/Box 7", "--retired")
    assert [bool(each["retired_at"]) for each in run("location", "list")] == [False, True]
