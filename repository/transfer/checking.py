"""Checks every byte of a bag, and that what it says makes sense. It needs no repository."""

import json
import re
from collections import deque
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date

from repository.capture import NOTHING, Description, walk
from repository.errors import Invalid, cause_of
from repository.fileplan.paths import checked_title
from repository.intake.arrivals import Route
from repository.locations.finding import checked_path
from repository.metadata.built_in import GIVING_WAY, MARKER, MARKER_FIELDS
from repository.metadata.model import ENTERED, RECORD_TYPE, Kind, Medium
from repository.metadata.spelling import as_json, comparable
from repository.protection.controls import Principal
from repository.records.findings import CHECKS
from repository.records.links import Relation
from repository.text import storable
from repository.transfer import layout
from repository.transfer.model import Described, FieldValue, Folder, Record, Retention, Transfer
from repository.transfer.opening import Bag, Refused
from repository.transfer.outgoing_records import contents_of
from repository.work import Stamp

_KEY = re.compile("[a-z][a-z0-9_]{0,49}")
_ID = re.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")


@dataclass(slots=True)
class Contents:
    transfer: Transfer
    folders: int = 0
    records: int = 0
    #: The ids of the classes that hold folders.
    holders: set[str] = field(default_factory=set)
    #: Those that something has, or will have once its own expires.
    markings: set[str] = field(default_factory=set)
    #: The users and groups that something names.
    principals: set[Principal] = field(default_factory=set)


def check_bag(bag: Bag) -> Contents:
    """Raises `Refused`, naming the first file that is wrong."""
    documents = {layout.TRANSFER, *bag.folder_paths(), *bag.record_paths()}
    for path in bag.digests:
        if path not in documents:
            deque(bag.chunks(path), maxlen=0)
    sense = _Sense(bag, bag.document(Transfer, layout.TRANSFER))
    with _blaming(layout.TRANSFER):
        sense.check_classes()
    for path in bag.folder_paths():
        folder = bag.document(Folder, path)
        with _blaming(path):
            sense.check_folder(folder)
    for path in bag.record_paths():
        record = bag.document(Record, path)
        with _blaming(path):
            sense.check_record(record)
    return sense.contents


@contextmanager
def _blaming(path: str) -> Iterator[None]:
    try:
        yield
    except (ValueError, ArithmeticError, Invalid) as error:
        raise Refused(f"{path} makes no sense: {cause_of(error)}") from error


def _require(holds: object, otherwise: str) -> None:
    if not holds:
        raise ValueError(otherwise)


def _require_storable(*texts: str | None) -> None:
    _require(all(storable(each) == each for each in texts if each), "a name has a null character")


def _require_distinct(values: Collection[object], what: str) -> None:
    _require(len(set(values)) == len(values), f"it has the same {what} twice")


def _check_marker(record: Record, versions: Sequence[Description]) -> None:
    values = {each.field: each.values for each in record.metadata}
    is_marker = any(each.is_marker for each in versions)
    _require(is_marker == (values.get(RECORD_TYPE) == (MARKER,)), "its type belies its content")
    if is_marker:
        is_bare = len(versions) == 1 and not record.files and versions[0].sha256 == NOTHING.sha256
        _require(is_bare, "it is a marker, but has content")
        _require(all(map(values.get, MARKER_FIELDS)), "it is a marker, but has no kind or location")


class _Sense:
    def __init__(self, bag: Bag, transfer: Transfer) -> None:
        self.contents = Contents(transfer)
        self._bag, self._transfer = bag, transfer
        self._kinds = {each.key: each.kind for each in transfer.definitions.fields}
        self._types = {each.key for each in transfer.definitions.record_types}
        self._schedules = {each.terms.code for each in transfer.rules.schedules}
        self._ids: set[str] = set()
        self._classes: set[str] = set()
        self._folder_of: dict[str, str] = {}
        self._physical: set[str] = set()

    def check_classes(self) -> None:
        definitions = self._transfer.definitions
        vocabularies = {"", *(each.vocabulary.key for each in definitions.vocabularies)}
        for defined in definitions.fields:
            _require(defined.vocabulary in vocabularies, f"{defined.name} has no vocabulary")
        for record_type in definitions.record_types:
            keys = {*record_type.mandatory, *record_type.optional}
            _require(keys <= self._kinds.keys(), f"{record_type.name} has an undefined field")
            self._note_principals(record_type.groups)
        keys = ({*self._kinds, *self._types} - GIVING_WAY) | (vocabularies - {""})
        _require(all(map(_KEY.fullmatch, keys)), "a definition has an impossible key")
        _require(not self._kinds.keys() & {RECORD_TYPE, ENTERED}, "a field has a reserved key")
        for scheduled in self._transfer.rules.scheduled_types:
            is_known = scheduled.schedule is None or scheduled.schedule in self._schedules
            _require(is_known and scheduled.record_type in self._types, "a schedule is not defined")
        schemes = {each.id for each in self._transfer.schemes}
        for each in self._transfer.classes:
            self._check_common(each)
            checked_title(each.title, 400)
            has_parent = each.parent_id is None or each.parent_id in self._classes
            _require(has_parent and each.scheme_id in schemes, f"{each.path} has no place")
            self._classes.add(each.stamp.id)

    def check_folder(self, folder: Folder) -> None:
        self._check_common(folder)
        checked_title(folder.title)
        _require(folder.class_id in self._classes, "its class is not in the bag")
        _require(folder.parts, "it has no parts")
        _require(sum(not each.closed_at for each in folder.parts) <= 1, "it has two open parts")
        _require_distinct([each.ordinal for each in folder.parts], "part")
        _require_distinct([each.stamp.id for each in folder.holds], "hold")
        for location in filter(None, (folder.location, *(p.location for p in folder.parts))):
            _require(folder.medium.has_paper, "it has a location, but no paper")
            checked_path(location)
        if folder.medium is Medium.PHYSICAL:
            self._physical.add(folder.stamp.id)
        events = {each.name for each in self._transfer.rules.external_events}
        for notice in folder.notices:
            day = date.fromisoformat(notice.effective_on)
            _require(day.isoformat() == notice.effective_on, "a date is not YYYY-MM-DD")
            _require(notice.event in events, f"the event {notice.event} is not defined")
        for part in folder.parts:
            self._check_retention(part.retention)
            self._check_stamp(part.stamp)
            self._check_values(part.metadata)
            self._folder_of[part.stamp.id] = folder.stamp.id
        self.contents.holders.add(folder.class_id)
        self.contents.folders += 1

    def check_record(self, record: Record) -> None:
        self._check_common(record)
        _require(record.placements, "it is in no folder")
        _require_distinct([each.folder_id for each in record.placements], "folder")
        for placement in record.placements:
            self._check_stamp(placement.stamp)
            is_here = self._folder_of.get(placement.part_id) == placement.folder_id
            _require(is_here, "its folder is not in the bag")
            _require(placement.folder_id not in self._physical, "its folder is a physical one")
        for link in record.links:
            _require(Relation(link.relation) and link.other_id != record.stamp.id, "a link loops")
        for sighting in record.sightings:
            _require_storable(Route(sighting.route), sighting.place, sighting.source)
        described = [*(each.description for each in record.earlier_versions), record.description]
        listed = [(each.ordinal, each.sha256) for each in record.versions]
        expected = [(ordinal, each.sha256) for ordinal, each in enumerate(described, 1)]
        _require(listed == expected or (not listed and len(described) == 1), "its versions differ")
        for version in described:
            names = (each.name for each in walk(version.components))
            _require_storable(version.title, version.author, version.filename, *names)
        _check_marker(record, described)
        _require_distinct([each.source_sha256 for each in record.renditions], "rendition")
        wanted = contents_of(record.description, record.earlier_versions, record.renditions)
        _require(wanted.keys() == {each.sha256 for each in record.files}, "its files differ")
        for file in record.files:
            found = self._bag.digests.get(file.path), self._bag.sizes.get(file.path)
            is_held = found == (file.sha256, wanted[file.sha256][0])
            _require(is_held, f"the bag does not hold {file.path}")
        for file in (each.file for each in record.watermarked):
            is_held = self._bag.digests.get(file.path) == file.sha256
            _require(is_held, f"the bag does not hold {file.path}")
        self.contents.records += 1

    def _check_stamp(self, stamp: Stamp) -> None:
        _require(_ID.fullmatch(stamp.id), "an identifier is not a UUID")
        _require(stamp.id not in self._ids, f"the identifier {stamp.id} is used twice")
        _require_storable(*(each for each in stamp if isinstance(each, str)))
        self._ids.add(stamp.id)

    def _check_common(self, thing: Described) -> None:
        self._check_stamp(thing.stamp)
        self._check_values(thing.metadata)
        self._check_retention(thing.retention)
        protection = thing.protection
        used = {protection.marking, protection.expires_to or protection.marking}
        _require(used <= set(self._transfer.markings), "its marking is not defined")
        _require(bool(protection.expires_at) == bool(protection.expires_to), "half an expiry")
        for each in protection.lists:
            _require(each.groups or each.users or each.custodians, "an access list is empty")
            self._note_principals(each.groups, each.users, each.custodians)
        self._note_principals(others=filter(None, [protection.custodian]))
        self._note_principals(others=protection.key_holders)
        _require(isinstance(thing, Record) or not protection.key_holders, "it has key holders")
        self.contents.markings |= used
        for event in thing.events:
            details = json.loads(event.details)
            _require(isinstance(details, dict), "an event has no details")
            if event.action in CHECKS:
                shape = [type(details.get(name)) for name in ("component", "outcome", "tool")]
                _require(shape == [int, dict, str], "a check has no finding")

    def _check_retention(self, retention: Retention) -> None:
        for each in (*retention.stages_done, retention.allocation):
            _require(not each or each.schedule in self._schedules, "its schedule is not defined")

    def _note_principals(
        self,
        groups: Iterable[str] = (),
        users: Iterable[str] = (),
        others: Iterable[Principal] = (),
    ) -> None:
        self.contents.principals.update(
            (Principal(name, True) for name in groups),
            (Principal(name, False) for name in users),
            others,
        )

    def _check_values(self, metadata: Iterable[FieldValue]) -> None:
        for each in metadata:
            _require_storable(*each.values)
            if each.field == RECORD_TYPE:
                _require(self._types.issuperset(each.values), "its record type is not defined")
            elif each.field != ENTERED:
                _require(each.field in self._kinds, f"the field {each.field} is not defined")
                kind = self._kinds[each.field]
                for value in each.values:
                    comparable(kind, value)
                    date.fromisoformat(value) if kind is Kind.DATE else as_json(kind, value)
