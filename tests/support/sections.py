"""A section of the file plan with something of every kind in it, and values that name them."""

import os
import re
from datetime import date
from types import SimpleNamespace

from repository.access.users import user_named
from repository.circulation.codes import code_of
from repository.circulation.lending import check_out
from repository.circulation.requests import Kind, ask_for
from repository.disposal.deciding import start_run
from repository.erasure.deleting import delete_item
from repository.fileplan.classes import create_class
from repository.fileplan.closing import open_new_part
from repository.holds.placing import place_hold
from repository.locations.finding import get_location
from repository.retention.external import define_event, find_event, notify_event
from tests.support.access import id_of, protect
from tests.support.bags import small_bag
from tests.support.bulk import zipped
from tests.support.encrypting import holder
from tests.support.office import OPERATOR
from tests.support.paper import SHELF, paper_folder
from tests.support.retention import define, give
from tests.support.samples import mail
from tests.support.signing import ROOT, trust


def letter(word, title, **headers):
    attachments = {f"{word}.txt": f"{word} {title}".encode()}
    return mail(f"{word} {title}", attachments=attachments, **headers)


def section(office, word, **controls):
    """Classes, folders and records, all with `word` in their names."""
    top = office.do(OPERATOR, create_class, word)
    at = SimpleNamespace(word=word, top=id_of(top), path=f"{word}/a/{word} 1")
    at.inner, at.spare = (id_of(office.do(OPERATOR, create_class, f"{word}/{n}")) for n in "ab")
    at.folder, at.other = (office.folder(f"{word}/a/{word} {n}") for n in (1, 2))
    office.do(OPERATOR, open_new_part, at.folder)
    _paper_on_loan(office, at)
    if controls:
        protect(office, top, **controls)
    letters = (letter(word, n, message_id=f"<{n}@example.test>") for n in (1, 2))
    at.item, at.twin = (id_of(office.capture(OPERATOR, e, folder_id=at.folder)) for e in letters)
    at.hold = id_of(office.do(OPERATOR, place_hold, [at.other], f"{word} dispute"))
    at.stub = id_of(office.capture(OPERATOR, letter(word, 0), folder_id=at.folder))
    office.do(OPERATOR, delete_item, at.stub, f"{word} was filed in error")
    at.authority = trust(office).fingerprint
    at.notice = _awaited_event(office, at)
    at.due, at.run = _disposal_run(office, at)
    at.ids = [
        at.deeds,
        at.order,
        at.due,
        at.run,
        at.notice,
        at.stub,
        at.hold,
        at.top,
        at.inner,
        at.spare,
        at.folder,
        at.other,
        at.item,
        at.twin,
    ]
    return at


def _paper_on_loan(office, at):
    """A physical folder that is checked out to a location, and that somebody has ordered."""
    if not office.do(OPERATOR, user_named, "reader"):
        office.user("reader")
    at.deeds = paper_folder(office, f"{at.word}/a/{at.word} deeds")
    at.shelf = office.do(OPERATOR, get_location, SHELF)
    office.do(OPERATOR, check_out, at.deeds, location=SHELF)
    at.order = id_of(office.do(OPERATOR, ask_for, Kind.ORDER, at.deeds, user="reader"))


def _awaited_event(office, at):
    """Gives the section a schedule, starts it for one folder, and returns the report's id."""
    if not office.do(OPERATOR, find_event, "Ended"):
        office.do(OPERATOR, define_event, "Ended")
        define(office, "GENERAL", "event", event="Ended", review=1200)
        define(office, "DUE", "folder-opened", transfer=0)
    give(office, at.word, "GENERAL", "class")
    return id_of(office.do(OPERATOR, notify_event, "Ended", date(2020, 1, 1), [at.folder])[0])


def _disposal_run(office, at):
    """The ids of a folder that is due, and of a run that lists it."""
    due = office.folder(f"{at.word}/a/{at.word} due")
    give(office, due, "DUE")
    return due, id_of(start_run(office, OPERATOR, at.top))


def add_share(office, at, directory):
    """A source that files in the section. `fill_share` gives it something to do."""
    directory.mkdir()
    at.share, at.source = directory, directory.name
    office.add_source(directory.as_uri(), at.source, folder_path=at.path)


def fill_share(office, at):
    """One file is captured, and one goes to quarantine for its size."""
    for name, size in (("small", 10), ("large", 1000)):
        path = at.share / f"{at.word}-{name}.txt"
        path.write_text(at.word * size)
        os.utime(path, (1_700_000_000, 1_700_000_000))
    office.sync(at.source, file_bytes=1000)
    (waiting,) = office.quarantine(at.source)
    at.quarantined = waiting.id
    at.ids.append(waiting.id)


def values_for(route, at):
    """What to give each field of a route, by the field's name."""
    values = {
        **dict.fromkeys(("item_id", "object_id"), at.item),
        "item_ids": [at.item],
        "other_id": at.other if route.path.startswith("/folders") else at.twin,
        "folder_id": at.folder,
        "folder_ids": [at.folder],
        "to_folder_id": at.other,
        "record_ids": [at.item],
        "part_ids": None,
        "class_id": at.inner,
        "class_ids": [at.spare],
        "parent_id": at.top,
        "quarantined_id": at.quarantined,
        "stub_id": at.stub,
        "run_id": at.run,
        "before": "2020-01-01",
        "location_id": id_of(at.shelf),
        "location_ids": [id_of(at.shelf)],
        "request_id": at.order,
        "hold_id": at.hold,
        "notice_id": at.notice,
        "schedule": "GENERAL",
        "search_id": at.search,
        "filings": [{"item_id": at.item, "folder_id": at.other}],
        "path": "Fresh/Fresh",
        "folder": at.path,
        "file": ("new.txt", b"A new document"),
        "url": at.url,
        "name": "fresh",
        "reason": "A reason",
        "query": "attached",
        "relation": "see-also",
        "position": 1,
        "ordinal": 1,
        "scheme": "Projects",
        "mailbox": "ana@example.test",
        "mailbox_folder": "Filed",
        "owner": "spare",
        "under": "Favourites",
        "forms": ["links"],
        "token_id": at.token,
        **dict.fromkeys(("key_id", "fingerprint"), "unknown"),
        "message_id": "<1@example.test>",
        **dict.fromkeys(("ews_id", "rest_id"), "AAMkAGI2TG93AAA="),
        "tag": "unknown",
        "list_name": "search",
        "report": "file-plan",
        "extent": "process",
        "fingerprint": at.authority,
    }
    link = {"relation": "see-also", "item_id": at.twin}
    terms = {"code": "NEW", "trigger": "last-review", "stages": [{"action": "review", "years": 9}]}
    sheet = b"Code,Name,Trigger,Action,Period\nS,Sheet,declared,review,9 years\n"
    receipt = {"bag_id": "unknown", "receipt": "Accession 7"}
    key = {"file": ("key.pem", holder("curve", curve=True).pem)}
    by_route = {
        "POST /decryption-keys": key,
        "POST /users/.*/certificates": key | {"name": "spare"},
        "PUT /folders/.*/document-rule|/folder-documents/": {"action": "declare", "days": 1},
        "/disposals/": {
            "subject_id": at.due,
            "subject_ids": [at.due],
            "confirmation": 1,
            **receipt,
        },
        "/folders/.*/(medium|location)": {"medium": "hybrid", "location": ""},
        "/folders/.*/check-out": {"folder_id": at.deeds, "body": {"location": "Annex"}},
        "/folders/.*/(check-in|loans|requests)": {"folder_id": at.deeds, "kind": "order"},
        "/labels": {"folder_ids": [at.deeds]},
        "/barcodes/": {"code": code_of(at.shelf.stamp)},
        "/circulation/options": {"tell": "both"},
        "/retention/": {"kind": "folder", "subject": at.folder},
        "/schedules": terms,
        "/schedule-imports": {"file": ("schedules.csv", sheet)},
        "/external-events/": {"event": "Ended", "effective_on": "2020-01-01"},
        "/help/": {"topic": "inbox", "note": "Ask Mei."},
        "/users/": {"name": "spare"},
        "/(groups|roles|markings|descriptors)/": {"name": "spare"},
        "POST /markings": {"above": "restricted"},
        "/sources/.*/(mappings|owners|favourites)": {"name": "post"},
        "/sources/": {"name": at.source},
        "/fields/": {"key": "language"},
        "/record-types/": {"key": "default"},
        "/vocabularies/": {"key": "topics"},
        "POST /items/.*/captures": {"choices": ["attachments-only"]},
        "POST /items/.*/links": {"body": link},
        "PUT /mail/limits": {"attachments": "secret", "metadata": "secret"},
        "POST /workspace/moves": {"to": "Fresh/Fresh"},
        "POST /markers": {"title": "Site plan", "kind": "Video", "location": "Vault"},
        "POST /classes": {"path": "Other"},
        "POST /sheet-imports": {
            "file": ("new.zip", zipped("new.txt")),
            "sheet": ("new.csv", b"File\nnew.txt\n"),
        },
        "POST /trust": {"file": ("root.pem", ROOT.pem)},
        "POST /bags/imports": {"file": ("bag.zip", small_bag())},
        "POST /plan/imports": {"file": ("plan.csv", b"Path,Type\nNew/New,Folder\n")},
    }
    matching = (own for pattern, own in by_route.items() if re.search(pattern, str(route)))
    return values | next(matching, {})
