import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from repository.extracts.phrases import Wording, words_in
from repository.extracts.secrets import GAP, Secrets
from repository.storage.fulltext.words import words


def found(phrase, text, **how):
    return [text[at.start : at.stop] for at in Wording(text).find(phrase, **how)]


@pytest.mark.parametrize(
    ("phrase", "written"),
    [
        ("Zoe Muller", "ZOË\n  Müller"),
        ("Zoë", unicodedata.normalize("NFD", "Zoëy")),
        ("Griffith", "Griﬃth"),
        ("Griffith", "Grif-\n> fiths"),
        ("Griffith", "Grif\u00adfi\u200bth"),
        ("Griffith", "G r i f f i t h"),
        ("Ana Ruiz", "Ruiz, Ana"),
        ("Strasse", "Straße"),
        ("0161 496 0000", "0161-4960000"),
        ("Οδυσσέας", "ΟΔΥΣΣΕΑΣ"),
        ("ёлкин", "Елкин"),
        ("契約", "契\n約"),
        ("ガス", "ｶﾞｽ"),
        ("محمد", "مُحَمَّد"),
        ("דוד לוי", "יול דוד"),
    ],
)
def test_a_phrase_is_found_however_it_is_written(phrase, written):
    assert found(phrase, f"See {written}, then.") == [written]


def test_a_phrase_takes_the_whole_of_a_longer_word_unless_told_not_to():
    text = "Ana's manager ate an apple"
    assert found("ana", text) == ["Ana", "manager"]
    assert found("ana", text, whole_words=True) == ["Ana"]


def test_a_whole_word_is_found_beside_a_hyphen_that_ends_a_line():
    assert found("Ruiz", "Ruiz-\nOkafor", whole_words=True) == ["Ruiz-\nOkafor"]


def test_what_ocr_confuses_is_the_same_only_in_its_text():
    assert found("Olsen", "01sen", misread=True) == ["01sen"]
    assert found("Olsen", "01sen") == []


_TEXT = st.text("abÁé ßﬁ-\n,契ж", max_size=30)


@given(_TEXT, _TEXT.filter(words_in), _TEXT, st.booleans())
def test_search_can_never_find_a_phrase_in_text_that_it_was_taken_out_of(a, phrase, b, whole):
    left = Secrets((phrase,), whole).without(f"{a} {phrase.upper()} {b}")
    assert GAP in left
    assert f" {' '.join(words(phrase))} " not in f" {' '.join(words(left))} "
