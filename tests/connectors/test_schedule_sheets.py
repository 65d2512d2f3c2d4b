"""Schedules in and out as CSV and XLSX."""

from dataclasses import replace

import pytest

from connectors.schedule_sheets import export_sheet, import_sheet
from connectors.sheets import Format
from repository.errors import Invalid
from repository.retention.external import define_event, list_events
from repository.retention.schedules import define_schedule, list_schedules
from tests.support.office import OPERATOR, Office
from tests.support.retention import define, terms

HEADER = "Code,Name,Trigger,Action,Period\n"


def held(office):
    return [each.terms for each in office.do(OPERATOR, list_schedules)]


def take(office, text, **options):
    return import_sheet(office, OPERATOR, text.encode(), **options)[0]


@pytest.mark.requirement("A.4.6")
@pytest.mark.parametrize("form", Format)
def test_exported_schedules_import_into_another_store_as_they_were(office, tmp_path, form):
    office.do(OPERATOR, define_event, "Contract ended")
    define(office, "007", "event", event="Contract ended", review=18, transfer=1200)
    define(office, "1.10", "field", field="release_date", destroy=0)
    awkward = replace(terms("Ü", export=1), name="=1+1", authority='Act "5", §2; b')
    office.do(OPERATOR, define_schedule, awkward)
    data = office.do(OPERATOR, export_sheet, form)
    with Office(tmp_path / "other") as other:
        preview, _ = import_sheet(other, OPERATOR, data, preview=True)
        assert (len(preview.added), preview.events) == (3, ["Contract ended"])
        assert held(other) == other.do(OPERATOR, list_events) == []
        import_sheet(other, OPERATOR, data)
        assert held(other) == held(office)
        assert len(import_sheet(other, OPERATOR, data)[0].unchanged) == 3


def test_a_typed_sheet_amends_only_with_a_reason(office):
    define(office, "A", destroy=1)
    sheet = (
        "code;name;trigger;action;years;months\na;Rule A;Folder closed;Review;1;6\n;;;destroy;7;"
    )
    with pytest.raises(Invalid, match=r"Row 2: .*Give a reason"):
        take(office, sheet)
    assert take(office, sheet, reason="New policy").amended == ["A"]
    assert held(office) == [terms("A", review=18, destroy=84)]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("B,Two,folder-closed,destroy,7", "not a period"),
        ("B,Two,folder-closed,destroy,", "not a period"),
        ("B,Two,folder-closed,shred,7 years", "action cannot be 'shred'"),
        ("B,Two,closing,destroy,7 years", "trigger cannot be"),
        ("B,Two,field,destroy,7 years", "which field"),
        (",Two,folder-closed,destroy,7 years", "name is not that of row 2"),
        ("1.1,Two,folder-closed,destroy,7 years", "could be 1.10"),
    ],
)
def test_one_bad_row_is_named_and_nothing_is_imported(office, row, cause):
    define(office, "1.10", destroy=1)
    with pytest.raises(Invalid, match=f"Row 3: .*{cause}"):
        take(office, f"{HEADER}A,One,folder-closed,review,1 year\n{row}\n", reason="Policy")
    assert [each.code for each in held(office)] == ["1.10"]
