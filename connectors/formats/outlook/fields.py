"""What appointments, contacts, tasks and reports say in fields of their own, as lines of text."""

from datetime import datetime

from connectors.formats.outlook.mapi import COMMON, PUBLIC_STRINGS, Item, Key, Value, property_set
from connectors.formats.outlook.transmission import one_off
from repository.capture import Person

_MEETING, _TASK, _CONTACT, _JOURNAL = map(property_set, (0x62002, 0x62003, 0x62004, 0x6200A))

#: Each label, with the properties that can hold its value, the best first.
_Fields = dict[str, tuple[Key, ...]]

_APPOINTMENT_FIELDS: _Fields = {
    "Start": ((_MEETING, 0x820D), 0x0060),
    "End": ((_MEETING, 0x820E), 0x0061),
    "Time zone": ((_MEETING, 0x8234),),
    "Location": ((_MEETING, 0x8208),),
    "Repeats": ((_MEETING, 0x8232),),
    "Attendees": ((_MEETING, 0x8238),),
}
_CONTACT_FIELDS: _Fields = {
    "Name": (0x3001,),
    "Given name": (0x3A06,),
    "Middle name": (0x3A44,),
    "Surname": (0x3A11,),
    "Nickname": (0x3A4F,),
    "Job title": (0x3A17,),
    "Department": (0x3A18,),
    "Company": (0x3A16,),
    "Office": (0x3A19,),
    "Manager": (0x3A4E,),
    "Assistant": (0x3A30,),
    "Email": ((_CONTACT, 0x8084), (_CONTACT, 0x8083)),
    "Email 2": ((_CONTACT, 0x8094), (_CONTACT, 0x8093)),
    "Email 3": ((_CONTACT, 0x80A4), (_CONTACT, 0x80A3)),
    "Instant messaging": ((_CONTACT, 0x8062),),
    "Business phone": (0x3A08,),
    "Business phone 2": (0x3A1B,),
    "Home phone": (0x3A09,),
    "Mobile phone": (0x3A1C,),
    "Other phone": (0x3A1F, 0x3A1A),
    "Fax": (0x3A24, 0x3A23, 0x3A25),
    "Business address": ((_CONTACT, 0x801B), 0x3A15),
    "Home address": ((_CONTACT, 0x801A),),
    "Other address": ((_CONTACT, 0x801C),),
    "Web page": (0x3A51, (_CONTACT, 0x802B), 0x3A50),
    "Birthday": ((_CONTACT, 0x80DE), 0x3A42),
}
_LIST_FIELDS: _Fields = {"Name": ((_CONTACT, 0x8053), 0x3001), "Members": ((_CONTACT, 0x8054),)}
_TASK_FIELDS: _Fields = {
    "Start": ((_TASK, 0x8104),),
    "Due": ((_TASK, 0x8105),),
    "Status": ((_TASK, 0x8101),),
    "Done": ((_TASK, 0x8102),),
    "Completed": ((_TASK, 0x810F),),
    "Owner": ((_TASK, 0x811F),),
    "Assigned by": ((_TASK, 0x8121),),
}
_JOURNAL_FIELDS: _Fields = {
    "Activity": ((_JOURNAL, 0x8712), (_JOURNAL, 0x8700)),
    "Start": ((_JOURNAL, 0x8706),),
    "End": ((_JOURNAL, 0x8708),),
}
_REPORT_FIELDS: _Fields = {"Report": (0x1001,), "About": (0x0049,), "First sent to": (0x0074,)}
_COMMON_FIELDS: _Fields = {
    "Vote": ((COMMON, 0x8524),),
    "Categories": ((PUBLIC_STRINGS, "Keywords"),),
}
_KINDS: dict[str, tuple[str, _Fields]] = {
    "ipm.note": ("Message", {}),
    "ipm.microsoft mail.note": ("Message", {}),
    "ipm.appointment": ("Appointment", _APPOINTMENT_FIELDS),
    "ipm.ole.class": ("Changed appointment", _APPOINTMENT_FIELDS),
    "ipm.schedule": ("Meeting message", _APPOINTMENT_FIELDS),
    "ipm.microsoft schedule": ("Meeting message", _APPOINTMENT_FIELDS),
    "ipm.contact": ("Contact", _CONTACT_FIELDS),
    "ipm.distlist": ("Contact group", _LIST_FIELDS),
    "ipm.task": ("Task", _TASK_FIELDS),
    "ipm.taskrequest": ("Task request", _TASK_FIELDS),
    "ipm.activity": ("Journal entry", _JOURNAL_FIELDS),
    "ipm.stickynote": ("Note", {}),
    "ipm.post": ("Post", {}),
    "report": ("Report", _REPORT_FIELDS),
}
_STATUSES = dict(enumerate(("Not started", "In progress", "Complete", "Waiting", "Deferred")))
# These are days on the writer's calendar, not moments.
_DAYS = {(_TASK, 0x8104), (_TASK, 0x8105), (_TASK, 0x810F), (_CONTACT, 0x80DE)}
_DELIVERY_FAILURE = 0x0C1B


def kind_of(message_class: str) -> tuple[str, _Fields]:
    """A class is a kind of the class that its name extends: `IPM.Note.Custom` is a message."""
    name = message_class.lower() or "ipm.note"
    while name and name not in _KINDS:
        name = name.rpartition(".")[0]
    return _KINDS.get(name, ("Other", {}))


def describe(item: Item, fields: _Fields) -> str:
    lines = []
    for label, keys in (fields | _COMMON_FIELDS).items():
        shown = (_shown(key, item.properties.get(key)) for key in keys)
        if value := next(filter(None, shown), None):
            lines.append(f"{label}: {value}")
    lines += filter(None, (row.text(_DELIVERY_FAILURE).strip() for row in item.recipients))
    return "\n".join(lines)


def _shown(key: Key, value: Value) -> str:
    match value:
        case str():
            return ", ".join(filter(None, map(str.strip, value.splitlines())))
        case datetime():
            return f"{value:%Y-%m-%d}" if key in _DAYS else f"{value:%Y-%m-%d %H:%M} UTC"
        case list():
            return "; ".join(filter(None, (_shown(key, each) for each in value)))
        case bytes():
            return str(Person(*one_off(value)))
        case float():
            return f"{value:.0%}"
        case int() if key == (_TASK, 0x8101):
            return _STATUSES.get(value, "")
    return ""
