"""An event's details in words. It takes details of any shape, since the trail outlives releases."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import datetime
from typing import Any

from gateway.views.times import minute, stated
from repository.audit.trail import AuditEvent
from repository.work import Event

#: Ids and digests, which mean nothing to a reader. Exports in JSON have them.
_TECHNICAL = re.compile(r"(^|_)(ids?|sha256|hash|numbers?)$|^(placement|names|inherited|details)$")
_OPAQUE = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|[0-9a-f]{64}")
_MAY_BE_DAYS = ("opened_at", "closed_at", "dated")
_MOMENT = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{6}Z")
#: Their values are the product's own hyphenated names, and not people's text.
_ENUMERATED = re.compile(
    "marking|clearance|expires_to|roles?|permissions|scope|relation|route|forms?|verdict|alert|"
    "actor_kind|way|kind|trigger|above|attachments|report"
)
_LABELS = {
    "address": "From the address",
    "hidden": "Hidden from them",
    "limit_reached": "Further refusals left out for a few minutes",
    "other": "The other",
    "recipients": "To",
    "route": "Came by",
    "untracked": "Not recorded",
}
#: Keywords that are not plain words once their hyphens are gone.
_SPELT = {"add-in": "add-in", "api": "API", "webdav": "WebDAV"}
_LABELS_OF_A_MOVE = {"other": "From", "other_part": "From part", "folder": "To", "part": "To part"}


def _label(key: str) -> str:
    return _LABELS.get(key) or re.sub("[_-]", " ", key).capitalize()


def _is_shown(key: str, value: object) -> bool:
    if isinstance(value, list) and value:
        return any(_is_shown(key, each) for each in value)
    is_opaque = isinstance(value, str) and _OPAQUE.fullmatch(value)
    return not (_TECHNICAL.search(key) or is_opaque or value in (None, "", [], {}))


def _worded(key: str, value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if value in (None, "", [], {}):
        return "nothing"
    if isinstance(value, list):
        return ", ".join(_worded(key, each) for each in value)
    if key == "outcome" and value in ({"intact": True}, {"intact": False}):
        return "intact" if value == {"intact": True} else "damaged"
    if isinstance(value, dict):
        shown = (
            f"{_label(k).lower()} {_worded(k, v)}" for k, v in value.items() if _is_shown(k, v)
        )
        return ", ".join(shown) or "nothing"
    if isinstance(value, int):
        return f"{value:,} bytes" if key == "size" else f"{value:,}"
    return _text_worded(key, str(value))


def _text_worded(key: str, text: str) -> str:
    with suppress(ValueError):
        if key in ("untracked", "action"):
            return Event(text).wording
        if _MOMENT.fullmatch(text):
            moment = datetime.fromisoformat(text)
            return minute(stated(moment) if key in _MAY_BE_DAYS else moment)
    if key == "route" and text in _SPELT:
        return _SPELT[text]
    if key == "format":
        return text.upper()
    return text.replace("-", " ") if _ENUMERATED.fullmatch(key) else text


def _changes(event: AuditEvent) -> Iterator[tuple[str, str]]:
    before, after = event.details["before"], event.details["after"]
    if not (isinstance(before, dict) and isinstance(after, dict)):
        key = "marking" if event.action is Event.ITEM_MARKED else "changed"
        before, after = {key: before}, {key: after}
    names: Mapping[str, Any] = event.details.get("names", {})
    for key in before | after:
        old, new = (_worded("" if key in names else key, each.get(key)) for each in (before, after))
        if old != new and (key in names or _is_shown(key, after.get(key) or before.get(key) or 0)):
            old, new = (each if each == "nothing" else f"“{each}”" for each in (old, new))
            yield names.get(key) or _label(key), f"from {old} to {new}"


def facts_of(event: AuditEvent) -> list[tuple[str, str]]:
    """Names and values, with the changes first."""
    details = dict(event.details)
    facts = list(_changes(event)) if "before" in details and "after" in details else []
    if "before" in details and "after" in details:
        del details["before"], details["after"]
    labels = _LABELS_OF_A_MOVE if event.action.endswith(".moved") else {}
    # A component of 0 is the item itself.
    shown = {k: v for k, v in details.items() if _is_shown(k, v) and (k, v) != ("component", 0)}
    keys = sorted(shown, key=lambda key: labels.get(key, key))
    return facts + [(labels.get(key) or _label(key), _worded(key, shown[key])) for key in keys]


def facts_in_a_line(event: AuditEvent) -> str:
    return " ".join(f"{name}: {value.removesuffix('.')}." for name, value in facts_of(event))
