"""Replacing what a user, a group or a role holds."""

from collections.abc import Collection, Mapping
from typing import Any

from sqlalchemy import Column, delete, insert

from repository.work import Work


def replace_held(
    work: Work, whose: Column[Any], holder: object, what: Column[Any], held: Collection[object]
) -> None:
    """Make `held` the only values of `what` in the holder's rows."""
    work.db.execute(delete(whose.table).where(whose == holder))
    if held:
        work.db.execute(insert(whose.table), [{whose.name: holder, what.name: x} for x in held])


def differences(before: Mapping[str, Any], after: Mapping[str, Any]) -> dict[str, Any]:
    """An event's `before` and `after`, with only what changed. Empty if nothing did."""
    names = [name for name in after if before[name] != after[name]]
    if not names:
        return {}
    return {"before": {n: before[n] for n in names}, "after": {n: after[n] for n in names}}
