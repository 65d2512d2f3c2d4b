"""The home page, the inbox, the tree and views, as a browser without JavaScript meets them."""

import html
import re
from datetime import timedelta

import pytest

from gateway.web import home_due, plan_tree
from repository.disposal.deciding import start_run
from repository.fileplan.closing import close_folder
from repository.holds.placing import place_hold
from repository.sources.health import note_pass
from tests.support.access import acting
from tests.support.filing import message
from tests.support.office import OPERATOR
from tests.support.retention import define, give

MINE = ["My inbox", "My folders"]
DUE = "Due for review or disposal"


def in_tree(text):
    tree = text.partition('class="tree"')[2] or text
    return re.findall(r'class="node"[^>]*data-path="([^"]*)"', tree)


@pytest.mark.requirement("A.8.9")
@pytest.mark.parametrize(
    ("role", "panels"),
    [
        ("user", MINE),
        ("reviewer", [DUE, "My folders"]),
        ("records-manager", [*MINE, DUE, "On hold"]),
        ("auditor", ["Recent activity", "My folders"]),
        ("administrator", [*MINE, DUE, "On hold", "Sources", "Recent activity"]),
    ],
)
def test_each_role_has_its_own_panels_whose_links_it_may_follow(signed_in, role, panels):
    visitor = signed_in("ana", role)
    text = visitor.get("/").text
    assert sorted(re.findall(r'panel" aria-label="([^"]*)"', text)) == sorted(panels)
    for address in re.findall(r'class="button" href="([^"]*)"', text):
        assert visitor.get(address).status_code == 200, address


def test_home_tells_what_is_due_held_failing_and_verified(office, signed_in, tmp_path):
    define(office, "NOW", "folder-opened", destroy=0)
    seen, hidden = office.folder("A/Seen"), office.folder("A/Hidden", "secret")
    for folder_id in (seen, hidden):
        give(office, folder_id, "NOW")
    for reason in ("Dispute", "Inquiry"):
        office.do(OPERATOR, place_hold, [seen, hidden], reason)
    (tmp_path / "share").mkdir()
    office.add_source((tmp_path / "share").as_uri())
    office.do(OPERATOR, note_pass, office.source(), "It is not mounted.")
    ada = signed_in("ada", "administrator")
    assert "not been verified yet" in ada.get("/").text
    assert office.faults() == []
    text = ada.get("/").text
    for words in ("1 is due", "A/Seen", "1 folder cannot be", "1 needs attention", "with no fault"):
        assert words in text
    assert "Hidden" not in text


def test_home_counts_what_is_due_beyond_the_oldest_for_each_user(office, signed_in, monkeypatch):
    monkeypatch.setattr(home_due, "BATCH", 2)
    define(office, "NOW", "folder-opened", destroy=0)
    folders = [office.folder(f"A/Matter {number}") for number in range(5)]
    for folder_id in (folders[2], folders[4], office.folder("A/Hidden", "secret")):
        give(office, folder_id, "NOW")
    sam = signed_in("sam", "records-manager", clearance="secret")
    assert "3 are due, as counted on" in sam.get("/?count_all=yes").text
    mia = signed_in("mia", "records-manager")
    assert "Of the 2 oldest folders, parts and records, none is due" in mia.get("/").text
    for address in ("/?count_all=yes", "/"):
        text = mia.get(address).text
        assert "2 are due, as counted on" in text
        assert re.findall(r"<bdi>A/([\w ]+)", text) == ["Matter 2", "Matter 4"]
    monkeypatch.setattr(home_due, "_REMEMBERED_FOR", timedelta())
    assert "Count the rest" in mia.get("/").text
    run = start_run(office, OPERATOR, None)
    assert f'href="/disposals/{run.stamp.id}">Go on with' in sam.get("/").text


def test_only_the_document_that_is_previewed_is_recorded_as_viewed(office, signed_in):
    ana = signed_in("ana")
    read, unread = (office.capture(acting(office, "ana"), message(s, f"On {s}")) for s in "AB")
    assert "On A" not in ana.get("/inbox").text
    assert "On A" in ana.get(f"/inbox?show={read.stamp.id}").text
    assert ["item.viewed" in office.actions(each) for each in (read, unread)] == [True, False]
    assert "On A" not in signed_in("ben").get(f"/inbox?show={read.stamp.id}").text


def test_filing_from_the_preview_goes_on_to_the_next_document(office, signed_in):
    ana, _ = signed_in("ana"), office.folder()
    _, middle, _ = (office.capture(acting(office, "ana"), message(s, f"On {s}")) for s in "ABC")
    form = re.search(r'action="([^"]*)" aria-label="File B"', ana.get("/inbox").text)
    text = ana.submit(html.unescape(form[1]), folder="Contracts").text
    assert ("Filed in Finance/Contracts: B" in text, "On A" in text) == (True, True)
    assert middle.stamp.id not in text


def test_those_ticked_go_to_one_folder_and_a_wrong_name_keeps_the_ticks(office, signed_in):
    ana, _ = signed_in("ana"), office.folder()
    ids = [office.capture(acting(office, "ana"), message(s)).stamp.id for s in "ABC"]
    text = ana.submit("/inbox", accepted=ids[:2], into="folder", folder="Contrcts").text
    assert ('value="Contrcts"' in text, text.count(" checked>")) == (True, 2)
    assert "No folder is suggested for it." in ana.submit("/inbox", accepted=ids[:1]).text
    text = ana.submit("/inbox", accepted=ids[:2], into="folder", folder="Contracts").text
    assert "Filed 2 documents." in text
    assert sorted(each.title for each in office.find() if each.declared_at) == ["A", "B"]


@pytest.mark.parametrize("path", ["Top/{}", "Top/{}/Folder", "{}/Folder"])
def test_a_level_is_paged_without_gaps_or_hidden_things(office, signed_in, monkeypatch, path):
    monkeypatch.setattr(plan_tree, "_SHOWN", 2)
    ids = [office.folder(path.format(name)) for name in "abcde"]
    office.folder(path.format("bb").removesuffix("/Folder") + "/x" * path.endswith("r"), "secret")
    ana = signed_in("ana")
    top = re.search(r'data-level="([^"]*)"', ana.get("/plan").text)[1]
    address, found = top if path.startswith("Top") else "/plan-tree", []
    while address:
        text = ana.get(address).text
        found += [each.rpartition("/")[2] for each in in_tree(text)]
        address = html.unescape("".join(re.findall(r'data-more="([^"]*)"', text)))
    # Only the folder is marked, so a class above it shows.
    assert found == ["a", "b", *["bb"] * path.endswith("r"), "c", "d", "e"]
    assert in_tree(ana.get(f"/folders/{ids[-1]}").text)[-1] == path.format("e")


@pytest.mark.requirement("A.8.15")
def test_a_view_takes_the_place_of_the_plan_for_its_owner_alone(office, signed_in):
    for path in ("Estates/Leases/Depot", "Money/Invoices", "Money/Tax"):
        office.folder(path)
    ana, ben = signed_in("ana"), signed_in("ben")
    for name, path in (("Mine", "estates/leases"), ("mine", "Tax"), ("Other", "Money")):
        assert ana.submit("/plan-views", name=name, path=path).is_success
    shown = ana.submit("/plan-views/shown", name="Mine", back="/plan").text
    assert in_tree(shown) == ["Estates/Leases", "Money/Tax"]
    assert in_tree(ben.get("/plan").text) == ["Estates", "Money"]
    assert ben.submit("/plan-views/delete", name="Mine").status_code == 404
    assert in_tree(ana.submit("/plan-views/shown", name="Other").text) == ["Money"]
    assert in_tree(ana.submit("/plan-views/shown").text) == ["Estates", "Money"]
    entry = re.search(r'value="([^"]*)" aria-label="Take out Tax"', ana.get("/plan-views").text)[1]
    assert (
        "Money/Tax"
        not in ana.submit("/plan-views/take-out", name="Mine", entry=entry).text.partition(
            "<aside>"
        )[0]
    )
    wrong = ana.submit("/plan-views", name="Kept", path="Nowhere").text
    assert ("no class or folder of that name" in wrong, 'value="Kept"' in wrong) == (True, True)


def test_views_are_saved_listed_and_deleted_through_the_api(office, api_of):
    ana, ben = api_of("ana"), api_of("ben")
    body = {"class_ids": [], "folder_ids": [office.folder()]}
    saved = ana.put("/plan-views/My work", json=body).json()
    assert [each["path"] for each in saved["folders"]] == ["Finance/Contracts"]
    assert (ana.get("/plan-views").json(), ben.get("/plan-views").json()) == ([saved], [])
    assert [api.delete("/plan-views/my work").status_code for api in (ben, ana)] == [404, 204]
    assert ana.get("/plan-views").json() == []


def test_a_mere_guess_gets_no_one_click_button(office, signed_in):
    visitor, bills = signed_in("ana"), office.folder("Money/Bills")
    ana, closed = acting(office, "ana"), office.folder("Social/Parties")
    office.capture(ana, message("Invoice due", "Pay for diesel"), folder_id=bills)
    office.capture(ana, message("Cake", "At three", "olga@other.test"), folder_id=closed)
    office.do(OPERATOR, close_folder, closed)
    office.capture(ana, message("Cake", "At three", "olga@other.test"))
    assert 'class="quick"' not in visitor.get("/").text
    office.capture(ana, message("Invoice due", "Pay for diesel"))
    assert visitor.get("/").text.count('class="quick"') == 1
