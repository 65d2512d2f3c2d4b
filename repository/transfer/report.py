"""What an export or an import did, and all that it did not."""

from dataclasses import dataclass, field

from repository.sources.counts import Counts
from repository.text import one_line
from repository.transfer.model import Id, Omission


@dataclass(slots=True)
class ExportReport:
    bag_id: str
    #: The name of the actor, if the bag holds only what they may see.
    limited_to: str | None
    #: The ids of the folders whose metadata went out.
    folders: set[str] = field(default_factory=set)
    #: The ids of the records that went out whole and sound.
    records: set[str] = field(default_factory=set)
    #: What should have gone out, and did not.
    omissions: list[Omission] = field(default_factory=list)
    #: Documents that are kept in the folders. They are not records, so they stay behind.
    documents: list[Omission] = field(default_factory=list)
    #: The files of exported records that got no watermarked copy, though they were asked for.
    unmarked: list[Omission] = field(default_factory=list)
    #: The digest of the signed tag manifest, which stands for the whole bag.
    sha256: str = ""

    def __str__(self) -> str:
        lines = [
            f"Bag: {self.bag_id}",
            f"Folders exported: {len(self.folders):,}",
            f"Records exported: {len(self.records):,}",
            f"Failed: {len(self.omissions):,}",
        ]
        if self.limited_to:
            lines.append(f"It holds only what {self.limited_to} is allowed to see.")
        for each in (*self.omissions, *self.documents):
            lines.append(f"Not exported: {each.title} ({each.object_id}): {each.reason}")
        for each in self.unmarked:
            lines.append(f"Not watermarked: {each.title} ({each.object_id}): {each.reason}")
        return "".join(f"{one_line(line)}\n" for line in lines)


@dataclass(slots=True)
class ImportReport:
    bag_id: str
    signed_by: str
    #: Of records.
    counts: Counts = field(default_factory=Counts)
    classes: int = 0
    folders: int = 0
    #: Each record that was excluded or failed.
    omissions: list[Omission] = field(default_factory=list)
    #: What had to be added or changed to make room for it all, each said once.
    notes: dict[str, None] = field(default_factory=dict)

    def note(self, sentence: str) -> None:
        self.notes[sentence] = None

    def leave_out(self, record_id: str, title: str, reason: str, *, failed: bool) -> None:
        self.counts += Counts(failed=1) if failed else Counts(excluded=1)
        self.omissions.append(Omission(Id(record_id), title, reason))
