import io
import re

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gateway.web import charts, reports
from repository.reports.running import run_report
from tests.support import browser
from tests.support.office import OPERATOR, Office
from tests.support.samples import mail


def test_the_api_lists_runs_pages_saves_and_deletes(office, api_of):
    api = api_of("rita", "records-manager")
    folder = office.folder("Sales/Offers")
    office.capture(OPERATOR, mail(), folder_id=folder)
    keys = [each["key"] for each in api.get("/reports").json()["standard"]]
    assert "capture" in keys
    assert "users" not in keys

    first = api.get("/reports/file-plan", params={"limit": 2, "section": "sales"}).json()
    assert first["parameters"] == {"section": "Sales"}
    assert (first["rows"][1]["id"], first["rows"][1]["records"]) == (folder, 1)
    rest = api.get(first["next"].removeprefix("/api/v1")).json()
    assert ([row["title"] for row in rest["rows"]], rest["next"]) == (["Part 1"], None)
    assert api.get("/reports/volume", params={"sektion": "Sales"}).status_code == 422

    body = {"name": "Sales", "report": "volume", "parameters": {"per": "folder"}}
    saved = api.post("/reports", json=body).json()
    ran = api.get(f"/reports/{saved['id']}").json()
    assert (ran["rows"][0]["place"], ran["total"]["records"]) == ("Sales/Offers", 1)
    assert api.delete(f"/reports/{saved['id']}").status_code == 204
    assert api.get(f"/reports/{saved['id']}").status_code == 404


def test_a_report_runs_in_the_process_that_created_the_store(tmp_path):
    with Office(tmp_path / "new") as office, office.read(OPERATOR) as work:
        assert run_report(work, "file-plan", {}).page(10).lines == []


def test_the_pages_export_is_the_same_report_with_its_text_as_text(office, signed_in):
    rita = signed_in("rita", "records-manager")
    for path in ("=1+1/<b>Offers", "Other/Letters"):
        office.capture(OPERATOR, mail(path), folder_id=office.folder(path))
    page = rita.get("/reports/volume", params={"section": "=1+1", "per": "folder"}).text
    assert "=1+1/&lt;b&gt;Offers" in page
    address = re.search(r'href="(/lists/report.xlsx[^"]*)', page)[1].replace("&amp;", "&")
    sheet = openpyxl.load_workbook(io.BytesIO(rita.get(address).content)).active
    assert [row[:2] for row in sheet.values] == [
        ("Place", "Records"),
        ("=1+1/<b>Offers", 1),
        ("Total", 1),
    ]
    assert sheet["A2"].data_type == "s"
    assert office.actions()[-2:] == ["report.run", "list.exported"]


def test_a_fault_is_shown_beside_its_field_which_keeps_what_was_typed(signed_in):
    rita = signed_in("rita", "records-manager")
    page = rita.get("/reports/activity", params={"user": "nobody", "period": "last-year"})
    assert page.status_code == 422
    assert re.search(r'value="nobody"[^>]*name="user"[^>]*aria-invalid="true"', page.text)
    assert 'value="last-year" selected' in page.text
    assert rita.submit("/reports/volume/save?per=folder", name="Mine").is_success
    again = rita.submit("/reports/volume/save?per=folder", name="mine")
    assert (again.status_code, 'value="mine"' in again.text) == (409, True)


def test_the_printed_form_has_the_lines_that_the_screen_leaves_to_later_pages(
    office, signed_in, monkeypatch
):
    monkeypatch.setattr(reports, "_SHOWN", 2)
    rita = signed_in("rita", "records-manager")
    office.folder("Sales/Offers")
    screen = rita.get("/reports/file-plan").text
    assert ("Part 1" in screen, "Lines 1 to 2, and there are more" in screen) == (False, True)
    assert "Part 1" in rita.get("/reports/file-plan?after=2").text
    assert "Part 1" in rita.get("/reports/file-plan/print").text


@given(st.lists(st.tuples(*[st.integers(0, 10**7)] * 2), min_size=1, max_size=60))
def test_bars_stay_in_the_chart_apart_and_true_to_its_scale(values):
    chart = charts.chart_of(["A", "B"], [(str(n), each) for n, each in enumerate(values)])
    if not any(map(any, values)):
        assert chart is None
        return
    (_, base), (top, summit) = chart.ticks[0], chart.ticks[-1]
    edge = chart.left
    for bar, counts in zip(chart.bars, values, strict=True):
        assert edge <= bar.x
        edge = bar.x + chart.bar_width
        assert [each.series for each in bar.segments] == [n for n in (0, 1) if counts[n]]
        for each in bar.segments:
            assert each.y >= 0
            assert each.height == pytest.approx(counts[each.series] / top * (base - summit), abs=2)
    assert edge <= chart.right


@pytest.mark.requirement("A.7.6")
def test_a_report_is_scripted_shown_with_its_chart_and_printed(product, page):
    product.run("import", product.write("a.eml", mail()), "--folder", "Sales/Offers")
    product.run("report", "save", "By year", "capture", "--with", "by=year")
    assert product.rows("report", "run", "by year")[-1]["total"]["messages"] == 1
    assert b"    Part 1" in product.run("report", "run", "file-plan").stdout
    product.token("rita", "--role", "records-manager", password="four plain words")
    with product.serving() as service:
        browser.sign_in(page, service.address, "rita", "four plain words")
        page.goto(f"{service.address}/reports")
        page.get_by_role("link", name="By year").click()
        chart = page.get_by_role("img", name="Bar chart: By year")
        browser.expect(chart).to_have_accessible_description(re.compile("Messages 1, Files 0"))
        page.get_by_role("link", name="Print").click()
        page.emulate_media(media="print")
        browser.expect(chart).to_be_visible()
        browser.expect(page.get_by_role("row", name="Total 1 0 1")).to_be_visible()
        browser.expect(page.get_by_role("search")).to_be_hidden()
