"""An event that came in a bag is withheld just as one of our own would be."""

from repository.audit.selection import Selection
from repository.audit.trail import find_events
from repository.fileplan.classes import class_at
from repository.records.items import get_item
from repository.work import Event
from tests.support.access import id_of, policy, protect
from tests.support.bags import export, receive
from tests.support.office import OPERATOR


def told(office, reader, about=""):
    return str(office.do(reader, find_events, Selection(about), limit=500))


def test_only_an_auditor_learns_who_viewed_it_there(office, receiver):
    sender = receiver
    record = id_of(sender.capture(OPERATOR, b"Terms", folder_id=sender.folder()))
    with sender.read(sender.user("curious", "user")) as work:
        work.record(Event.ITEM_VIEWED, get_item(work, record))
    receive(office, export(sender, "Finance")[0])
    assert "curious" in told(office, office.user("aud", "auditor"), record)
    assert "curious" not in told(office, office.user("ben", "user"), record)


def test_its_paths_do_not_name_a_hidden_class(office, receiver):
    sender = receiver
    for each in (sender, office):
        policy(each, folder_below_class=True)
    folder = sender.folder("Takeover/Press")
    sender.capture(OPERATOR, b"Terms", folder_id=folder)
    protect(sender, folder, stands_alone=True)
    protect(sender, sender.do(OPERATOR, class_at, "Takeover"), users=[sender.user("ana").name])
    receive(office, export(sender, "Takeover")[0])
    trail = told(office, office.user("aud", "auditor"))
    assert ("item.declared" in trail, "Takeover" in trail) == (True, False)
