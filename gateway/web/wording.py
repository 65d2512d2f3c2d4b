"""How values are put into words on the pages."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from datetime import datetime
from typing import Any

from connectors.formats import media_types
from gateway.views.times import dated, day, local_day, minute, stated
from gateway.web.access_panel import changes_in_words
from gateway.web.metadata_panel import amendment_in_words
from repository.audit.trail import AuditEvent
from repository.intake import Origin, Receipt, Route
from repository.records.findings import Finding
from repository.records.links import Relation
from repository.records.lookalikes import CopyKind
from repository.text import counted
from repository.work import Event

_ROUTES = {
    Route.IMPORT: "Import",
    Route.UPLOAD: "Upload",
    Route.API: "API",
    Route.ADD_IN: "Add-in",
    Route.ITEM: "Taken from a message",
    Route.COPY: "Copy",
    Route.EXTRACT: "Extract",
    Route.WEBDAV: "WebDAV",
    Route.TEMPLATE: "Template",
    Route.VERSION: "Version of a document",
    Route.MARKER: "Marker",
}
_RELATIONS = {
    Relation.SUPERSEDED_BY: "Superseded by",
    Relation.SUPERSEDES: "Supersedes",
    Relation.COPY_OF: "Copy of",
    Relation.HAS_COPY: "Copied as",
    Relation.CONTROLLED_COPY_OF: "Controlled copy of",
    Relation.HAS_CONTROLLED_COPY: "Copied under control as",
    Relation.CONTINUED_AS: "Continued as",
    Relation.CONTINUES: "Continues",
    Relation.VERSION_OF: "A version of",
    Relation.HAS_DECLARED_VERSION: "Has a version declared as",
    Relation.SEE_ALSO: "See also",
    Relation.EXTRACT_OF: "An extract of",
    Relation.HAS_EXTRACT: "Has the extract",
}
_COPIES = {
    CopyKind.CONTROLLED: "Controlled copy",
    CopyKind.COPY: "Copy",
    CopyKind.SAME_CONTENT: "Has the same content",
    CopyKind.CONTAINS: "Has it inside",
}


def size(count: int) -> str:
    for unit, name in ((1 << 30, "GB"), (1 << 20, "MB"), (1 << 10, "KB")):
        if count >= unit:
            return f"{count / unit:.{int(count < 10 * unit)}f} {name}"
    return counted(count, "byte")


def kind(media_type: str) -> str:
    return media_types.name_of(media_type)


def label(name: str) -> str:
    return name.replace("-", " ").capitalize()


def labelled(names: Iterable[str]) -> dict[str, str]:
    """Keywords as the choices of a field."""
    return {name: label(name) for name in names}


def choices(given: Iterable[Any]) -> list[tuple[Any, str]]:
    """Each value with its words, from a mapping, from pairs, or from values that are words."""
    listed = given.items() if isinstance(given, Mapping) else given
    return [(each, each) if isinstance(each, str) else each for each in listed]


def is_digest(text: str) -> bool:
    return bool(re.fullmatch(r"[0-9a-f]{32,}", text))


def file_property(text: str) -> str:
    """A time that says its zone is shown in the reader's. Anything else is as the file has it."""
    with suppress(ValueError):
        if (moment := datetime.fromisoformat(text)).tzinfo and "T" in text:
            return minute(moment)
    return text


def route(name: Route) -> str:
    return _ROUTES[name]


def relation(name: Relation) -> str:
    return _RELATIONS[name]


def copy_kind(name: CopyKind) -> str:
    return _COPIES[name]


def receipts_notice(receipts: Sequence[Receipt]) -> str:
    known = sum(each.duplicate for each in receipts)
    added = f"Added {counted(len(receipts) - known, 'document')}." if len(receipts) > known else ""
    return f"{added} You had {counted(known, 'file')} already.".strip() if known else added


def is_alarming(finding: Finding) -> bool:
    return finding.outcome.get("intact") is False or finding.outcome.get("result") == "infected"


def found(finding: Finding) -> str:
    outcome = finding.outcome
    if finding.check is Event.ITEM_FIXITY_CHECKED:
        return "Intact" if outcome["intact"] else "The stored bytes are damaged"
    if finding.check is Event.ITEM_VIRUS_SCANNED:
        if "name" in outcome:
            return f"The virus scan found {outcome['name']}"
        return f"Not scanned: {outcome['error']}" if "error" in outcome else "Clean"
    if finding.check is Event.ITEM_FORMAT_IDENTIFIED:
        words = (
            kind(outcome["media_type"]),
            "version" in outcome and f"version {outcome['version']}",
            "application" in outcome and f"made by {outcome['application']}",
            "encrypted" in outcome and "encrypted",
            "extension_mismatch" in outcome and "which is not what its name says",
        )
        return ", ".join(each for each in words if each)
    return ", ".join(f"{name}: {value}" for name, value in outcome.items())


def origin(where: Origin) -> str:
    return f"{where.source or route(where.route)}: {where.place}"


def _place(path: str, part: int) -> str:
    return f"{path} (part {part})" if part > 1 else path


def particulars(event: AuditEvent) -> str:
    details = event.details
    if "version" in details:
        file = f": {details['name']}, {size(details['size'])}" if "name" in details else ""
        return f"Version {details['version']}{file}"
    if "template" in details:
        return "Now a template" if details["template"] else "No longer a template"
    if "route" in details:
        return origin(Origin(Route(details["route"]), details["place"], details.get("source")))
    if event.action is Event.ITEM_MARKED:
        return f"From {label(details['before'])} to {label(details['after'])}"
    if event.action.endswith(".described"):
        return amendment_in_words(details)
    if event.action.endswith(".access-changed"):
        return changes_in_words(details)
    if "forms" in details or event.action.endswith("-sent"):
        to = f"To {', '.join(details['recipients'])}. " if details["recipients"] else ""
        return f"{to}{details.get('cause', '')}".strip()
    why = f": {details['reason']}" if details.get("reason") else ""
    if "relation" in details:
        return f"{relation(Relation(details['relation']))} “{details['other']}”{why}"
    if event.action is Event.ITEM_MOVED:
        old = _place(details["other"], details["other_part"])
        return f"From {old} to {_place(details['folder'], details['part'])}{why}"
    if event.action is Event.ITEM_UNPLACED:
        return f"Out of {details['folder']}{why}"
    if "before" in details:
        return f"From “{details['before']}” to “{details['after']}”"
    if "component" in details:
        return f"Component {details['component']}"
    return f"In {details['folder']}" if "folder" in details else ""


FILTERS: dict[str, Callable[..., Any]] = {
    each.__name__: each
    for each in (
        day,
        local_day,
        minute,
        stated,
        dated,
        size,
        counted,
        kind,
        label,
        is_digest,
        file_property,
        labelled,
        choices,
        origin,
        particulars,
        route,
        relation,
        copy_kind,
        found,
        is_alarming,
    )
} | {"thousands": "{:,}".format}
