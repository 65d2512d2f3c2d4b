"""Splits text into words, folding case and accents, in the same way for indexing and searching.

SQLite removes an entry by being given its words again, so the result for any text must never
change. The rules therefore use the Unicode 3.2 tables, which every Python carries unaltered.
"""

import re
from unicodedata import ucd_3_2_0 as unicode

LONGEST_WORD = 200
#: What words are made of, in lowered text. Written as all but the rest, which compiles far faster.
LETTER = r"[^\x00-/:-`{-\x7f]"

_MOST_LINES = 10_000
_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")
_WORD = re.compile(f"{LETTER}+")
# Accents, Hebrew and Arabic vowel points, soft hyphens, joiners and variation selectors.
_IGNORED = re.compile(
    "[\u00ad\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u0640\u064b-\u065f\u0670"
    "\u200c-\u200f\u2060\ufe00-\ufe0f\ufeff]"
)
# Scripts that put no space between words. Each character is a word, and a word is a phrase.
_UNSPACED = re.compile(
    "[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u3007\u3040-\u30ff\u3400-\u9fff"
    "\uac00-\ud7a3\uf900-\ufaff\U00020000-\U0003ffff]"
)
_LATER_SYMBOLS = re.compile("[\u2000-\u2bff\u2e00-\u2e7f\U0001f000-\U0001fbff]")
# Letters whose accent is not a separate mark in Unicode.
_PLAIN_LETTERS = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "ẞ": "ss"}
)


def _fold_character(character: str) -> str:
    category = unicode.category(character)
    if _IGNORED.match(character):
        return ""
    if _UNSPACED.match(character):
        return " " if category[0] in "PS" else f" {character} "
    if category == "Cn":
        return " " if _LATER_SYMBOLS.match(character) else character.translate(_PLAIN_LETTERS)
    if category[0] not in "LNM":
        return " "
    spelled_out = unicode.normalize("NFKD", character).casefold().translate(_PLAIN_LETTERS)
    if spelled_out == character:
        return character
    return "".join(each if each.isascii() else _fold_character(each) for each in spelled_out)


class _Folds(dict[int, str]):
    def __missing__(self, code: int) -> str:
        self[code] = _fold_character(chr(code))
        return self[code]


_FOLDS = _Folds()
_HALF_WIDTH = re.compile("[\uff66-\uff9f]+")


def _fold_run(match: re.Match[str]) -> str:
    run = _HALF_WIDTH.sub(lambda kana: unicode.normalize("NFKC", kana[0]), match[0])
    return unicode.normalize("NFC", run).translate(_FOLDS)


def fold(text: str) -> str:
    """`text` with all but its ASCII folded: what is left is to lower and split the ASCII."""
    if text.isascii():
        return text
    # Most lines of most texts are ASCII, which is far quicker to tell than to search.
    lines = text.split("\n", _MOST_LINES)
    return "\n".join([x if x.isascii() else _NOT_ASCII.sub(_fold_run, x) for x in lines])


def lowered(text: str) -> str:
    """`text` wholly folded, and ready to be split."""
    return fold(text).encode().lower().decode()


def words(text: str) -> list[str]:
    return _WORD.findall(lowered(text))
