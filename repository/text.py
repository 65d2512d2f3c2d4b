"""Rules for people's text and for times, shared by everything that stores or hashes them."""

import hashlib
import json
import re
import unicodedata
from datetime import UTC, datetime
from functools import lru_cache
from typing import Any

import orjson

from repository.errors import Invalid

# PostgreSQL cannot hold NUL, and UTF-8 cannot hold a lone surrogate.
_SURROGATE = re.compile("[\ud800-\udfff]")
_CONTROL = re.compile("[\x01-\x1f\x7f-\x9f\u2028\u2029]")
_CANONICAL = json.JSONEncoder(
    sort_keys=True, separators=(",", ":"), ensure_ascii=False, check_circular=False
)
_SCALARS = frozenset((str, int, bool, type(None)))


def storable(text: str) -> str:
    """`text` without the characters that a database cannot hold."""
    if not text.isascii():
        try:
            text.encode()  # Far quicker than the search.
        except UnicodeEncodeError:
            text = _SURROGATE.sub("\ufffd", text)
    return text.replace("\x00", "")


def one_line(text: str) -> str:
    """Storable text with no control characters, so safe in a log, a header or a terminal."""
    if text.isprintable():
        return text.strip()
    return _CONTROL.sub(" ", storable(text)).strip()


def checked_name(text: str, what: str, longest: int = 200, field: str | None = None) -> str:
    """A name or title as typed, tidied. Raises `Invalid` if it is empty or too long."""
    name = unicodedata.normalize("NFC", " ".join(one_line(text).split()))
    if not name:
        raise Invalid(f"{what} cannot be empty.", field=field)
    if len(name) > longest:
        raise Invalid(
            f"{what} can have {longest} characters at most; this has {len(name)}.", field=field
        )
    return name


def name_key(name: str) -> str:
    """What two spellings of one name have in common, whatever their case and spacing."""
    return unicodedata.normalize("NFC", " ".join(one_line(name).split())).casefold()


def canonical_json(value: object) -> str:
    """The one spelling of `value` that digests are taken over. It must never change."""
    return plain_json(value) if _is_plain(value) else _CANONICAL.encode(value)


def json_digest(value: object) -> str:
    """The SHA-256 of `canonical_json(value)`, in hexadecimal."""
    return hashlib.sha256(canonical_json(value).encode()).hexdigest()


def plain_json(value: object) -> str:
    """A quicker `canonical_json`, for a value with no float, which orjson spells otherwise."""
    try:
        return orjson.dumps(value, option=orjson.OPT_SORT_KEYS).decode()
    except orjson.JSONEncodeError:  # A huge number, a lone surrogate or a key that is not text.
        return _CANONICAL.encode(value)


def _is_plain(value: Any) -> bool:
    if type(value) is dict:
        value = value.values()
    elif type(value) not in (list, tuple):
        return type(value) in _SCALARS
    return _SCALARS.issuperset(map(type, value)) or all(map(_is_plain, value))


@lru_cache(maxsize=4096)
def utc_text(moment: datetime) -> str:
    """The one spelling of a time that is stored and hashed. It sorts as time does."""
    return moment.astimezone(UTC).isoformat(timespec="microseconds")[:-6] + "Z"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
