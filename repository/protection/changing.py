"""Changing the controls on a class, a folder or an item."""

from collections.abc import Mapping
from dataclasses import asdict, fields, replace
from datetime import date
from typing import Any

from sqlalchemy import update

from repository.access.descriptors import defined_descriptors
from repository.access.holdings import differences
from repository.access.markings import get_markings
from repository.access.policy import get_policy
from repository.access.tree import Protected
from repository.errors import Conflict, Invalid, concerning
from repository.protection.controls import Controls, own_controls
from repository.protection.lists import store_lists
from repository.protection.remarking import follow_raise, lower, set_expiry
from repository.protection.rights import require_change, require_loosening
from repository.protection.things import EVENTS, TABLES, Thing, get_thing, thing_numbered
from repository.protection.upgrades import remark
from repository.text import checked_name
from repository.work import Work

_OWN = {each.name for each in fields(Controls)} - {"kept"}
_CHOICES = {"marking", "drop_kept", "pass_down", "reason"}
_GUARDED = ("custodian", "custodian_group", "custodian_only", "stands_alone", "kept")


def change_access(work: Work, object_id: str, given: Mapping[str, Any]) -> Thing:
    """Change the controls that `given` has keys for, and return the thing as it now is.

    Its keys are the fields of `Controls`, and `marking`, `reason`, `drop_kept` and `pass_down`.
    The last carries a lower marking, or an expiry, to what lies beneath with the same marking.
    """
    thing = get_thing(work, object_id)
    require_change(work, thing)
    if unknown := sorted(given.keys() - _OWN - _CHOICES):
        raise Invalid(f"There is no control called '{unknown[0]}'.")
    markings, number = get_markings(work), thing.stamp.number
    marking = markings.chosen_by(work.actor, given.get("marking") or thing.marking)
    rises = markings.higher(marking, thing.marking) != thing.marking
    falls = marking != thing.marking and not rises
    reason = (
        checked_name(given["reason"], "A reason", 500, field="reason")
        if given.get("reason")
        else ""
    )
    pass_down, before = bool(given.get("pass_down")), own_controls(work, number)
    asked = _asked(work, thing, before, given, is_remarked=rises or falls)
    expiry = asked.expires_on, asked.expires_to
    new_expiry = pass_down or expiry != (before.expires_on, before.expires_to)
    # A raise that expires to below the present marking is a lowering, only later.
    will_fall = asked.expires_on is not None and new_expiry
    if will_fall and rises and not pass_down:
        will_fall = markings.higher(asked.expires_to or "", thing.marking) != asked.expires_to
    returns = asked.expires_to == thing.marking
    ends_review = before.expires_to == thing.marking and new_expiry and (returns or not rises)
    if falls or will_fall or ends_review or _loosens(work, before, asked):
        require_loosening(work, thing)

    if falls:
        with concerning("marking"):
            lower(work, thing, marking, reason, pass_down=pass_down)
    else:
        remark(work, [thing], marking, reason)
    thing = replace(thing, marking=marking)
    if new_expiry or rises or falls:
        set_expiry(work, thing, *expiry, pass_down)
    if rises:
        follow_raise(work, thing, reason)
    store_lists(work, thing, before, asked)
    if changes := differences(_plain(before), _plain(own_controls(work, number))):
        table = TABLES[thing.kind]
        work.db.execute(update(table).filter_by(number=number).values(work.modified()))
        work.record(EVENTS[thing.kind], thing, folder=None, **changes, reason=reason)
    return thing_numbered(work, number)


def give_access(work: Work, new: Protected, given: Mapping[str, Any]) -> str:
    """For controls that come with a creation or a capture. Returns the marking that it now has.

    As everywhere at creation, a marking is a minimum: it never lowers what was inherited.
    """
    present = get_thing(work, new.stamp.id).marking
    markings = get_markings(work)
    marking = markings.higher(present, markings.chosen_by(work.actor, given.get("marking")))
    return change_access(work, new.stamp.id, {**given, "marking": marking}).marking


def _asked(
    work: Work, thing: Thing, before: Controls, given: Mapping[str, Any], *, is_remarked: bool
) -> Controls:
    values: dict[str, Any] = {"expires_on": None, "expires_to": None} if is_remarked else {}
    if given.get("custodian") or given.get("custodian_group"):
        values |= {"custodian": None, "custodian_group": None}
    for name in given.keys() & _OWN:
        value, empty = given[name], getattr(Controls(), name)
        values[name] = tuple(sorted(set(value or ()))) if empty == () else value or empty
    asked = replace(before, **values, kept=() if given.get("drop_kept") else before.kept)
    on, markings = _day(asked.expires_on), get_markings(work)
    if on is None and given.get("expires_to"):
        raise Invalid("Give the day on which the marking expires.", field="expires_on")
    to = markings.named(asked.expires_to) if asked.expires_to else markings.lowest
    described = defined_descriptors(work, asked.descriptors, before.descriptors)
    asked = replace(asked, expires_on=on, expires_to=to if on else None, descriptors=described)
    shared = asked.shared_groups, asked.shared_users
    if not thing.is_document and shared != (before.shared_groups, before.shared_users):
        raise Invalid("Only a document is shared. A record is seen through its folders.")
    if asked.stands_alone and not before.stands_alone:
        if thing.kind != "folder":
            raise Invalid("Only a folder can stand apart from the lists above it.")
        if not get_policy(work).folder_below_class:
            raise Conflict(
                "The access policy does not let a folder be more open than its class.",
                field="stands_alone",
            )
    return asked


def _day(value: date | str | None) -> date | None:
    try:
        return date.fromisoformat(value) if isinstance(value, str) else value
    except ValueError:
        raise Invalid("Write the day of expiry as in 2031-12-31.", field="expires_on") from None


def _loosens(work: Work, before: Controls, after: Controls) -> bool:
    is_limited = before.groups or before.users or before.custodian_only
    adds_groups = before.groups and set(before.groups) < set(after.groups)
    if adds_groups and not get_policy(work).one_group_suffices:
        # Where all of a list's groups are needed, a further one only narrows it.
        after = replace(after, groups=before.groups)
    return (
        any(getattr(before, name) != getattr(after, name) for name in _GUARDED)
        or not set(before.descriptors) <= set(after.descriptors)
        or bool(is_limited and (before.groups, before.users) != (after.groups, after.users))
    )


def _plain(controls: Controls) -> dict[str, Any]:
    day = controls.expires_on
    return asdict(controls) | {"expires_on": day.isoformat() if day else None}
