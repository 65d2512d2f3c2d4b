"""The index on PostgreSQL: `tsvector` values made from our own words, not by its parser.

A `tsvector` silently drops positions past 16,383, or past 255 for one word, and cannot exceed
1 MB. Long text is therefore cut into overlapping segments, each in a row of its own.
"""

from collections.abc import Iterator, Sequence

from sqlalchemy import ColumnElement, Connection, and_, cast, column, delete, select, table
from sqlalchemy.types import UserDefinedType

from repository.storage.fulltext.index import LONGEST_PHRASE, Entry, Phrase
from repository.storage.fulltext.words import LONGEST_WORD, words

_MOST_POSITIONS = 16_000
_MOST_REPEATS = 255
_MOST_CHARACTERS = 200_000
_segments = table("search_words", column("number"), column("words"))


class _Query(UserDefinedType[str]):
    cache_ok = True

    def get_col_spec(self, **_: object) -> str:
        return "tsquery"


def _tokens(entry: Entry) -> list[tuple[str, str]]:
    """Each word with the weight that stands for its field. An empty word parts the fields."""
    tokens: list[tuple[str, str]] = []
    for weight, text in zip("ABCD", entry[1:], strict=True):
        tokens += [(word[:LONGEST_WORD], weight) for word in (*words(text), "")]
    return tokens


def _vectors(entry: Entry) -> Iterator[str]:
    tokens, start = _tokens(entry), 0
    while True:
        places: dict[str, list[str]] = {}
        characters, end = 0, start
        while end < len(tokens) and end - start < _MOST_POSITIONS and characters < _MOST_CHARACTERS:
            word, weight = tokens[end]
            if len(found := places.setdefault(word, [])) == _MOST_REPEATS:
                break
            characters, end = characters + len(word), end + 1
            found.append(f"{end - start}{weight}")
        yield " ".join(f"'{word}':{','.join(found)}" for word, found in places.items() if word)
        if end == len(tokens):
            return
        start = end - LONGEST_PHRASE


def _query(phrase: Phrase) -> str:
    # Folded words hold no quotation mark or backslash, so nothing typed can act as syntax.
    return " <-> ".join(f"'{word}'" for word in phrase.words) + (":*" if phrase.prefix else "")


class PostgresqlIndex:
    def __init__(self, db: Connection) -> None:
        self._db = db

    def add(self, entries: Sequence[Entry]) -> None:
        if rows := [(entry.number, vector) for entry in entries for vector in _vectors(entry)]:
            self._db.exec_driver_sql(
                "INSERT INTO search_words (number, words) VALUES (%s, %s::tsvector)", rows
            )

    def remove(self, entries: Sequence[Entry]) -> None:
        numbers = [entry.number for entry in entries]
        self._db.execute(delete(_segments).where(_segments.c.number.in_(numbers)))

    def matches(self, number: ColumnElement[int], phrases: Sequence[Phrase]) -> ColumnElement[bool]:
        def having(phrase: Phrase) -> ColumnElement[bool]:
            found = _segments.c.words.op("@@")(cast(_query(phrase), _Query()))
            return number.in_(select(_segments.c.number).where(found))

        return and_(*map(having, phrases))
