"""Runs the checks, and says what each found."""

from collections.abc import Iterable, Iterator

from connectors.checks.clamd import ScanFailed, Scanner
from connectors.formats.media_types import extension_mismatch
from connectors.formats.reading import APPLICATION, FORMAT_VERSION
from repository.capture import Capture, Component, Description, walk
from repository.records.findings import Finding
from repository.work import Event

#: Raise the number when identification or a reader changes what it reports.
READERS = "Capture Gateway readers 1"

# Other properties, such as a subject, are somebody's words, which the trail must not hold.
_TECHNICAL = (
    "Pages",
    "Sheets",
    "Slides",
    "Files",
    "Macros",
    "Width",
    "Height",
    "Colour",
    "Resolution",
    "Character set",
)
_LONGEST_VALUE = 100


def files_of(described: Description) -> list[tuple[str, Description | Component]]:
    """Each file with its name. Its index is its position."""
    return [(described.filename, described), *((c.name, c) for c in walk(described.components))]


def fixity(position: int, intact: bool) -> Finding:
    return Finding(Event.ITEM_FIXITY_CHECKED, position, {"intact": intact}, "SHA-256")


def format_findings(position: int, name: str, file: Description | Component) -> Iterator[Finding]:
    properties = file.properties
    outcome: dict[str, object] = {"media_type": file.media_type}
    for field, label in (("application", APPLICATION), ("version", FORMAT_VERSION)):
        if label in properties:
            outcome[field] = properties[label][:_LONGEST_VALUE]
    if extension_mismatch(name, file.media_type):
        outcome["extension_mismatch"] = True
    if file.encrypted:
        outcome["encrypted"] = True
    yield Finding(Event.ITEM_FORMAT_IDENTIFIED, position, outcome, READERS)
    if technical := {n: properties[n][:_LONGEST_VALUE] for n in _TECHNICAL if n in properties}:
        yield Finding(Event.ITEM_METADATA_EXTRACTED, position, technical, READERS)


def virus_finding(scanner: Scanner, position: int, chunks: Iterable[bytes]) -> Finding:
    check, tool = Event.ITEM_VIRUS_SCANNED, "ClamAV"
    # By number, since the objection goes in the trail and a name is somebody's words.
    where = f"attachment {position}" if position else "it"
    try:
        tool = scanner.version()
        found = scanner.scan(chunks)
    except ScanFailed as error:
        objection = f"The virus scan could not check {where}: {error}."
        return Finding(check, position, {"result": "error", "error": str(error)}, tool, objection)
    if found is None:
        return Finding(check, position, {"result": "clean"}, tool)
    objection = f"The virus scan found {found} in {where}."
    return Finding(check, position, {"result": "infected", "name": found}, tool, objection)


def check_capture(capture: Capture, scanner: Scanner | None) -> list[Finding]:
    """Fixity holds by construction here: bytes that do not match their digest are not sealed."""
    findings = []
    for position, (name, file) in enumerate(files_of(capture)):
        findings += [fixity(position, True), *format_findings(position, name, file)]
        if scanner is not None:
            findings.append(virus_finding(scanner, position, capture.blobs[position].chunks()))
    return findings
