"""Tests of what the latest check found of an item's signatures."""

from collections.abc import Callable, Iterator
from datetime import datetime
from typing import Any

from sqlalchemy import exists, select

from repository.capture import ComponentRole
from repository.records.tables import components, items
from repository.search import elements
from repository.search.elements import Condition, Flags, Tests, among, having_words
from repository.search.syntax import Term
from repository.signatures.checks import is_latest
from repository.signatures.tables import signature_checks
from repository.signed import SignatureKind, SignatureOutcome
from repository.work import Work

_c = signature_checks.c
_OUTCOMES = {each.value: each for each in SignatureOutcome}


def _signatures(work: Work) -> Iterator[tuple[int, dict[str, Any]]]:
    query = select(_c.item_number, _c.summary, _c.imported).where(is_latest())
    return (
        (number, _without_trust(each) if imported else each)
        for number, summary, imported in work.db.execute(query).all()
        for each in summary
    )


def _without_trust(signature: dict[str, Any]) -> dict[str, Any]:
    """Anybody can make a bag, so its word finds nothing as valid, or as vouched for."""
    is_valid = signature["outcome"] == SignatureOutcome.VALID
    return signature | {"authority": None, "outcome": None if is_valid else signature["outcome"]}


def _on_files(work: Work, test: Callable[[dict[str, Any]], bool], *, attached: bool) -> Condition:
    """What was decrypted is the item itself, and no attachment."""
    part = components.c
    query = select(part.item_number, part.position).where(
        part.item_number.in_(select(_c.item_number)), part.role == ComponentRole.DECRYPTED
    )
    decrypted = {row.item_number: row.position for row in work.db.execute(query)}
    found = {
        number
        for number, each in _signatures(work)
        if test(each) and (each["component"] not in (0, decrypted.get(number))) == attached
    }
    return among(items.c.number, found)


def _having(work: Work, test: Callable[[dict[str, Any]], bool]) -> Condition:
    return among(items.c.number, {number for number, each in _signatures(work) if test(each)})


def signature_tests(work: Work) -> Tests:
    def outcome(term: Term, of_attachment: bool) -> Condition:
        wanted = elements.chosen(term, _OUTCOMES)
        return _on_files(work, lambda each: each["outcome"] == wanted, attached=of_attachment)

    def kind(term: Term) -> Condition:
        wanted = elements.chosen(term, {each.value: each for each in SignatureKind})
        return _having(work, lambda each: each["kind"] == wanted)

    def named(term: Term, names: Callable[[dict[str, Any]], list[str | None]]) -> Condition:
        texts = ((number, name) for number, each in _signatures(work) for name in names(each))
        return among(items.c.number, having_words(term, texts))

    def signed(term: Term) -> Condition:
        moments = (
            (number, datetime.fromisoformat(each["signed_at"]))
            for number, each in _signatures(work)
            if "signed_at" in each
        )
        return among(items.c.number, elements.on_days(work, term, moments))

    def checked(term: Term) -> Condition:
        query = select(_c.item_number, _c.checked_at).where(is_latest())
        return among(items.c.number, elements.on_days(work, term, work.db.execute(query)))

    return {
        "signature": lambda term: outcome(term, of_attachment=False),
        "attachment-signature": lambda term: outcome(term, of_attachment=True),
        "signature-kind": kind,
        "signer": lambda term: named(term, lambda s: [s.get("signer"), *s.get("addresses", ())]),
        "signer-authority": lambda term: named(term, lambda each: [each.get("authority")]),
        "signed": signed,
        "signature-checked": checked,
    }


def signature_flags(work: Work) -> Flags:
    return {
        "signed": lambda: _on_files(work, lambda _: True, attached=False),
        "signed-attachment": lambda: _on_files(work, lambda _: True, attached=True),
        "other-signer": lambda: _having(work, lambda each: each.get("by_sender") is False),
        "imported-signature": lambda: exists().where(is_latest(), _c.imported),
    }
