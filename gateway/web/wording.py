"""How values are put into words on the pages."""

from collections.abc import Callable
from datetime import datetime
from typing import Any

from connectors.formats import media_types
from repository.audit.trail import AuditEvent
from repository.intake import Origin, Route
from repository.work import Event

_KINDS = {
    media_types.MESSAGE: "Email",
    media_types.MBOX: "Mailbox",
    media_types.PDF: "PDF",
    media_types.DOCX: "Word document",
    media_types.XLSX: "Excel workbook",
    media_types.PPTX: "PowerPoint presentation",
    media_types.ZIP: "Zip archive",
    media_types.HTML: "Web page",
    "image": "Image",
    "text": "Text",
    "audio": "Sound",
    "video": "Video",
}
_ROUTES = {Route.IMPORT: "Import", Route.UPLOAD: "Upload", Route.API: "API"}


def day(moment: datetime) -> str:
    return f"{moment.day} {moment:%b} {moment.year:04d}"


def minute(moment: datetime) -> str:
    return f"{day(moment)}, {moment:%H:%M} UTC"


def size(count: int) -> str:
    for unit, name in ((1 << 30, "GB"), (1 << 20, "MB"), (1 << 10, "KB")):
        if count >= unit:
            return f"{count / unit:.{int(count < 10 * unit)}f} {name}"
    return counted(count, "byte")


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def kind(media_type: str) -> str:
    return _KINDS.get(media_type) or _KINDS.get(media_type.partition("/")[0], "File")


def label(name: str) -> str:
    return name.replace("-", " ").capitalize()


def origin(found: Origin) -> str:
    return f"{found.source or _ROUTES[found.route]}: {found.place}"


def particulars(event: AuditEvent) -> str:
    details = event.details
    if "route" in details:
        return origin(Origin(Route(details["route"]), details["place"], details.get("source")))
    if event.action is Event.ITEM_MARKED:
        return f"From {label(details['before'])} to {label(details['after'])}"
    if "before" in details:
        return f"From “{details['before']}” to “{details['after']}”"
    if "component" in details:
        return f"Component {details['component']}"
    return f"In {details['folder']}" if "folder" in details else ""


FILTERS: dict[str, Callable[..., Any]] = {
    each.__name__: each for each in (day, minute, size, counted, kind, label, origin, particulars)
} | {"thousands": "{:,}".format}
