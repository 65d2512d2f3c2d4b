from datetime import UTC, date
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.bulk.dates import AmbiguousDate, DateOrder, day_in, moment_in
from connectors.bulk.mapping import ColumnMapping, read_mapping
from repository.errors import Invalid

PARIS = ZoneInfo("Europe/Paris")


@given(st.dates(date(1000, 1, 1)), st.sampled_from(DateOrder), st.sampled_from("/.-"))
def test_a_date_in_figures_is_read_rightly_or_asked_about(day, order, sign):
    figures = (day.day, day.month) if order is DateOrder.DAY_FIRST else (day.month, day.day)
    typed = sign.join(map(str, (*figures, day.year)))
    assert day_in(typed, order) == day
    if day.day <= 12 and day.day != day.month:
        with pytest.raises(AmbiguousDate):
            day_in(typed, None)
    else:
        assert day_in(typed, None) == day


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("2026-04-03", "2026-04-03 00:00"),
        ("Friday, 3rd April 2026", "2026-04-03 00:00"),
        ("2026-04-03 00:00:00.000", "2026-04-03 00:00"),
        ("2026-04-03T09:30:00", "2026-04-03 07:30"),
        ("2026-04-03T09:30:00Z", "2026-04-03 09:30"),
        ("Fri, 03 Apr 2026 23:30:00 -0130", "2026-04-04 01:00"),
        ("4/13/2026 12:05 AM", "2026-04-12 22:05"),
        ("13.04.2026, 1:05 pm", "2026-04-13 11:05"),
    ],
)
def test_times_are_read_as_other_systems_write_them(typed, meant):
    moment = moment_in(typed, None, PARIS)
    assert (f"{moment:%Y-%m-%d %H:%M}", moment.tzinfo) == (meant, UTC)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("25/12/26", "century"),
        ("46085", "not a date"),
        ("31/02/2026", "not a day in the calendar"),
        ("2026-04-03 25:00", "possible time"),
        ("2026-04-03 13:00 pm", "possible time"),
        ("2026-04-03 09:30 EST", "not a date"),
        ("2026-10-25 02:30", "clocks changed"),
    ],
)
def test_what_is_not_certainly_a_date_is_refused(typed, cause):
    with pytest.raises(Invalid, match=cause):
        moment_in(typed, None, PARIS)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_saved_mapping_reads_back_however_an_editor_saves_it(encoding):
    mapping = ColumnMapping({"Pièce": "file"}, DateOrder.DAY_FIRST, separator="|")
    assert read_mapping(mapping.as_file().decode().encode(encoding)) == mapping


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"colums": {}}', "has no 'colums'"),
        ('{"columns": {"A": "file", "a": "title"}}', "gives 'a' twice"),
        ('{"columns": ["file"]}', "columns must be like"),
        ('{"date_order": "dmy"}', "day-first or month-first"),
        ('{"folder": 3}', "must be text"),
        ("[]", "one JSON object"),
        ("{", "not JSON"),
    ],
)
def test_a_faulty_mapping_is_refused_with_its_cause(text, cause):
    with pytest.raises(Invalid, match=cause):
        read_mapping(text.encode())
