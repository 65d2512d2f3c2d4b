"""Makes a publication's files one by one. No transaction is open while they are being taken."""

from collections.abc import Callable, Iterator
from importlib.resources import files
from pathlib import Path

from connectors.formats import Limits
from connectors.viewing.viewer import Viewer
from gateway.publishing.contents import content_files, original_file
from gateway.publishing.pages import page_of
from repository.publishing import model
from repository.publishing.choices import Choices
from repository.publishing.describing import Describer
from repository.publishing.scope import scope_of
from repository.transfer import packing, schema
from repository.transfer.bagging import BagFile
from repository.transfer.markup import to_xml
from repository.work import Actor, Store


class Publisher:
    """Making one checks the choices, the actor's rights and the confirmation.

    A publication is whole or it fails: nobody should have to wonder what is missing from one.
    """

    def __init__(
        self, store: Store, actor: Actor, limits: Limits, choices: Choices, confirmed: bool
    ) -> None:
        self._store, self._actor, self._limits = store, actor, limits
        with store.read(actor) as work:
            self.scope = scope_of(work, choices)
            self.scope.require_confirmed(confirmed)
            self._describer = Describer(work, self.scope)
        self.id, self.at = self._describer.id, self._describer.at
        self.name = f"publication-{self.at:%Y%m%d}-{self.id[-8:]}"
        #: A sentence for each file that could not be shown in full. It grows as files are made.
        self.notes: list[str] = []

    def zipped(self) -> Iterator[bytes]:
        return packing.zipped(self.files(), self.name, self.at)

    def save(self, destination: Path, progress: Callable[[int], None] = lambda _: None) -> None:
        """Write a directory, or a `.zip` file. A failure leaves nothing."""
        with packing.claimed(destination):
            packing.save(self.files(progress), destination, self.name, self.at)

    def files(self, progress: Callable[[int], None] = lambda _: None) -> Iterator[BagFile]:
        describer, pages = self._describer, self.scope.pages
        for number in sorted(pages["item"]):
            yield from self._record(number)
            progress(1)
        for kind in ("folder", "class"):
            for number in sorted(pages[kind]):
                with self._store.read(self._actor) as work:
                    described = describer.of_place(work, kind, number)
                yield from self._document(model.path_of(kind, described.id), described)
        with self._store.read(self._actor) as work:
            index = describer.index(work)
        yield from self._document("index", index)
        style = files(__package__).joinpath("templates", "style.css").read_bytes()
        yield BagFile.holding("style.css", style)
        yield BagFile.holding(model.SCHEMA, schema.drawn(model.DOCUMENTS, model.NAMESPACE).encode())

    def _record(self, number: int) -> Iterator[BagFile]:
        with self._store.read(self._actor) as work:
            item, common = self._describer.of_record(work, number)
            chunks = work.stream_content(item.sha256)
        path, choices, original = model.path_of("item", item.stamp.id), self.scope.choices, None
        if choices.originals and not item.is_marker:
            yield (original := original_file(item, chunks, path, self.at))
        viewer = Viewer(self._store, self._actor, self._limits, item.stamp.id)
        contents = yield from content_files(viewer, choices, path)
        self.notes += (f"{item.title}: {c.name}: {note}" for c in contents for note in c.notes)
        record = model.Record(
            **common,
            sha256=item.digest,
            contents=contents,
            original=original.path if original else None,
        )
        yield from self._document(path, record)

    def _document(self, path: str, document: object) -> Iterator[BagFile]:
        yield BagFile.holding(f"{path}.xml", to_xml(document, model.NAMESPACE))
        page = page_of(document, path, self.scope.choices.title, self.scope.lowest_marking, self.at)
        yield BagFile.holding(f"{path}.html", page.encode(errors="replace"))
