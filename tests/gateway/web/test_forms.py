import pytest
from hypothesis import given
from hypothesis import strategies as st

from gateway.web.forms import optional_number, suits, whole_number
from repository.errors import Invalid


@given(st.integers(0, 999_999_999))
def test_a_whole_number_is_read_whatever_space_is_round_it(number):
    assert whole_number(f" {number}\u00a0") == optional_number(str(number)) == number


@pytest.mark.parametrize("typed", ["", "-1", "+1", "1.5", "1,000", "1_0", "1 0", "²", "9" * 5000])
def test_anything_else_is_refused_beside_its_field(typed):
    with pytest.raises(Invalid) as refusal:
        whole_number(typed, "days")
    assert refusal.value.field == "days"


@pytest.mark.parametrize(
    ("box", "good", "bad"),
    [("date", "2026-03-02", ["20260302", "2026-02-30", "2 March"]), ("time", "09:15", ["09:15Z"])],
)
def test_a_value_that_a_browser_would_drop_does_not_suit_its_box(box, good, bad):
    assert [each for each in (good, *bad) if suits(each, box)] == [good]
