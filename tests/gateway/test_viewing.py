"""The viewer's routes, pages and commands."""

import re
from concurrent.futures import ThreadPoolExecutor
from html import unescape

import pytest

from connectors.viewing import printing
from gateway.chores.renditions import chore
from gateway.jobs import JobRunner
from gateway.settings import Settings
from repository.fileplan.closing import open_new_part
from tests.support.access import acting
from tests.support.office import OPERATOR
from tests.support.programs import need_program
from tests.support.samples import mail, pdf, word
from tests.support.viewing import html_mail, prying_html, prying_svg

THERE = "http://outside.test"


def link(page, words):
    return unescape(re.search(rf'href="([^"]*)"[^>]*>{words}<', page.text)[1])


def test_the_api_says_how_to_show_each_file_and_gives_its_content(office, api_of):
    api = api_of("ana")
    files = {"page.html": prying_html(THERE).encode(), "a.pdf": pdf("Ten crates")}
    item = office.capture(acting(office, "ana"), mail(attachments=files))
    at = f"/items/{item.stamp.id}/view"
    letter, page, offer = api.get(at).json()["files"]
    assert (letter["form"], letter["message"]["from"]["name"]) == ("text", "Ana Ruiz")
    assert (page["form"], page["remote_pictures"]) == ("html", 5)
    assert (offer["form"], offer["pages"][0]["text"]) == ("pages", "Ten crates")
    assert "Dear Ben" in api.get(f"{at}/body?component=1").text
    assert api.get(f"{at}/pages/1?component=2").content.startswith(b"\x89PNG")
    for lacking in ("/body", "/pages/1", "/pages/2?component=2", "?component=3", "?version=2"):
        assert api.get(at + lacking).status_code == 404
    assert api_of("ben").get(f"{at}/body?component=1").status_code == 404


@pytest.mark.parametrize(("name", "write"), [("a.html", prying_html), ("a.svg", prying_svg)])
def test_no_route_gives_captured_markup_that_could_run(office, signed_in, name, write):
    ana = signed_in("ana")
    at = f"/items/{office.capture(acting(office, 'ana'), write(THERE).encode(), name).stamp.id}"
    for route in ("", "/view", "/view?plain=1", "/pane", "/print", "/view/body"):
        reply = ana.get(at + route)
        assert reply.is_success
        assert not re.search(r"<script>|<svg|<\w[^<>\"]*\son\w+=", reply.text)
    for route in ("/view/body", "/original", "/versions/1"):
        policy = ana.get(at + route).headers["content-security-policy"]
        assert policy.startswith("sandbox")
        assert "script" not in policy


def test_an_earlier_version_is_shown_as_it_was(office, signed_in):
    ana = signed_in("ana")
    at = f"/items/{office.capture(acting(office, 'ana'), pdf('First'), 'a.pdf').stamp.id}"
    ana.submit(f"{at}/versions", {"file": ("a.pdf", pdf("Second"))})
    latest = ana.get(at)
    earlier = ana.get(link(latest, "Version 1"))
    assert ">Second<" in latest.text
    assert ">First<" in earlier.text
    assert "This is version 1 of 2" in earlier.text
    assert ana.get(link(earlier, "Download")).content == pdf("First")
    assert len({ana.get(f"{at}/view/pages/1?version={n}").content for n in (1, 2)}) == 2


@pytest.mark.requirement("A.3.20")
@pytest.mark.parametrize("searched", [False, True])
def test_next_and_previous_go_through_a_list_and_skip_what_is_hidden(office, signed_in, searched):
    ana, folder = signed_in("ana"), office.folder()
    for title, marking in (("One", None), ("Hidden", "secret"), ("Two", None), ("Three", None)):
        office.capture(OPERATOR, mail(title), folder_id=folder, marking=marking)
    within = "/search?q=attached&order=captured" if searched else f"/folders/{folder}"
    page = ana.get(link(ana.get(within), "<bdi>Three"))
    assert ">Previous<" not in page.text
    page = ana.get(link(ana.get(link(page, "Next")), "Next"))
    assert ("<h1><bdi>One<" in page.text, "3 of 3" in page.text) == (True, True)
    assert ">Next<" not in page.text
    assert "<h1><bdi>Two<" in ana.get(link(page, "Previous")).text


@pytest.mark.parametrize("within", ["//else.test/search", "/folders/none", "/search?order=x", "/"])
def test_a_list_that_is_not_there_does_not_keep_an_item_from_showing(office, signed_in, within):
    item = office.capture(OPERATOR, mail(), folder_id=office.folder())
    page = signed_in("ana").get(f"/items/{item.stamp.id}", params={"within": within})
    assert (page.status_code, 'class="steps"' in page.text) == (200, False)


@pytest.mark.requirement("A.3.26")
def test_a_folder_or_a_part_is_printed_whole_and_each_record_says_so(office, signed_in):
    ana, folder = signed_in("ana"), office.folder()
    first = office.capture(OPERATOR, html_mail("<i>Early words</i>"), folder_id=folder)
    office.do(OPERATOR, open_new_part, folder)
    office.capture(OPERATOR, mail(attachments={"a.txt": b"Late words"}), folder_id=folder)
    hidden = office.capture(OPERATOR, mail("Nightjar"), folder_id=folder, marking="secret")

    def printed(**params):
        text = ana.get("/print/records", params=params).text
        return [each for each in ("Early words", "Late words", "Nightjar") if each in text]

    assert printed(within=f"/folders/{folder}") == ["Early words", "Late words"]
    assert printed(within=f"/folders/{folder}?part=2") == ["Late words"]
    assert printed(item=[first.stamp.id], within=f"/folders/{folder}") == ["Early words"]
    assert printed(item=[first.stamp.id, hidden.stamp.id]) == []
    assert [office.actions(each).count("item.printed") for each in (first, hidden)] == [2, 0]


def test_a_long_print_goes_on_in_batches_that_miss_nothing(office, signed_in, monkeypatch):
    monkeypatch.setattr(printing, "_MOST_PAGES", 2)
    ana, folder = signed_in("ana"), office.folder()
    for number in range(3):
        office.capture(OPERATOR, pdf(f"Deed {number}"), "a.pdf", folder_id=folder)
    first = ana.get("/print/records", params={"within": f"/folders/{folder}"})
    rest = ana.get("/print/records" + link(first, "Go on to the rest"))
    assert [re.findall(r"Deed (\d)", page.text) for page in (first, rest)] == [["2", "1"], ["0"]]
    assert "Go on to the rest" not in rest.text


@pytest.mark.requirement("A.3.27")
def test_the_results_of_a_search_are_printed_as_a_list(office, signed_in):
    ana, folder = signed_in("ana"), office.folder("Finance/Leases")
    for title in ("Lease <b>one</b>", "Menu"):
        office.capture(OPERATOR, mail(title), folder_id=folder)
    records = ana.get(link(ana.get("/search?q=title:lease"), "Print this list")).text
    assert "Lease &lt;b&gt;one" in records
    assert "Menu" not in records
    assert "Finance/Leases" in ana.get("/print/list?within=/search%3Fkind%3Dfolders").text
    assert office.actions().count("list.printed") == 2


@pytest.mark.requirement("A.3.24", "A.3.28")
def test_the_metadata_of_a_class_a_folder_and_a_record_is_printed(office, signed_in):
    ana, folder = signed_in("ana"), office.folder("Finance/Leases")
    item = office.capture(OPERATOR, mail(attachments={"a.txt": b"A"}), folder_id=folder)
    finance = re.search(r'"/plan/([\w-]+)"', ana.get(f"/folders/{folder}").text)[1]
    for level, own_id, facts in (
        ("item", item.stamp.id, (item.sha256, item.components[0].sha256, "ben@example.test")),
        ("folder", folder, ("Finance/Leases", "Part 1", "Unclassified", "Retention")),
        ("class", finance, ("Finance", "Registry")),
    ):
        page = ana.get(f"/print/metadata/{level}/{own_id}").text
        assert [each for each in (own_id, *facts) if each not in page] == []
        assert office.actions().count(f"{level}.printed") == 1


def test_the_api_makes_lists_and_gives_renditions(office, api_of, monkeypatch, tmp_path):
    need_program("soffice", "libreoffice-writer")
    api = api_of("ana")
    at = f"/items/{office.capture(acting(office, 'ana'), word('Terms'), 'a.docx').stamp.id}"
    assert [each["state"] for each in api.get(f"{at}/renditions").json()] == ["not-made"]
    assert api.get(f"{at}/rendition").status_code == 404
    with monkeypatch.context() as patch:
        patch.setenv("PATH", str(tmp_path))
        refused = api.post(f"{at}/renditions")
    assert (refused.status_code, refused.json()["detail"]) == (409, "LibreOffice is not installed.")
    (made,) = api.post(f"{at}/renditions").json()
    content = api.get(f"{at}/rendition").content
    assert (made["state"], made["size"], content[:5]) == ("made", len(content), b"%PDF-")


def test_the_commands_make_list_and_give_renditions(product):
    need_program("soffice", "libreoffice-writer")
    product.run("import", product.write("a.docx", word("Terms")))
    item_id = product.rows("search", "")[0]["id"]
    assert product.rows("rendition", "make") == [{"seen": 1, "made": 1, "failed": 0}]
    assert product.rows("rendition", "list", item_id)[0]["state"] == "made"
    assert product.run("rendition", "get", item_id).stdout.startswith(b"%PDF-")


@pytest.mark.requirement("A.2.12")
def test_renditions_are_made_ahead_of_any_viewing_only_if_that_is_asked_for(office):
    need_program("soffice", "libreoffice-writer")
    item = office.capture(OPERATOR, mail(attachments={"a.docx": word("Terms")}))

    def errors_of_jobs(settings):
        chore.run(office, settings)
        return [error for _, error in JobRunner(office, settings, OPERATOR).run()]

    assert errors_of_jobs(Settings()) == []
    assert [errors_of_jobs(Settings(renditions_ahead=True)) for _ in range(2)] == [[None], []]
    assert office.actions(item).count("item.rendered") == 1


@pytest.mark.parametrize("asker", [{"Sec-Fetch-Site": "cross-site"}, {"Sec-Fetch-Dest": "image"}])
def test_neither_another_site_nor_a_picture_can_record_a_printing(office, signed_in, asker):
    visitor = signed_in("ana")
    item = office.capture(acting(office, "ana"), mail())
    assert visitor.get(f"/items/{item.stamp.id}/print", headers=asker).status_code == 403
    assert "item.printed" not in office.actions()


@pytest.mark.requirement("A.3.23", "A.8.13")
def test_several_people_have_several_records_and_folders_open_at_once(office, signed_in):
    folder, visitors = office.folder(), [signed_in(name) for name in ("ana", "ben")]
    shown = {f"/folders/{folder}": "Contracts"}
    for title in ("Offer", "Reply"):
        shown[f"/items/{office.capture(OPERATOR, mail(title), folder_id=folder).stamp.id}"] = title
    asked = [(visitor, address) for visitor in visitors for address in shown]
    with ThreadPoolExecutor(len(asked)) as pool:
        pages = list(pool.map(lambda each: each[0].get(each[1]).text, asked))
    assert [re.search(r"<title>(\w+)", page)[1] for page in pages] == [*shown.values()] * 2


def test_the_cells_after_an_address_in_a_csv_file_do_not_join_a_link(office, signed_in):
    ana = signed_in("ana")
    item = office.capture(acting(office, "ana"), b"https://example.test/a,2024,Smith", "a.csv")
    page = ana.get(f"/items/{item.stamp.id}/view").text
    assert ("2024,Smith" in page, 'href="https://example.test' in page) == (True, False)
