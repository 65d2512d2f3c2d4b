"""The descriptive elements that every installation starts with.

Give each new one a key with a hyphen. No organisation can have such a key, and the name then
gives way to theirs, so what they have defined, or define by a script, is not disturbed.
"""

from collections.abc import Container
from dataclasses import replace

from repository.metadata.model import DEFAULT_TYPE, Field, Kind, Level, RecordType, Side
from repository.text import name_key

_EVERYWHERE = (Level.CLASS, Level.FOLDER, Level.ITEM)
_HOLDINGS = (Level.FOLDER, Level.ITEM)
_PLACES = (Level.FOLDER, Level.PART)

#: A message has these from its transmission, so nobody enters them.
NOT_FOR_MESSAGES = ("addressee", "date_acquired")

#: The record type of markers, and the two fields that only they have and none can lack.
MARKER, MARKER_KIND, MARKER_LOCATION = "physical-marker", "marker-kind", "marker-location"
MARKER_FIELDS = (MARKER_KIND, MARKER_LOCATION)

_ONLY_A_NOTE = "Only a note. Pick lists and loans go by a physical or hybrid folder's location."
_DESCRIPTION = (
    Field("description", "Description", Kind.LONG_TEXT, tuple(Level)),
    Field("keywords", "Subject keywords", Kind.TEXT, _EVERYWHERE, repeatable=True, inherited=True),
    Field(
        "language",
        "Language",
        hint="A code of three small letters, such as eng or fre.",
        pattern="[a-z]{3}",
    ),
    Field("addressee", "Addressee", repeatable=True),
    Field("date_acquired", "Date acquired", Kind.DATE, hint="When it reached the organisation."),
    Field("home_location", "Home location", levels=_PLACES, hint=_ONLY_A_NOTE, inherited=True),
    Field("current_location", "Current location", levels=_PLACES, hint=_ONLY_A_NOTE),
)
_OF_PAPER = (
    Field(
        "paper-form",
        "Form of the paper",
        levels=(Level.CLASS, *_PLACES),
        hint="Such as box file, bound volume or rolled plans.",
        inherited=True,
    ),
    Field("paper-extent", "Extent of the paper", levels=_PLACES, hint="Such as 2 boxes."),
)
_MANDATE = (
    Field("mandate", "Mandate", hint="The law or rule that calls for the work.", repeatable=True),
    Field("personal_data_purpose", "Why personal data is held"),
    Field("personal_data_exemption", "Exemption for processing personal data"),
)
_DISCLOSURE = (
    Field("disclosable", "Can be disclosed to the public", Kind.YES_NO),
    Field("disclosure_exemption", "Exemption from public disclosure", repeatable=True),
    Field("subject_disclosable", "Can be disclosed to the data subject", Kind.YES_NO),
    Field("subject_exemption", "Exemption from subject access", repeatable=True),
    Field("environmental_disclosable", "Can be disclosed as environmental data", Kind.YES_NO),
    Field("environmental_exemption", "Exemption from environmental disclosure", repeatable=True),
)
_WATERMARK = Field(
    "watermark-note",
    "Note of a watermark",
    hint="What it says or shows, and how it was applied.",
    repeatable=True,
)
_RELEASE = (
    Field("disclosure_reviewed", "Disclosure reviewed on", Kind.DATE, repeatable=True),
    Field("release_details", "Details of release", repeatable=True),
    Field("release_date", "Released on", Kind.DATE),
    Field("export-destination", "To be transferred to"),
    Field("review-progress", "Progress of its review"),
)
_KINDS_OF_MARKER = (
    *("Map or plan", "Bound volume", "Photograph or film", "Video", "Sound recording"),
    *("Database", "Disk or tape", "Object", "Other"),
)
_OF_MARKERS = (
    Field(MARKER_KIND, "Kind of physical record", Kind.PICK_LIST, choices=_KINDS_OF_MARKER),
    Field(MARKER_LOCATION, "Physical record held at"),
)

#: The keys of the fields that few people fill in, which a form can fold away.
SPECIALIST = frozenset(each.key for each in (*_MANDATE, *_DISCLOSURE, *_RELEASE, _WATERMARK))

FIELDS = {
    each.key: each
    for each in (
        *_DESCRIPTION,
        *(replace(each, only_for=Side.PHYSICAL) for each in _OF_PAPER),
        *(replace(each, levels=_EVERYWHERE, inherited=True) for each in _MANDATE),
        *(replace(each, levels=_HOLDINGS, inherited=True) for each in _DISCLOSURE),
        *(replace(each, levels=_HOLDINGS) for each in _RELEASE),
        _WATERMARK,
        *_OF_MARKERS,
    )
}
RECORD_TYPES = {
    DEFAULT_TYPE: RecordType(DEFAULT_TYPE, "General record"),
    MARKER: RecordType(
        MARKER,
        "Marker for a physical record",
        "It stands in a folder for a map, a volume or anything else that is held elsewhere.",
        mandatory=MARKER_FIELDS,
    ),
}

#: The keys of the fields and types whose names an organisation can take for its own.
GIVING_WAY = frozenset(key for key in (*FIELDS, *RECORD_TYPES) if "-" in key)


def name_beside(name: str, taken: Container[str]) -> str:
    """What something of ours is called where the `name_key` of each in `taken` is spoken for."""
    while name_key(name) in taken:
        name += " (built in)"
    return name
