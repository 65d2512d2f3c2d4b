"""Tests of what is noted about an item besides its description: origins, versions and links."""

import re
from collections.abc import Callable, Iterator
from datetime import datetime
from typing import Any

from sqlalchemy import (
    Column,
    ColumnElement,
    Text,
    cast,
    column,
    exists,
    literal,
    select,
    table,
    union,
)

from repository.capture import ComponentRole
from repository.records.items import IS_MARKER
from repository.records.tables import (
    components,
    document_paths,
    item_links,
    items,
    templates,
    version_contents,
)
from repository.search import elements
from repository.search.elements import Condition, Flags, Tests, among, having_words
from repository.search.sight import seen_by
from repository.search.syntax import Term
from repository.storage.fulltext import words
from repository.storage.schema import Moment, Number
from repository.work import Work

_number = items.c.number
# Named here, not imported, because the intake's package is above this one.
_sightings = table(
    "sightings",
    column("item_number", Number),
    column("at", Moment),
    *(column(name, Text) for name in ("route", "source", "place")),
)


def _with(owner: ColumnElement[int], *conditions: Condition) -> Condition:
    return _number.in_(select(owner).where(*conditions))


def _stored(work: Work, json: Column[Any], *narrowing: Condition) -> list[Any]:
    """Each item's number with its value in a JSON column, of its own or of its components."""
    owner = _number if json.table is items else components.c.item_number
    return list(work.db.execute(select(owner, json).where(json.is_not(None), *narrowing)))


def origin_tests(work: Work) -> Tests:
    seen = _sightings.c
    return {
        "source": lambda t: _with(seen.item_number, elements.named(work, seen.source, t)),
        "route": lambda t: _with(seen.item_number, elements.named(work, seen.route, t)),
        "place": lambda t: _with(seen.item_number, elements.named(work, seen.place, t)),
        "seen": lambda t: _with(seen.item_number, elements.dated(work, seen.at, t)),
        "workspace": lambda term: _in_own_workspace(work, term),
    }


def _in_own_workspace(work: Work, term: Term) -> Condition:
    path = document_paths.c
    own = (path.space_number == work.actor.user_number, path.is_home, path.item_number.is_not(None))
    homes = work.db.execute(select(path.item_number, path.path).where(*own))
    return among(_number, having_words(term, homes))


def component_tests(work: Work) -> Tests:
    c = components.c

    def sent(term: Term) -> Condition:
        moments = (
            (number, datetime.fromisoformat(message[name]))
            for number, message in _stored(work, c.message)
            for name in ("sent", "received")
            if name in message
        )
        return among(_number, elements.on_days(work, term, moments))

    return {
        "attachment-size": lambda t: _with(c.item_number, elements.counted(c.size, t)),
        "attachment-format": lambda t: _with(c.item_number, elements.named(work, c.media_type, t)),
        "attachment-date": sent,
        "content-id": lambda t: _with(c.item_number, c.content_id.in_(bracketed(t))),
        "references": lambda term: _referring(work, term),
        "property": lambda term: with_property(work, None, term),
    }


def bracketed(term: Term) -> list[str]:
    """An identifier as it may be stored: with its angle brackets, and without."""
    bare = term.text.strip("<>")
    return [f"<{bare}>", bare or "<>"]


def _referring(work: Work, term: Term) -> Condition:
    wanted = set(bracketed(term))
    # The longest run that JSON leaves as it is spares us reading nearly every message.
    run = max(re.findall(r"[\w.@+=-]+", term.text, re.ASCII), key=len, default="")
    messages = (
        row
        for json in (items.c.message, components.c.message)
        for row in _stored(work, json, cast(json, Text).contains(run, autoescape=True))
    )
    return among(_number, {n for n, each in messages if wanted & set(each.get("references", ()))})


def with_property(work: Work, name: str | None, term: Term) -> Condition:
    """Of the item or of a component. With no name, any property will do."""
    wanted = name and words(name)
    values = [
        (number, value)
        for json in (items.c.properties, components.c.properties)
        for number, properties in _stored(work, json)
        for key, value in properties.items()
        if name is None or words(key) == wanted
    ]
    return among(
        _number, {n for n, _ in values} if term.text == "*" else having_words(term, values)
    )


def version_tests(work: Work) -> Tests:
    """An item that lists no versions has one, which its own columns describe."""
    c = items.c

    def each(name: str) -> Iterator[tuple[int, Any]]:
        return ((n, one[name]) for n, listed in _stored(work, c.versions) for one in listed)

    def either(numbers: set[int], of_the_only_one: Condition) -> Condition:
        return among(_number, numbers) | (c.versions.is_(None) & of_the_only_one)

    def holding(position: int) -> Iterator[tuple[int, str]]:
        return ((number, held[position]) for number, held in _stored(work, c.check_out))

    def on_days(term: Term, texts: Iterator[tuple[int, str]]) -> set[int]:
        return elements.on_days(work, term, ((n, datetime.fromisoformat(t)) for n, t in texts))

    return {
        "version": lambda t: either(
            elements.of_amount(t, each("ordinal")), elements.counted(literal(1, Number), t)
        ),
        "version-size": lambda t: either(
            elements.of_amount(t, each("size")), elements.counted(c.size, t)
        ),
        "version-format": lambda t: either(
            having_words(t, each("media_type")), elements.named(work, c.media_type, t)
        ),
        "saved": lambda t: either(
            on_days(t, each("saved_at")), elements.dated(work, c.created_at, t)
        ),
        "saved-by": lambda t: either(
            having_words(t, each("saved_by")), elements.named(work, c.created_by, t)
        ),
        "comment": lambda t: among(_number, having_words(t, each("comment"))),
        "checked-out": lambda t: among(_number, on_days(t, holding(2))),
        "checked-out-by": lambda t: among(_number, having_words(t, holding(0))),
    }


def linked(work: Work, *conditions: Condition) -> Condition:
    """A link counts only if the actor sees its other end, which `conditions` may speak of."""
    ends = select(item_links.c.item_number).join(items, _number == item_links.c.other_number)
    return among(_number, set(work.db.scalars(ends.where(seen_by(work.actor), *conditions))))


def link_tests(work: Work) -> Tests:
    link = item_links.c

    def to(term: Term) -> Condition:
        typed = term.text.lower()
        return linked(work, (link.relation == typed.replace(" ", "-")) | (items.c.id == typed))

    return {
        "link": to,
        "link-reason": lambda term: linked(work, elements.named(work, link.reason, term)),
        "linked": lambda term: linked(work, elements.dated(work, link.linked_at, term)),
        "linked-by": lambda term: linked(work, elements.named(work, link.linked_by, term)),
    }


def with_digest(term: Term) -> Condition:
    """Of the item or a component, in any version."""
    digest = term.text.lower()
    holders = (
        select(each.c.item_number).where(each.c.sha256 == digest)
        for each in (components, version_contents)
    )
    return _number.in_(union(select(_number).where(items.c.sha256 == digest, ~IS_MARKER), *holders))


def made_from(work: Work, term: Term) -> Condition:
    digests = ((n, each["original_sha256"]) for n, each in _stored(work, items.c.derived))
    return among(_number, {number for number, digest in digests if digest == term.text.lower()})


def flags(work: Work) -> Flags:
    c = items.c

    def holding(condition: Condition) -> Callable[[], Condition]:
        return lambda: exists().where(components.c.item_number == _number, condition)

    return {
        "record": lambda: c.state == "record",
        "document": lambda: c.state == "document",
        "message": lambda: c.message.is_not(None),
        "marker": lambda: IS_MARKER,
        "encrypted": lambda: c.encrypted,
        "derived": lambda: c.derived.is_not(None),
        "checked-out": lambda: c.check_out.is_not(None),
        "template": lambda: _with(templates.c.item_number),
        "warning": lambda: c.warnings.is_not(None),
        "envelope": lambda: c.envelopes.is_not(None),
        "link": lambda: linked(work),
        "attachments": holding(components.c.role == ComponentRole.ATTACHMENT),
        "encrypted-attachment": holding(components.c.encrypted),
        **{role.value: holding(components.c.role == role) for role in ComponentRole},
    }
