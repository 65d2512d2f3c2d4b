"""Keeping and reading the checks of items' signatures. A check is added, and never changed."""

from collections.abc import Sequence

from sqlalchemy import ColumnElement, func, insert, select

from repository.records.item import Item
from repository.records.tables import items
from repository.signatures.extent import cut_to, get_extent
from repository.signatures.rows import SignatureCheck, check_of, check_row, row_digest
from repository.signatures.tables import signature_checks
from repository.signed import Signature
from repository.storage.schema import in_groups
from repository.work import Event, Work

_c = signature_checks.c
_SUMMARIES = select(
    *(each for each in _c if each is not _c.signatures), _c.summary.label("signatures")
).order_by(_c.ordinal)


def add_check(work: Work, item: Item, signatures: Sequence[Signature]) -> SignatureCheck:
    """Keep what has just been found of the item's latest version, to the extent that is set."""
    extent = get_extent(work)
    check = SignatureCheck(
        original=item.sha256,
        checked_at=work.now,
        checked_by=work.actor.name,
        extent=extent,
        signatures=tuple(cut_to(extent, each) for each in signatures),
    )
    _keep(work, item, check, Event.ITEM_SIGNATURES_CHECKED)
    return check


def _keep(work: Work, item: Item, check: SignatureCheck, event: Event) -> None:
    """The event names no signer: the trail outlasts the item."""
    theirs = {"item_number": item.stamp.number}
    last = work.db.scalar(select(func.max(_c.ordinal)).filter_by(**theirs))
    row = check_row(check, (last or 0) + 1)
    work.db.execute(insert(signature_checks), row | theirs)
    outcomes = [each.outcome.value for each in check.signatures]
    work.record(event, item, outcomes=outcomes, check_sha256=row_digest(row))


def carry_checks(work: Work, item: Item, checks: Sequence[SignatureCheck]) -> None:
    """Give a new item those checks, made of another or elsewhere, that are of its own versions."""
    versions = {each.sha256 for each in item.versions}
    for check in checks:
        if check.original in versions and check.signatures:
            _keep(work, item, check, Event.ITEM_SIGNATURES_CARRIED)


def checks_of(work: Work, item: Item) -> list[SignatureCheck]:
    """Of all its versions, oldest first."""
    query = select(signature_checks).filter_by(item_number=item.stamp.number).order_by("ordinal")
    return [check_of(row) for row in work.db.execute(query)]


def is_latest() -> ColumnElement[bool]:
    """Whether a row is the last check of the present version of an item, in a query on both."""
    other = signature_checks.alias().c
    last = select(func.max(other.ordinal)).where(
        other.item_number == _c.item_number, other.original == _c.original
    )
    present = (_c.item_number == items.c.number) & (_c.original == items.c.sha256)
    return present & (_c.ordinal == last.correlate(signature_checks).scalar_subquery())


def latest_checks(work: Work, these: Sequence[Item]) -> dict[int, SignatureCheck]:
    """By number, for those that have one. Their signatures are only summaries."""
    present = {each.stamp.number: each.sha256 for each in these}
    return {
        row.item_number: check_of(row)
        for numbers in in_groups(present)
        for row in work.db.execute(_SUMMARIES.where(_c.item_number.in_(numbers)))
        if row.original == present[row.item_number]
    }
