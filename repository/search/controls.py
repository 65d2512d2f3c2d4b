"""Tests of the access controls on a class, folder or item, which whoever sees it may read."""

from typing import Any

from sqlalchemy import ColumnElement, Table, and_, select

from repository.access.control_tables import (
    KEY_HOLDER,
    controls,
    list_entries,
    marking_expiries,
    previous_markings,
    shares,
)
from repository.protection.controls import principals
from repository.search import elements
from repository.search.elements import Condition, Flags, Tests, among, having_words
from repository.search.syntax import Term
from repository.work import Work

#: The controls that also hold for everything beneath the class or folder that has them.
PASSED_DOWN = ("descriptor", "custodian")


def _with(number: ColumnElement[int], table: Table, condition: Condition) -> Condition:
    return number.in_(select(table.c.object_number).where(condition))


def control_tests(work: Work, number: ColumnElement[int]) -> Tests:
    """Of the thing's own controls only."""
    expiry, earlier = marking_expiries.c, previous_markings.c

    def naming(table: Table, column: ColumnElement[Any], term: Term, *only: Condition) -> Condition:
        named = principals(work, filter(None, work.db.scalars(select(column).distinct())))
        meant = having_words(term, ((key, each.name) for key, each in named.items()))
        return _with(number, table, and_(among(column, meant), *only))

    def described(term: Term) -> Condition:
        rows = work.db.execute(select(*controls.c["object_number", "descriptors"]))
        return among(number, having_words(term, ((n, d) for n, has in rows for d in has or ())))

    return {
        "descriptor": described,
        "custodian": lambda t: naming(controls, controls.c.custodian_number, t),
        "listed": lambda t: naming(list_entries, list_entries.c.principal_number, t),
        "key-holder": lambda t: naming(
            list_entries, list_entries.c.principal_number, t, list_entries.c.kind == KEY_HOLDER
        ),
        "shared-with": lambda t: naming(shares, shares.c.principal_number, t),
        "expires": lambda t: _with(
            number, marking_expiries, elements.dated(work, expiry.expires_at, t)
        ),
        "expires-to": lambda t: _with(
            number, marking_expiries, elements.marked(expiry.expires_to, t)
        ),
        "former-marking": lambda t: _with(
            number, previous_markings, elements.marked(earlier.marking, t)
        ),
        "remarked": lambda t: _with(
            number, previous_markings, elements.dated(work, earlier.changed_at, t)
        ),
        "remarked-by": lambda t: _with(
            number, previous_markings, elements.named(work, earlier.changed_by, t)
        ),
    }


def control_flags(number: ColumnElement[int]) -> Flags:
    return {
        "custodian-only": lambda: _with(number, controls, controls.c.custodian_only),
        "standalone": lambda: _with(number, controls, controls.c.stands_alone),
    }
