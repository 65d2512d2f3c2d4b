"""What a bag's XML says. These shapes, and those that they hold, are the published schema.

Bags are kept for ever. A change to any of them is a new version of the format, in which what is
added has a default, so that the old bags still read.
"""

from dataclasses import dataclass
from datetime import datetime
from typing import NewType

from repository.capture import Description, Text
from repository.erasure.left_documents import Rule
from repository.fileplan.cut_off_rule import CutOff
from repository.fileplan.naming import Naming
from repository.metadata.model import Field, Medium, RecordType, Term, Vocabulary
from repository.protection.controls import Principal
from repository.records.item import Version
from repository.retention.model import Action, How, Terms
from repository.retention.progress import Review
from repository.retention.schedules import Revision
from repository.signatures.rows import SignatureCheck
from repository.work import Stamp

Id = NewType("Id", str)


@dataclass(frozen=True, slots=True)
class PastEvent:
    """An event as the trail of the installation where it happened has it."""

    installation: Id
    sequence: int
    at: datetime
    actor: str
    actor_kind: str
    action: str
    object_id: Id
    object_name: str | None
    folder_id: Id | None
    #: JSON.
    details: str
    hash: str


@dataclass(frozen=True, slots=True)
class AccessList:
    groups: tuple[str, ...]
    users: tuple[str, ...]
    custodians: tuple[Principal, ...]
    #: It guarded the object in an earlier place.
    kept: bool


@dataclass(frozen=True, slots=True)
class PreviousMarking:
    marking: str
    changed_at: datetime
    changed_by: str


@dataclass(frozen=True, slots=True)
class Protection:
    marking: str
    expires_at: datetime | None = None
    expires_to: str | None = None
    previous_markings: tuple[PreviousMarking, ...] = ()
    descriptors: tuple[str, ...] = ()
    custodian: Principal | None = None
    custodian_only: bool = False
    stands_alone: bool = False
    lists: tuple[AccessList, ...] = ()
    #: Of an encrypted record. Being any one of them is enough.
    key_holders: tuple[Principal, ...] = ()


@dataclass(frozen=True, slots=True)
class FieldValue:
    field: str
    values: tuple[str, ...]
    inherited: bool


@dataclass(frozen=True, slots=True)
class Move:
    moved_at: datetime
    moved_by: str
    with_class: bool
    from_path: str | None
    from_reference: str | None
    from_classes: tuple[Id, ...]
    reason: str | None


@dataclass(frozen=True, slots=True)
class Allocation:
    schedule: str
    how: How


@dataclass(frozen=True, slots=True)
class ScheduleChange:
    before: str | None
    after: str | None
    how: How
    made_at: datetime
    made_by: str
    reason: str | None


@dataclass(frozen=True, slots=True)
class StageDone:
    schedule: str
    action: Action
    months: int
    done_at: datetime


@dataclass(frozen=True, slots=True)
class Retention:
    """Schedules are named by their codes."""

    #: Its own schedule. Without one it inherits.
    allocation: Allocation | None
    changes: tuple[ScheduleChange, ...] = ()
    stages_done: tuple[StageDone, ...] = ()
    reviews: tuple[Review, ...] = ()
    last_added: datetime | None = None
    last_retrieved: datetime | None = None


@dataclass(frozen=True, slots=True)
class Notice:
    """A report that an external event has happened."""

    stamp: Stamp
    event: str
    #: As YYYY-MM-DD.
    effective_on: str
    note: str | None
    for_everything: bool
    #: It was for everything that there was then, and the folder has had records since.
    predates_records: bool


@dataclass(frozen=True, slots=True, kw_only=True)
class Described:
    """What classes, folders and records all have."""

    stamp: Stamp
    protection: Protection
    metadata: tuple[FieldValue, ...]
    retention: Retention
    events: tuple[PastEvent, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Class(Described):
    parent_id: Id | None
    scheme_id: Id
    title: str
    path: str
    code: str | None
    reference: str | None
    inactive_at: datetime | None
    title_pattern: str | None
    cut_off: CutOff
    moves: tuple[Move, ...]


@dataclass(frozen=True, slots=True)
class Part:
    stamp: Stamp
    ordinal: int
    opened_at: datetime
    closed_at: datetime | None
    reopened_at: datetime | None
    cut_off_at: datetime | None
    metadata: tuple[FieldValue, ...]
    retention: Retention
    #: All its records were asked for. Otherwise it is here to show the folder's structure.
    selected: bool
    #: Where its paper is kept, if that is not with the folder's.
    location: str | None = None


@dataclass(frozen=True, slots=True)
class Hold:
    stamp: Stamp
    reason: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Folder(Described):
    class_id: Id
    title: str
    path: str
    code: str | None
    reference: str | None
    opened_at: datetime
    closed_at: datetime | None
    reopened_at: datetime | None
    cut_off: CutOff
    parts: tuple[Part, ...]
    holds: tuple[Hold, ...]
    notices: tuple[Notice, ...]
    see_also: tuple[Id, ...]
    moves: tuple[Move, ...]
    #: What becomes of documents that are left in it.
    document_rule: Rule | None = None
    medium: Medium = Medium.ELECTRONIC
    #: The path of the location where its paper is kept.
    location: str | None = None


@dataclass(frozen=True, slots=True)
class Placement:
    stamp: Stamp
    folder_id: Id
    part_id: Id
    placed_at: datetime
    placed_by: str


@dataclass(frozen=True, slots=True)
class Link:
    relation: str
    other_id: Id
    other_title: str
    reason: str | None
    linked_at: datetime
    linked_by: str


@dataclass(frozen=True, slots=True)
class Sighting:
    route: str
    source: str | None
    place: str
    at: datetime


@dataclass(frozen=True, slots=True)
class EarlierVersion:
    description: Description
    text: Text


@dataclass(frozen=True, slots=True)
class File:
    sha256: str
    #: From the top of the bag.
    path: str


@dataclass(frozen=True, slots=True)
class Rendition:
    """A PDF that was made from one of the record's files."""

    source_sha256: str
    sha256: str
    size: int
    tool: str
    made_at: datetime


@dataclass(frozen=True, slots=True)
class Watermarked:
    """A PDF of one of the record's files, with a watermark. It was made for this bag alone."""

    source_sha256: str
    text: str
    file: File


@dataclass(frozen=True, slots=True, kw_only=True)
class Record(Described):
    description: Description
    files: tuple[File, ...]
    owner: str | None
    declared_at: datetime
    declared_by: str
    placements: tuple[Placement, ...]
    links: tuple[Link, ...]
    sightings: tuple[Sighting, ...]
    versions: tuple[Version, ...]
    earlier_versions: tuple[EarlierVersion, ...]
    renditions: tuple[Rendition, ...]
    text: Text
    #: It has scans that have not been read yet.
    awaits_text: bool
    signature_checks: tuple[SignatureCheck, ...] = ()
    watermarked: tuple[Watermarked, ...] = ()


@dataclass(frozen=True, slots=True)
class Scheme:
    id: Id
    name: str
    is_default: bool
    naming: Naming


@dataclass(frozen=True, slots=True)
class Thesaurus:
    vocabulary: Vocabulary
    terms: tuple[Term, ...]


@dataclass(frozen=True, slots=True)
class Definitions:
    fields: tuple[Field, ...]
    record_types: tuple[RecordType, ...]
    vocabularies: tuple[Thesaurus, ...]


@dataclass(frozen=True, slots=True)
class Schedule:
    stamp: Stamp
    terms: Terms
    revisions: tuple[Revision, ...]


@dataclass(frozen=True, slots=True)
class ExternalEvent:
    name: str
    description: str


@dataclass(frozen=True, slots=True)
class ScheduledType:
    """A record type whose records can have schedules, with the one that they start with."""

    record_type: str
    schedule: str | None


@dataclass(frozen=True, slots=True)
class Rules:
    schedules: tuple[Schedule, ...]
    external_events: tuple[ExternalEvent, ...]
    scheduled_types: tuple[ScheduledType, ...]


@dataclass(frozen=True, slots=True)
class Omission:
    object_id: Id
    title: str
    reason: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Transfer:
    id: Id
    installation: Id
    institution_code: str
    exported_at: datetime
    exported_by: str
    #: It holds only what its exporter could see.
    limited_by_access: bool
    #: Lowest first.
    markings: tuple[str, ...]
    one_group_suffices: bool
    schemes: tuple[Scheme, ...]
    #: Parents first.
    classes: tuple[Class, ...]
    definitions: Definitions
    rules: Rules
    omissions: tuple[Omission, ...]


#: Each is the whole of one file.
DOCUMENTS = (Transfer, Folder, Record)
