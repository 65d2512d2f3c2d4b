"""Walks what the API says of a class, a folder and some items, and searches for each value."""

import re
from dataclasses import replace

import pytest

from repository.access.groups import create_group
from repository.capture import Derivation, Envelope, EnvelopeRecipient
from repository.intake import Arrival, Origin, Route, stage, take_in_one
from repository.locations.managing import add_location
from repository.search.choices import Kind
from repository.search.results import Search, search
from tests.support.metadata import id_of
from tests.support.office import OPERATOR
from tests.support.samples import mail, multipart, read, word


def ways(text):
    """From `path=key` pairs. A key with a colon in it is a flag, and one of - is not searched."""
    return dict(pair.split("=") for pair in text.split())


def under(path, found_by, prefix=""):
    return {f"{path}.{name}": k if k == "-" else prefix + k for name, k in found_by.items()}


STAMP = ways("""id=id number=number institution_code=institution department=department
    created_by=created-by created_at=created modified_by=modified-by modified_at=modified""")
CONTROLS = ways("""descriptors=descriptor groups=listed users=listed custodian=custodian
    custodian_group=custodian custodian_only=is:custodian-only stands_alone=is:standalone
    expires_on=expires expires_to=expires-to shared_users=shared-with shared_groups=shared-with""")
MOVES = ways("""moved_at=moved moved_by=moved-by from_path=moved-from from_reference=moved-from
    reason=move-reason with_class=-""")
ANY = {
    **STAMP,
    **under("access", CONTROLS),
    **under("moves", MOVES),
    **ways("""title=title marking=marking metadata.keywords=keywords
        access.id=id access.marking=marking access.kind=- access.may_change=-
        access.previous_markings.marking=former-marking
        access.previous_markings.changed_at=remarked access.previous_markings.changed_by=remarked-by
        access.inherited.descriptors=descriptor access.inherited.custodian=custodian
        access.inherited.custodian_group=custodian access.inherited.lists_hold=-
        access.inherited.id=- access.inherited.path=- access.inherited.users=class.listed
        access.inherited.custodian_only=- access.inherited.stands_alone=-
        access.inherited.expires_on=folder.expires access.inherited.expires_to=folder.expires-to
        holds.reason=hold"""),
}
PLACE = ANY | ways("""code=code reference=code cut_off.annually_on=cut-off-yearly
    cut_off.days_open=cut-off-days cut_off.days_idle=cut-off-idle cut_off.records=cut-off-records
    cut_off.open_next=-""")
CLASS = PLACE | ways("path=class is_active=is:open title_pattern=title-pattern")
FOLDER = {
    **PLACE,
    **under("parts", STAMP, "part."),
    **ways("""path=folder opened_at=opened closed_at=closed is_closed=is:closed links.id=link
        parts.ordinal=part parts.opened_at=part.opened parts.closed_at=part.closed
        parts.is_closed=- parts.cut_off_at=cut-off part.metadata.current_location=current_location
        part.metadata.description=metadata medium=medium location=location
        parts.medium=part.medium parts.location=part.location"""),
    # These repeat the folder's own fields, or are worked out afresh at each request.
    **ways("""retention.kind=- retention.id=id retention.name=folder retention.sentence=-
        retention.inherited=- retention.is_due=- retention.is_held=-"""),
}
PEOPLE = [f"{role}.{half}" for role in ("from", "to", "cc", "bcc") for half in ("name", "address")]
ITEM = {
    **ANY,
    **{f"message.{each}": each.partition(".")[0] for each in PEOPLE},
    **{f"components.message.{each}": "metadata" for each in (*PEOPLE, "subject", "message_id")},
    # A placement's own stamp is that of a pointer. `placed_at` and `placed_by` say the same.
    **under("folders", dict.fromkeys(STAMP, "-")),
    **ways("""author=author dated=date filename=filename media_type=format size=size sha256=sha256
        encrypted=is:encrypted warnings=warning state=is acquired=acquired declared_at=declared
        declared_by=declared-by is_marker=is:marker record_type=type properties=property
        message.subject=subject message.message_id=message-id message.sent=sent
        message.received=received message.references=references
        components.name=attachment components.role=has components.media_type=attachment-format
        components.size=attachment-size components.sha256=sha256 components.content_id=content-id
        components.encrypted=has:encrypted-attachment components.properties=property
        components.message.sent=attachment-date components.message.references=references
        derived.reason=metadata derived.original_sha256=made-from
        envelopes.sender=envelope envelopes.text=envelope envelopes.recipients.address=to
        envelopes.recipients.via=envelope envelopes.recipients.field=-
        versions.ordinal=version versions.sha256=sha256 versions.size=version-size
        versions.filename=filename versions.media_type=version-format versions.saved_at=saved
        versions.saved_by=saved-by versions.comment=comment
        check_out.by=checked-out-by check_out.at=checked-out
        folders.folder_id=folder folders.path=folder folders.part=part folders.placed_at=filed
        folders.placed_by=filed-by kept_in.folder_id=folder kept_in.path=folder
        links.relation=link links.item_id=link links.reason=link-reason links.linked_at=linked
        links.linked_by=linked-by
        sightings.route=route sightings.source=source sightings.place=place sightings.at=seen"""),
}


def leaves(value, path=""):
    if isinstance(value, dict):
        for name, inner in value.items():
            named = path if path.endswith("properties") else f"{path}.{name}".lstrip(".")
            yield from leaves(inner, named.replace("components.components", "components"))
    elif isinstance(value, list):
        yield from (leaf for each in value for leaf in leaves(each, path))
    elif value not in (None, ""):
        yield path, value


def queries(key, value):
    """One that must find the thing, and one with another value that must not."""
    if isinstance(value, bool):
        return (key, f"NOT {key}") if value else (f"NOT {key}", key)
    if key in ("is", "has", "type", "medium", "part.medium"):
        return f"{key}:{value}", f"NOT {key}:{value}"
    if isinstance(value, int):
        return f"{key}:{value}", f"{key}:{value + 7777777}"
    if re.match(r"\d{4}-\d\d-\d\d", value):
        return f"{key}:{value[:10]}", f"{key}:1999-01-01"
    return f'{key}:"{value}"', f"{key}:zephyr"


class Walk:
    def __init__(self, office, api_of):
        self.office = office
        self.api = api_of("mia", "records-manager", "administrator", clearance="secret")
        self.reader = office.user("ana", clearance="secret")
        self.walked = set()

    def __call__(self, verb, address, body=None, **more):
        reply = self.api.request(verb, address, json=body, **more)
        assert reply.is_success, reply.text
        return reply.json() if reply.content else None

    def faults(self, kind, found_by, said):
        with self.office.read(self.reader) as work:

            def finds(query):
                return search(work, Search(f"({query}) id:{said['id']}", kind)).total

            for path, value in dict.fromkeys(leaves(said)):
                self.walked.add(path)
                if path not in found_by:
                    yield f"No key is known for {path}"
                elif found_by[path] != "-":
                    right, wrong = queries(found_by[path], value)
                    if (finds(right), finds(wrong)) != (1, 0):
                        yield f"{path}: {right}"


@pytest.fixture
def walk(office, api_of):
    walk = Walk(office, api_of)
    office.do(OPERATOR, create_group, "Surveyors", ["ana", "mia"])
    for name in ("Commercial", "Staff"):
        walk("POST", "/descriptors", {"name": name})
    return walk


def controlled(walk, thing, **more):
    """Gives it controls of its own, and a marking that it has had before."""
    walk("PATCH", f"/access/{thing}", {"marking": "confidential"})
    controls = {"descriptors": ["Staff"], "groups": ["Surveyors"], "users": ["ana"]}
    expiry = {"expires_on": "2099-01-02", "expires_to": "restricted"}
    walk("PATCH", f"/access/{thing}", controls | expiry | {"custodian": "mia"} | more)


@pytest.mark.requirement("A.3.4")
def test_a_class_or_folder_is_found_by_each_value_that_the_api_shows_of_it(walk):
    walk("POST", "/schemes", {"name": "Port", "naming": "both", "folder_pattern": "{NNN}"})
    new = walk("POST", "/classes", {"path": "Port::New"})["id"]
    inner = walk("POST", "/classes", {"path": "Port::Old/Quays"})["id"]
    folder = walk("POST", "/folders", {"path": "Port::Spare/Dues"})["id"]
    other = walk("POST", "/folders", {"path": "Port::Berths/Tolls"})["id"]
    berths = id_of(walk.office, "Port::Berths")
    walk("POST", "/class-moves", {"class_ids": [inner], "parent_id": new, "reason": "Merger"})
    walk("POST", "/folder-moves", {"folder_ids": [folder], "class_id": berths, "reason": "Tidying"})
    rule = {"annually_on": "03-31", "days_open": 400, "days_idle": 90, "records": 50}
    walk("PATCH", f"/classes/{inner}", {"cut_off": rule, "title_pattern": "{Surname}"})
    walk("PATCH", f"/folders/{folder}", {"cut_off": rule})
    passed_down = {"descriptors": ["Commercial"], "custodian_group": "Surveyors"}
    for above in (new, berths):
        walk("PATCH", f"/access/{above}", passed_down)
    walk("PUT", f"/folders/{folder}/links/{other}")
    walk("POST", f"/folders/{folder}/parts")
    walk("PUT", f"/folders/{folder}/medium", {"medium": "hybrid"})
    walk.office.do(OPERATOR, add_location, "Annex/Room 2")
    walk("PUT", f"/folders/{folder}/location", {"location": "Annex"})
    walk("PUT", f"/folders/{folder}/location", {"location": "Annex/Room 2", "part": 1})
    shelved = {"current_location": "Basement 4", "description": "Water damaged"}
    walk("PATCH", f"/folders/{folder}/parts/1/metadata", {"metadata": shelved})
    walk("POST", "/holds", {"folder_ids": [folder], "reason": "Tribunal"})

    def said(kind, thing):
        controlled(walk, thing)
        given = {"metadata": {"keywords": ["Harbour"]}}
        walk("PATCH", f"/{kind}/{thing}/metadata", given)
        more = {"access": f"/access/{thing}", "moves": f"/{kind}/{thing}/moves"}
        return (
            walk("GET", f"/{kind}/{thing}") | given | {k: walk("GET", v) for k, v in more.items()}
        )

    of_folder = said("folders", folder) | {
        "parts": walk("GET", f"/folders/{folder}/parts"),
        "part": {"metadata": shelved},
        "links": [{"id": each["id"]} for each in walk("GET", f"/folders/{folder}/links")],
        "holds": [{"reason": each["reason"]} for each in walk("GET", f"/folders/{folder}/holds")],
    }
    assert list(walk.faults(Kind.FOLDERS, FOLDER, of_folder)) == []
    assert list(walk.faults(Kind.CLASSES, CLASS, said("classes", inner))) == []
    assert {"reference", "moves.from_reference", "parts.cut_off_at"} <= walk.walked
    with walk.office.read(walk.reader) as work:
        for query in ("basement", f'"{of_folder["reference"]}"', "staff scheme:port is:held"):
            assert [e.title for e in search(work, Search(query, Kind.FOLDERS)).items] == ["Dues"]


def journalled_message():
    headers = (
        b"From: Eva Roth <eva@example.test>\r\nTo: Ben Oke <ben@example.test>\r\n"
        b"Cc: Cy Lin <cy@example.test>\r\nBcc: Di Fox <di@example.test>\r\nSubject: Offer\r\n"
        b"Received: by mx.example.test; Tue, 03 Mar 2026 10:15:00 +0100\r\n"
        b"Date: Mon, 02 Mar 2026 10:15:00 +0100\r\nMessage-ID: <k2@mail.test>\r\n"
        b"References: <k0@mail.test> <k1@mail.test>\r\nX-Mailer: Pigeon 3\r\n"
    )
    people = {"from": "Gil Amar <gil@far.test>", "cc": "hana@far.test", "references": "<j0@far>"}
    sent = "Mon, 05 Jan 2026 10:15:00 +0100"
    inner = mail("Survey", "x", {"a.docx": word("x", author="Ivo")}, date=sent, **people)
    parts = (
        b"Content-Type: text/plain\r\n\r\nSee below.",
        b"Content-Type: image/png\r\nContent-ID: <logo@x>\r\nContent-Disposition: inline\r\n\r\nP",
        b"Content-Type: message/rfc822\r\n\r\n" + inner,
    )
    listed = EnvelopeRecipient("jo@example.test", None, "board@example.test")
    return replace(
        read(multipart(*parts, headers=headers), "exhibit 7.eml"),
        warnings=("One page is torn.",),
        derived=Derivation("Rebuilt from an archive.", "ab" * 32),
        envelopes=(Envelope("bounces@example.test", (listed,), "Journal report 19"),),
    )


@pytest.mark.requirement("A.3.4")
def test_an_item_is_found_by_each_value_that_the_api_shows_of_it(office, walk):
    folder = walk("POST", "/folders", {"path": "Port/Dues"})["id"]
    walk("PATCH", f"/access/{folder}", {"descriptors": ["Commercial"], "custodian": "ana"})
    origin = Origin(Route.SOURCE, "INBOX/Tenders 12", "Front desk")
    staged = stage(office.content, journalled_message())
    arrival = Arrival(staged=staged, origin=origin, folder_id=folder)
    record = office.do(OPERATOR, take_in_one, arrival).item
    first = {"file": ("draft.docx", word("One", subject="Dredging"))}
    draft = walk("POST", "/captures", files=first)["id"]
    second = {"files": {"file": ("final.txt", b"Two")}, "data": {"comment": "Typos mended"}}
    walk("POST", f"/items/{draft}/versions", **second)
    controlled(walk, record.stamp.id)
    controlled(walk, draft, shared_users=["ana"], shared_groups=["Surveyors"])
    link = {"relation": "see-also", "item_id": draft, "reason": "Same works"}
    walk("POST", f"/items/{record.stamp.id}/links", link)
    walk("PATCH", f"/items/{draft}/metadata", {"metadata": {"keywords": ["Harbour"]}})
    walk("POST", f"/items/{draft}/check-out")
    walk("POST", "/holds", {"folder_ids": [folder], "reason": "Tribunal"})
    for item in (record.stamp.id, draft):
        said = walk("GET", f"/items/{item}")
        assert walk("GET", f"/search?q=id:{item}")["items"] == [said]
        said["links"] += [each | {"item": None} for each in walk("GET", f"/items/{item}/links")]
        said["sightings"] = walk("GET", f"/items/{item}/sightings")
        said["access"] = walk("GET", f"/access/{item}")
        said["holds"] = [{"reason": each["reason"]} for each in walk("GET", f"/items/{item}/holds")]
        assert list(walk.faults(Kind.ITEMS, ITEM, said)) == []
    seldom = {"components.properties", "components.content_id", "message.received", "holds.reason"}
    assert seldom | {"access.inherited.custodian", "versions.comment"} <= walk.walked
    for plain in ("exhibit", "torn", "board@example.test", "gil@far.test", "survey"):
        assert office.titles(plain, walk.reader) == ["Offer"]
    for query, titles in {
        "property.application:pigeon": ["Offer"],
        "property.x:pigeon": [],
    }.items():
        assert office.titles(query, walk.reader) == titles
