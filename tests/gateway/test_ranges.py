import pytest
from hypothesis import given
from hypothesis import strategies as st

from gateway.http.ranges import ranged_response, within


@given(st.lists(st.binary(max_size=5)), st.integers(0, 30), st.integers(0, 30))
def test_a_stretch_is_the_same_however_the_content_is_cut(chunks, start, stop):
    assert b"".join(within(chunks, range(start, stop))) == b"".join(chunks)[start:stop]


@pytest.mark.parametrize(
    ("asked", "given_out"),
    [("bytes=2-", "bytes 2-9/10"), ("bytes=0-0", "bytes 0-0/10"), ("bytes=8-99", "bytes 8-9/10")]
    + [(each, None) for each in ("", "bytes=10-", "bytes=5-2", "bytes=-3", "bytes=1-2,4-5")],
)
def test_a_range_that_is_not_one_stretch_of_the_content_gets_the_whole(asked, given_out):
    reply = ranged_response([bytes(10)], 10, asked, {})
    assert reply.headers.get("content-range") == given_out
    assert reply.status_code == (206 if given_out else 200)
