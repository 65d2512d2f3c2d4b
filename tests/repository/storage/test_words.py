import hashlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from repository.storage.fulltext import words


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Ana.Ruiz@Example.test", ["ana", "ruiz", "example", "test"]),
        ("Émile’s CAFÉ, Straße, Łódź", ["emile", "s", "cafe", "strasse", "lodz"]),
        ("Cafe\u0301 co\u00adoperate ﬁle", ["cafe", "cooperate", "file"]),
        ("СЧЁТ Ωμέγας", ["счет", "ωμεγασ"]),
        ("契約書ABC", ["契", "約", "書", "abc"]),
        ("party🎉time", ["party", "time"]),
    ],
)
def test_case_and_accents_fold(text, expected):
    assert words(text) == expected


@given(st.text())
def test_words_hold_nothing_that_a_query_language_could_take_for_syntax(text):
    assert all(each.isalnum() or not each.isascii() for word in words(text) for each in word)


def test_the_folding_of_every_character_is_as_it_was_released():
    """Stored indexes depend on it. To change it, add a migration that rebuilds them."""
    every = " ".join(chr(code) for code in range(1, 0x30000) if not 0xD800 <= code <= 0xDFFF)
    digest = hashlib.sha256(" ".join(words(every)).encode()).hexdigest()
    assert digest[:16] == "959bd003e0366456"
