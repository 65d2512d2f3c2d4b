"""Date arithmetic and the precedence of actions, with no database."""

from datetime import UTC, date, datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from repository.errors import Invalid
from repository.retention.model import Action, Trigger
from repository.retention.periods import LONGEST, add_months, months_from, period_words
from repository.retention.reckoning import Done, Facts, next_step
from tests.support.retention import terms

DAYS = st.dates(date(1900, 1, 1), date(2400, 1, 1))
MONTHS = st.integers(0, LONGEST)
CLOSED = datetime(2030, 1, 31, tzinfo=UTC)
SHAPES = st.sampled_from(
    [
        "review",
        "export",
        "transfer",
        "destroy",
        "review destroy",
        "review transfer",
        "export destroy",
        "export review destroy",
    ]
)


@pytest.mark.requirement("A.4.8")
@pytest.mark.parametrize(
    ("start", "months", "end"),
    [
        ("2027-01-31", 1, "2027-02-28"),
        ("2028-01-31", 1, "2028-02-29"),
        ("2028-02-29", 12, "2029-02-28"),
        ("2028-02-29", 48, "2032-02-29"),
        ("2000-02-29", 1200, "2100-02-28"),
        ("2027-08-31", 18, "2029-02-28"),
        ("2027-12-15", 1, "2028-01-15"),
        ("9999-06-01", 12, "9999-12-31"),
    ],
)
def test_periods_respect_month_ends_and_leap_days(start, months, end):
    assert add_months(date.fromisoformat(start), months).isoformat() == end


@given(DAYS, MONTHS)
def test_a_period_ends_on_the_same_day_unless_the_month_is_shorter(day, months):
    end = add_months(day, months)
    assert (end.year - day.year) * 12 + end.month - day.month == months
    assert end.day == day.day or (end.day < day.day and (end + timedelta(1)).day == 1)
    assert add_months(day + timedelta(1), months) >= end


@given(MONTHS)
def test_a_period_in_words_reads_back(months):
    assert months_from(period_words(months)) == months


@pytest.mark.parametrize("typed", ["", "7", "1.5 years", "-1 year", "101 years", "3 days", "y"])
def test_an_unclear_period_is_refused(typed):
    with pytest.raises(Invalid):
        months_from(typed)


def shaped(code, shape):
    return terms(code, **{action: 12 * n for n, action in enumerate(shape.split(), 1)})


@pytest.mark.requirement("A.4.39")
@given(SHAPES, st.lists(SHAPES, max_size=3))
def test_nothing_is_destroyed_before_the_reviews_and_exports_that_any_level_asks(own, above):
    governing, overridden = shaped("own", own), [shaped(f"c{n}", s) for n, s in enumerate(above)]
    done, reviewed, taken = [], {}, []
    moments = {Trigger.FOLDER_CLOSED: CLOSED}
    while step := next_step(
        governing, overridden, Facts(moments, CLOSED, done=done, reviewed=reviewed)
    ):
        assert step.due_on == add_months(CLOSED.date(), step.stage.months)
        assert step.stage in governing.stages
        taken.append(step.action.value)
        done.append(Done("own", type(step.stage)(step.action, step.stage.months), CLOSED))
        if step.action is Action.REVIEW:
            reviewed["own"] = CLOSED
        assert len(taken) < 7
        if step.action.is_final:
            break
    if any("review" in shape for shape in above):
        assert taken[0] == "review"
    if taken[-1] == "destroy":
        assert "transfer" not in above
        assert "export" in taken or not any(shape.startswith("export") for shape in above)
    assert (taken[-1] in ("destroy", "transfer")) == governing.stages[-1].action.is_final
    assert above or taken == own.split()
