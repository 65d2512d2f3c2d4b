from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from repository.errors import Invalid
from repository.metadata.model import Kind
from repository.metadata.spelling import SPELLINGS, as_json, comparable, matcher

DECIMALS = st.integers(0, 10).flatmap(
    lambda places: st.decimals(-(10**15) + 1, 10**15 - 1, places=places)
)
ANYTHING = st.one_of(
    st.text(),
    st.text("0123456789+-.,/ e\x00\n\ud800"),
    st.integers(),
    st.floats(),
    st.booleans(),
    st.dates(),
    st.dictionaries(st.text(), st.integers(), max_size=1),
)


@pytest.mark.requirement("A.2.48")
@pytest.mark.parametrize(
    ("kind", "typed", "stored"),
    [
        ("date", " 1st  FEB 2026", "2026-02-01"),
        ("date", "2026/2/1", "2026-02-01"),
        ("date", "February 1, 2026", "2026-02-01"),
        ("date", "01-Sept-2026", "2026-09-01"),
        ("date", datetime.fromisoformat("2026-02-01T00:00"), "2026-02-01"),
        ("decimal", "+012.50", "12.50"),
        ("decimal", "\N{MINUS SIGN}.5", "-0.5"),
        ("decimal", "-0.0", "0.0"),
        ("decimal", 0.1, "0.1"),
        ("whole-number", 1200.0, "1200"),
        ("yes-no", "YES ", "true"),
        ("yes-no", False, "false"),
        ("text", " 007\t Cafe\u0301 ", "007 Café"),
        ("long-text", "one\r\n\r\ntwo\x00 ", "one\n\ntwo"),
    ],
)
def test_a_value_is_stored_in_one_spelling(kind, typed, stored):
    assert SPELLINGS[Kind(kind)](typed) == stored


@pytest.mark.requirement("A.2.48")
@pytest.mark.parametrize(
    ("kind", "typed", "words"),
    [
        ("date", "01/02/2026", "which figure is the month.*2026-02-01"),
        ("date", "1.2.26", "which figure is the month"),
        ("date", "1 Feb 26", "not a date"),
        ("date", "2026-02-30", "not a day in the calendar"),
        ("date", 46054, "not a date"),
        ("decimal", "1,234", "has a comma"),
        ("decimal", "1 234", "not a number"),
        ("decimal", "1e3", "not a number"),
        ("decimal", "1_000", "not a number"),
        ("decimal", float("nan"), "not a number"),
        ("decimal", 0.1 + 0.2, "may have been rounded"),
        ("whole-number", "1.000", "not a whole number"),
        ("whole-number", True, "not a number"),
        ("whole-number", 10**15, "15 digits"),
        ("yes-no", "maybe", "yes or no"),
        ("text", 1.10, "in quotes"),
        ("text", "x" * 501, "500 characters"),
    ],
)
def test_what_is_wrong_or_could_be_read_two_ways_is_refused(kind, typed, words):
    with pytest.raises(Invalid, match=words):
        SPELLINGS[Kind(kind)](typed)


@given(st.sampled_from(Kind), ANYTHING)
def test_whatever_is_accepted_reads_back_the_same_as_text_and_as_json(kind, value):
    stored = None
    with suppress(Invalid):
        stored = SPELLINGS[kind](value)
    if stored is not None:
        assert SPELLINGS[kind](stored) == SPELLINGS[kind](as_json(kind, stored)) == stored
        assert b"\x00" not in stored.encode()


@given(st.dates(date(1000, 1, 1)), st.sampled_from(["%Y-%m-%d", "%d %B %Y", "%b %d, %Y"]))
def test_a_date_that_shows_its_month_is_read_as_that_date(day, form):
    assert SPELLINGS[Kind.DATE](day.strftime(form)) == day.isoformat()


@given(DECIMALS, DECIMALS)
def test_numbers_keep_their_value_and_their_order(one, other):
    stored = [SPELLINGS[Kind.DECIMAL](f"{each:f}") for each in (one, other)]
    assert list(map(Decimal, stored)) == [one, other]
    first, second = (comparable(Kind.DECIMAL, each) for each in stored)
    assert (first < second, first == second) == (one < other, one == other)


def test_a_pattern_matches_whole_values_and_never_backtracks():
    assert [matcher("a|b+")(each) for each in ("a", "bb", "ab", "a\n")] == [
        True,
        True,
        False,
        False,
    ]
    assert not matcher("(a+)+b")("a" * 500)


@pytest.mark.parametrize("pattern", [r"(a)\1", "(?=a)a", "a)|(b", "[", "((a{999}){999}){999}"])
def test_a_pattern_that_is_malformed_or_needs_backtracking_is_refused(pattern):
    with pytest.raises(Invalid, match="The pattern cannot be used"):
        matcher(pattern)
