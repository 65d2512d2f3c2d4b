"""The index on PostgreSQL: `tsvector` values made from our own words, not by its parser.

A `tsvector` silently drops positions past 16,383, or past 255 for one word, and cannot exceed
1 MB. Long text is therefore cut into overlapping segments, each in a row of its own. A weight
stands for a zone, and as there are only four weights, each band of four zones has its own rows.
"""

from collections.abc import Iterator, Sequence
from typing import Any

from sqlalchemy import (
    ColumnElement,
    Connection,
    Select,
    and_,
    cast,
    column,
    delete,
    except_,
    exists,
    func,
    intersect,
    or_,
    select,
    table,
    union,
)
from sqlalchemy.types import UserDefinedType

from repository.storage.fulltext.index import (
    LONGEST_PHRASE,
    ZONES,
    Entry,
    Expression,
    Pattern,
    Phrase,
    Some,
)
from repository.storage.fulltext.words import LONGEST_WORD, words
from repository.storage.schema import Number, in_groups

_MOST_POSITIONS = 16_000
_MOST_REPEATS = 255
_MOST_CHARACTERS = 200_000
_WEIGHTS = "ABCD"
_BANDS = list(in_groups(ZONES, len(_WEIGHTS)))
_segments = table("search_words", column("number", Number), column("band"), column("words"))


class _Query(UserDefinedType[str]):
    cache_ok = True

    def get_col_spec(self, **_: object) -> str:
        return "tsquery"


def _tokens(texts: Sequence[str]) -> list[tuple[str, str]]:
    """Each word with the weight that stands for its zone. An empty word parts the zones."""
    tokens: list[tuple[str, str]] = []
    for weight, text in zip(_WEIGHTS, texts, strict=True):
        tokens += [(word[:LONGEST_WORD], weight) for word in (*words(text), "")]
    return tokens


def _vectors(texts: Sequence[str]) -> Iterator[str]:
    tokens, start = _tokens(texts), 0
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


def _weights(zones: tuple[str, ...]) -> Iterator[tuple[int, str]]:
    """Each band that has any of the zones, with their weights."""
    for band, names in enumerate(_BANDS):
        if weights := "".join(w for w, name in zip(_WEIGHTS, names, strict=True) if name in zones):
            yield band, weights


def _has(phrase: Phrase) -> ColumnElement[bool]:
    def weighing(weights: str) -> ColumnElement[bool]:
        # Folded words hold no quotation mark or backslash, so nothing typed can act as syntax.
        query = " <-> ".join(f"'{word}':{weights}" for word in phrase.words)
        query += "*" if phrase.prefix else ""
        return _segments.c.words.bool_op("@@")(cast(query, _Query()))

    if phrase.zones == ZONES:
        return weighing("")
    return or_(*(and_(_segments.c.band == b, weighing(w)) for b, w in _weights(phrase.zones)))


class PostgresqlIndex:
    def __init__(self, db: Connection) -> None:
        self._db = db

    def add(self, entries: Sequence[Entry]) -> None:
        rows = [
            (entry.number, band, vector)
            for entry in entries
            for band, texts in enumerate(in_groups(entry[1:], len(_WEIGHTS)))
            for vector in _vectors(texts)
        ]
        if rows:
            self._db.exec_driver_sql(
                "INSERT INTO search_words (number, band, words) VALUES (%s, %s, %s::tsvector)", rows
            )

    def remove(self, entries: Sequence[Entry]) -> None:
        for numbers in in_groups(entry.number for entry in entries):
            self._db.execute(delete(_segments).where(_segments.c.number.in_(numbers)))

    def clear(self) -> None:
        self._db.execute(delete(_segments))

    def purge(self) -> None:
        """Deleted rows are the server's to vacuum, which no transaction can do."""

    def hits(self, expression: Expression) -> Select[Any]:
        if isinstance(expression, Phrase):
            return select(_segments.c.number).where(_has(expression)).distinct()
        if isinstance(expression, Some):
            found = union(*map(self.hits, expression.choices))
        else:
            found = intersect(*map(self.hits, expression.wanted))
            if expression.unwanted:
                found = except_(found, *map(self.hits, expression.unwanted))
        return select(found.subquery().c.number)

    def fitting(self, pattern: Pattern) -> Select[Any]:
        word = func.unnest(_segments.c.words).table_valued("lexeme", "weights")
        weights = func.array_to_string(word.c.weights, "")
        fits = exists().where(
            word.c.lexeme.like(pattern.word.replace("*", "%").replace("?", "_")),
            func.length(word.c.lexeme) < LONGEST_WORD,
            or_(
                *(
                    and_(_segments.c.band == band, weights.regexp_match(f"[{letters}]"))
                    for band, letters in _weights(pattern.zones)
                )
            ),
        )
        query = select(_segments.c.number).where(fits.correlate(_segments))
        return query.where(_has(Phrase((pattern.start,), True))) if pattern.start else query
