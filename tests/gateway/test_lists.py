"""Every list that can be exported, with people's text in it that looks like formulas."""

import csv
import io
import os
import subprocess
from datetime import date, datetime
from inspect import Parameter, signature
from xml.etree import ElementTree

import openpyxl
import pytest

from connectors.sheets import Format, write_table
from gateway.lists import known_lists
from repository.disposal.deciding import start_run
from repository.fileplan.classes import class_at
from repository.metadata.defining import define_vocabulary
from repository.metadata.model import Term, Vocabulary
from repository.metadata.terms import put_terms
from repository.work import Event
from tests.support import retention
from tests.support.access import acting, group, protect
from tests.support.metadata import define, define_type
from tests.support.office import OPERATOR
from tests.support.openapi import routes_of
from tests.support.programs import need_program
from tests.support.samples import mail

FORMULA = "=1+1"
STARTS = ("=", "+", "-", "@", "\t", "\r")
ROLES = ("records-manager", "administrator", "auditor")


def rows_of(response):
    assert response.is_success, response.text
    return list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"), newline="")))


def titles(api, name, **filters):
    return [row["Title"] for row in rows_of(api.get(f"/lists/{name}", params=filters))]


def exports(office, actor=OPERATOR):
    return [e.details for e in office.events(actor=actor) if e.action is Event.LIST_EXPORTED]


@pytest.fixture
def formulas(office, api_of, tmp_path):
    """A caller who sees a formula in every list, and the filters that the lists need."""
    api = api_of("ana", *ROLES, full_name=FORMULA)
    ana, folder = acting(office, "ana"), office.folder(f"{FORMULA}/{FORMULA}")
    for start in "=+-@":
        office.capture(ana, mail(f"{start}1+1"), folder_id=folder)
    assert api.put(
        "/workspace/file", data={"path": FORMULA}, files={"file": ("a", b"Text")}
    ).is_success
    group(office, FORMULA, "ana")
    define(office, f"{FORMULA} field")
    define_type(office, f"{FORMULA} type")
    office.do(OPERATOR, define_vocabulary, Vocabulary("topics", FORMULA))
    office.do(OPERATOR, put_terms, "topics", [Term(FORMULA)])
    (share := tmp_path / "share").mkdir()
    (share / "large.txt").write_text("Too large")
    office.add_source(share.as_uri(), FORMULA)
    os.utime(share / "large.txt", (1_700_000_000, 1_700_000_000))
    office.sync(FORMULA, file_bytes=1)
    retention.define(office, "NOW", "folder-opened", destroy=0)
    retention.give(office, folder, "NOW")
    run = start_run(office, OPERATOR).stamp.id
    return api, {"folder_id": folder, "vocabulary": "topics", "run": run, "item_id": None}


def every_export(app, needed):
    """The address and parameters of each list, and of each other route that gives a workbook."""
    for name, build in known_lists().items():
        _, *taken = signature(build).parameters.values()
        named = [each for each in taken if each.kind is not Parameter.VAR_KEYWORD]
        yield f"/lists/{name}", {p.name: needed[p.name] for p in named if p.default is p.empty}
    for route in routes_of(app):
        gives = route.operation["responses"].get("200", {}).get("content", ())
        if Format.XLSX.media_type in gives and not route.path.startswith("/lists/"):
            request = route.request(needed)
            yield request["url"], request["params"]


@pytest.mark.parametrize("form", Format)
def test_a_formula_is_text_in_every_export(office, app, formulas, form):
    api, needed = formulas
    having = set()
    for address, parameters in every_export(app, needed):
        name = address.removeprefix("/lists/")
        response = api.get(address, params={"format": form, **parameters})
        assert response.is_success, (name, response.text)
        if form is Format.CSV:
            text = io.StringIO(response.content.decode("utf-8-sig"), newline="")
            cells = [c for row in csv.reader(text, quoting=csv.QUOTE_NONNUMERIC) for c in row]
            texts = [each for each in cells if isinstance(each, str)]
            assert not [each for each in texts if each.startswith(STARTS)], name
            texts = [each.removeprefix("'") for each in texts]
        else:
            sheet = openpyxl.load_workbook(io.BytesIO(response.content)).active
            assert "f" not in {cell.data_type for row in sheet for cell in row}, name
            texts = [str(cell.value) for row in sheet for cell in row]
        having |= {name for each in texts if each.startswith(FORMULA)}
    assert having >= {
        *("search", "inbox", "workspace", "records", "folders", "classes", "users", "groups"),
        *("sources", "quarantine", "fields", "record-types", "vocabularies", "terms"),
        "/plan/export",
    }
    assert len(exports(office)) >= len(known_lists())


def test_libreoffice_calculates_nothing_in_an_export(formulas, tmp_path):
    program = need_program("soffice", "libreoffice-calc")
    api, needed = formulas
    rows = [[f"{start}1+1"] for start in (*STARTS, "\t=", "\r=", " =")]
    files = {"control.csv": b"=1+1\n"}
    for form in Format:
        asked = {"format": form, "folder_id": needed["folder_id"]}
        files[f"records-{form}.{form}"] = api.get("/lists/records", params=asked).content
        files[f"starts-{form}.{form}"] = write_table(form, "List", ["Title"], rows)
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [program, profile, "--headless", "--convert-to", "fods", *files]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=300)
    for name in files:
        document = ElementTree.parse((tmp_path / name).with_suffix(".fods"))
        calculated = any(
            key.endswith("}formula") for each in document.iter() for key in each.attrib
        )
        assert calculated == (name == "control.csv"), name
        assert calculated or "=1+1" in "".join(document.getroot().itertext()), name


def test_an_export_has_every_page_and_its_event_has_the_count_and_filters(
    office, api_of, monkeypatch
):
    for module in ("items", "search", "plan"):
        monkeypatch.setattr(f"gateway.lists.{module}.AT_ONCE", 2)
    api, folders = api_of("ana"), [office.folder(f"Finance/Year {n}") for n in range(5)]
    for number in (3, 1, 4, 0, 2):
        letter = mail(f"Lease {number}", date=f"1 Mar 202{number} 10:15:00 +0000")
        office.capture(OPERATOR, letter, folder_id=folders[0])
    office.capture(OPERATOR, mail("Lease 9", from_="cy@example.test"), folder_id=folders[1])
    leases = [f"Lease {number}" for number in range(5)]
    assert titles(api, "search", q="lease", order="oldest", **{"from": "ana"}) == leases
    assert sorted(titles(api, "records", folder_id=folders[0])) == leases
    finance = office.do(OPERATOR, class_at, "Finance").stamp.id
    assert titles(api, "folders", class_id=finance) == [f"Year {n}" for n in range(5)]
    assert len(titles(api, "search", q="year", kind="folders")) == 5
    assert [(each["list"], each["count"], each["filters"]) for each in exports(office)[:3]] == [
        ("Search results", 5, {"query": "lease from:ana"}),
        ("Records", 5, {"folder": "Year 0"}),
        ("Folders", 5, {"class": "Finance"}),
    ]


def test_an_export_and_its_event_show_only_what_their_reader_may_see(office, api_of):
    insider, outsider = api_of("in", clearance="secret"), api_of("out", "auditor")
    shown, hidden = office.folder("Finance/Open"), office.folder("Finance/Nightjar", "secret")
    office.capture(OPERATOR, mail("Plain"), folder_id=shown)
    protect(office, office.capture(OPERATOR, mail("Nightjar"), folder_id=shown), marking="secret")
    assert titles(insider, "records", folder_id=hidden) == []
    assert exports(office, acting(office, "out")) == []
    assert titles(outsider, "records", folder_id=shown) == titles(outsider, "search") == ["Plain"]
    assert titles(outsider, "folders") == ["Open"]
    assert outsider.get("/lists/records", params={"folder_id": hidden}).status_code == 404
    for name in ("users", "sources", "quarantine"):
        assert insider.get(f"/lists/{name}").status_code == 403


def test_dates_and_numbers_are_dates_and_numbers_in_a_workbook(office, api_of):
    api = api_of("ana")
    define(office, "Amount", "decimal")
    define(office, "Due", "date")
    define_type(office, "Invoice", optional=("amount", "due"))
    filing = {"record_type": "Invoice", "metadata": {"amount": "-12.50", "due": "2026-04-03"}}
    office.capture(acting(office, "ana"), mail(), **filing)
    book = openpyxl.load_workbook(io.BytesIO(api.get("/lists/inbox?format=xlsx").content))
    row = dict(zip(*book.active.values, strict=True))
    assert row["Date (UTC)"] == datetime.fromisoformat("2026-03-02 09:15")
    assert (row["Amount"], row["Due"].date()) == (-12.5, date(2026, 4, 3))


@pytest.mark.parametrize(
    ("address", "cause"),
    [
        ("nothing", "There is no such list"),
        ("records", "needs the filter folder_id"),
        ("inbox?folder=Finance", "has no filter 'folder'"),
        ("search?form=ana", "has no filter 'form'"),
        ("search?work=x", "has no filter 'work'"),
        ("search?order=size", "order of a search is one of"),
    ],
)
def test_a_wrong_filter_is_refused_and_nothing_is_recorded(office, api_of, address, cause):
    assert cause in api_of("ana").get(f"/lists/{address}").json()["detail"]
    assert exports(office) == []


def test_search_results_can_be_exported_as_filtered_and_their_records_sent(office, signed_in):
    ana, folder = signed_in("ana"), office.folder()
    record = office.capture(OPERATOR, mail("Lease"), folder_id=folder)
    office.capture(OPERATOR, mail("Lease", from_="cy@example.test"), folder_id=folder)
    draft = office.capture(acting(office, "ana"), mail("Lease draft"))
    page = ana.get("/search?q=lease&from=ana&utm=x").text
    assert "Send selected…" in page
    assert f'name="item" value="{record.stamp.id}"' in page
    assert f'name="item" value="{draft.stamp.id}"' not in page
    address = page[page.index("/lists/search.csv") :].partition('"')[0].replace("&amp;", "&")
    assert sorted(row["Title"] for row in rows_of(ana.get(address))) == ["Lease", "Lease draft"]
