"""The spelling of JSON that digests are taken over."""

import json

from hypothesis import example, given, settings
from hypothesis import strategies as st

from repository.text import canonical_json, storable

_TEXT = st.text(st.characters())
_VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | _TEXT,
    lambda inner: st.lists(inner) | st.tuples(inner) | st.dictionaries(_TEXT, inner),
    max_leaves=8,
)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(_VALUES)
@example("".join(map(chr, range(0x3000))))
@example({"\uffff": 1, "\U00010000": 2, "é": 3, "Z": 4, "a": 5, "": 6})
@example({"deep": [{"floats": (1e-5, 1e16, float("nan"))}]})
@example([2**64, -(2**63) - 1, "\ud800", {2: "two", 10: "ten"}])
def test_canonical_json_is_spelled_as_the_standard_library_spells_it(value):
    expected = json.dumps(value, sort_keys=True, separators=(",", ":"), ensure_ascii=False)
    assert canonical_json(value) == expected


def test_storable_text_has_no_lone_surrogate_or_nul():
    assert [storable(each) for each in ("é\x00", "é\udc80")] == ["é", "é\ufffd"]
