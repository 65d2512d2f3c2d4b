"""Search through the API, the pages and the command."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.browser import sign_in
from tests.support.office import OPERATOR
from tests.support.samples import mail


@pytest.fixture
def filed(office):
    folder = office.folder("Estates/Harbour lease")
    for title, sender, day in (("Old", "ana", 1), ("New", "ben", 9), ("Middle", "ana", 5)):
        headers = {"from": f"{sender}@example.test", "date": f"{day} May 2025 12:00 +0000"}
        office.capture(
            OPERATOR, mail(title, "The <b>harbour</b> dues", **headers), folder_id=folder
        )
    office.capture(OPERATOR, mail("Hidden", "harbour"), folder_id=folder, marking="secret")


def titles(reply):
    return [each["title"] for each in reply.json()["items"]]


def test_the_api_orders_pages_and_marks_results(api_of, filed):
    api = api_of("ana")
    first = api.get("/search?q=harbour&order=newest&limit=2&snippets=true")
    rest = api.get(first.json()["next"].removeprefix("/api/v1"))
    assert (titles(first), titles(rest), rest.json()["total"]) == (["New", "Middle"], ["Old"], 3)
    assert rest.json()["items"][0]["snippet"] == [
        {"text": "The <b>", "marked": False},
        {"text": "harbour", "marked": True},
        {"text": "</b> dues", "marked": False},
    ]
    assert titles(api.get("/search?q=harbour&kind=folders")) == ["Harbour lease"]
    assert titles(api.get("/search?q=estates&kind=classes")) == ["Estates"]
    for wrong in ("q=date:soon", "after=x", "order=newest&after=999999999999999999_1", "kind=x"):
        assert api.get(f"/search?{wrong}").status_code == 422


@pytest.mark.requirement("A.3.11", "A.3.12")
def test_a_saved_search_takes_parameters_and_runs_as_whoever_asks(office, api_of, filed):
    ana, rita = api_of("ana"), api_of("rita", "records-manager", clearance="secret")
    new = {"name": "By sender", "query": "from:{who} date:{start}..{end}", "order": "oldest"}
    assert ana.post("/searches", json=new | {"shared": True}).status_code == 403
    saved = rita.post("/searches", json=new | {"shared": True}).json()
    assert saved["parameters"] == ["who", "start", "end"]
    address = f"/searches/{saved['id']}/results?with.start=2025-05-02&with.end=2026"
    assert titles(ana.get(f"{address}&with.who=ana")) == ["Middle"]
    assert titles(rita.get(f"{address}&with.who=ana")) == ["Middle", "Hidden"]
    assert titles(ana.get(f"{address}&with.who=ana) OR (ben")) == []
    assert ana.get(address).json()["detail"] == "Give a value for 'who'."
    assert ana.get(f"{address}&with.whom=ana").status_code == 422
    assert ana.delete(f"/searches/{saved['id']}").status_code == 403

    own = ana.post("/searches", json={"name": "Zephyr", "query": "zephyr"}).json()
    assert ana.post("/searches", json={"name": "ZEPHYR", "query": "a"}).status_code == 409
    assert ana.post("/searches", json={"name": "Bad", "query": "date:x"}).status_code == 422
    assert [len(each.get("/searches").json()) for each in (ana, rita)] == [2, 1]
    assert [e.delete(f"/searches/{own['id']}").status_code for e in (rita, ana)] == [404, 204]
    assert "zephyr" not in repr(office.events()).lower()


@pytest.mark.requirement("A.3.2", "A.3.15")
def test_the_page_lists_folders_and_marked_items_or_says_that_there_are_none(signed_in, filed):
    ana = signed_in("ana")
    shown = ana.get("/search?q=harbour").text
    assert "The &lt;b&gt;<mark>harbour</mark>&lt;/b&gt; dues" in shown
    assert "<mark>Harbour</mark> lease" in shown
    assert "3 items" in shown
    assert "1 item," in ana.get("/search?q=dues OR x&from=ana&since=2025-05-02&is=record").text
    assert "Nothing found" in ana.get("/search?q=zephyr").text
    refused = ana.get("/search?q=date:1/2/2025")
    assert (refused.status_code, "which figure is the month" in refused.text) == (422, True)


@pytest.mark.requirement("A.3.3")
def test_links_lead_from_the_file_plan_through_a_class_and_a_folder_to_a_record(signed_in, filed):
    ana = signed_in("ana")
    shown = ana.get("/plan").text
    for name, address in (("Estates", "plan"), ("Harbour lease", "folders"), ("Middle", "items")):
        assert "Hidden" not in shown
        links = re.findall(rf'<a [^>]*href="(/{address}/[^"]+)"[^>]*>(.*?)</a>', shown, re.DOTALL)
        shown = ana.get(next(link for link, text in links if name in text)).text
    assert "The &lt;b&gt;harbour&lt;/b&gt; dues" in shown


@pytest.mark.requirement("A.3.10")
def test_a_manager_chooses_how_the_page_starts_out(signed_in, api_of, filed):
    ana, rita, api = signed_in("ana"), signed_in("rita", "records-manager"), api_of("ben")
    chosen = {"kind": "items", "order": "oldest", "page_size": 2, "filters": ["field.keywords"]}
    assert ana.submit("/search-defaults", **chosen).status_code == 403
    assert api.put("/search-defaults", json=chosen).status_code == 403
    assert "have been saved" in rita.submit("/search-defaults", **chosen).text
    shown = ana.get("/search?q=dues").text
    assert re.findall(r"<bdi>(Old|Middle|New)</bdi>", shown) == ["Old", "Middle"]
    assert ("Subject keywords" in shown, "<mark>" in shown) == (True, False)
    assert api.get("/search-defaults").json() == chosen | {"snippets": False}
    assert titles(api.get("/search?q=dues")) == ["Middle", "New", "Old"]


def test_a_person_filters_saves_and_reuses_a_search(product, page):
    product.write("in/a.eml", mail("Dues", "The harbour dues are late."))
    product.write("in/b.eml", mail("Works", "Harbour works", **{"from": "ben@example.test"}))
    product.run("import", "in", "--folder", "Estates/Harbour")
    product.token("ana", password="four plain words")
    with product.serving() as service:
        sign_in(page, service.address, "ana", "four plain words")
        page.get_by_role("searchbox").fill("harbour")
        page.get_by_role("searchbox").press("Enter")
        page.get_by_label("From", exact=True).fill("Ana Ruiz")
        page.get_by_role("button", name="Show results").click()
        expect(page.locator(".snippet")).to_have_text(["The harbour dues are late."])
        page.get_by_text("Save this search").click()
        expect(page.get_by_label("What to find")).to_have_value('harbour from:"Ana Ruiz"')
        page.get_by_label("What to find").fill("harbour from:{sender}")
        page.get_by_label("Name", exact=True).fill("Harbour mail")
        page.get_by_role("button", name="Save", exact=True).click()
        page.get_by_label("Sender").fill("ben")
        page.get_by_role("button", name="Show results").click()
        expect(page.locator(".snippet")).to_have_text(["Harbour works"])
        page.get_by_role("button", name="Delete this saved search").click()
        expect(page.get_by_role("link", name="Harbour mail")).to_have_count(0)


def test_the_command_finds_each_kind_and_runs_saved_searches(product):
    product.write("a.eml", mail("Dues", "The harbour dues."))
    product.run("import", "a.eml", "--folder", "Estates/Harbour")
    assert product.run("search", "h?rbour", "--snippets").stdout.endswith(b"The [harbour] dues.\n")
    assert product.rows("search", "harbour", "--kind", "folders")[0]["path"] == "Estates/Harbour"
    product.run("searches", "save", "By sender", "from:{who}")
    assert product.run("searches", "run", "by sender", "who=ana", "--count").stdout == b"1\n"
    product.run("searches", "remove", "By sender")
    assert product.rows("searches", "list") == []
