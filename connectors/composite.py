"""Several files as one item. Its original is a package that the same files always give again."""

import stat
import tempfile
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import partial
from pathlib import PurePosixPath

from connectors.formats import Found, Limits, media_types, read_capture
from connectors.formats.reading import MOST_HELD, NOT_UNPACKED
from repository.capture import Capture, Component, ComponentRole, Derivation, Text
from repository.errors import Invalid
from repository.signed import Signed
from repository.storage.blob import Blob
from repository.storage.content import ContentStore
from repository.storage.files import disk_errors
from repository.text import name_key

#: Stored packages are known by these words, so they never change.
PACKAGE = Derivation("It is a package of the files that were sent together.")

_LARGEST_WITHOUT_ZIP64 = (1 << 31) - 1
_MOST_WARNINGS = 50


@contextmanager
def read_together(files: Sequence[Found], limits: Limits) -> Iterator[Capture]:
    """One capture with a component for each file, in order. Its blobs last as long as the block."""
    named = list(_distinctly_named(files))
    with ExitStack() as stack:
        with disk_errors("make a package of the files"):
            file = stack.enter_context(tempfile.NamedTemporaryFile())
            with zipfile.ZipFile(file, "w") as archive:
                for each in named:
                    _pack(archive, each)
            file.flush()
        yield _assembled(Blob.from_file(file.name), named, limits)


@contextmanager
def read_stored(content: ContentStore, found: Found, limits: Limits) -> Iterator[Capture]:
    """Read bytes that were captured before, a package in the way that it was read then."""
    if found.derived != PACKAGE:
        yield read_capture(found, limits)
        return
    with ExitStack() as stack:
        files = []
        with found.blob.open() as file, zipfile.ZipFile(file) as archive:
            for entry in archive.infolist():
                with archive.open(entry) as member:
                    chunks = iter(partial(member.read, 1 << 20), b"")
                    blob = stack.enter_context(content.as_blob(chunks, entry.file_size))
                files.append(Found(blob, entry.filename))
        yield _assembled(found.blob, files, limits)


def _distinctly_named(files: Sequence[Found]) -> Iterator[Found]:
    """So that the package unpacks to as many files on any file system."""
    taken: set[str] = set()
    for position, each in enumerate(files, 1):
        name = each.name if each.name.strip(". ") else f"file-{position}"
        path, count = PurePosixPath(name), 1
        while name_key(name) in taken:
            count += 1
            name = f"{path.stem} ({count}){path.suffix}"
        if each.blob.size == 0:
            raise Invalid(f"The file {name} is empty.")
        taken.add(name_key(name))
        yield replace(each, name=name)


def _pack(archive: zipfile.ZipFile, found: Found) -> None:
    """Nothing may depend on the clock, the platform or a compressor's version."""
    entry = zipfile.ZipInfo(found.name, (1980, 1, 1, 0, 0, 0))
    entry.create_system, entry.external_attr = 3, (stat.S_IFREG | 0o644) << 16
    with archive.open(entry, "w", force_zip64=found.blob.size > _LARGEST_WITHOUT_ZIP64) as member:
        for chunk in found.blob.chunks():
            member.write(chunk)


def _assembled(package: Blob, files: Sequence[Found], limits: Limits) -> Capture:
    """The files are not read out of the package: an archive's limits could leave one behind."""
    components: list[Component] = []
    blobs, scans, warnings = [package], [], []
    signed: list[Signed] = []
    text, held = "", 0
    for found in files:
        read = read_capture(found, limits)
        if not components:
            title, author, dated = read.title, read.author, read.dated
        inner = sum(blob.size for blob in read.blobs[1:])
        if read.components and (
            held + inner > 2 * MOST_HELD or len(blobs) + len(read.blobs) > limits.parts
        ):
            too_much = (f"{NOT_UNPACKED}: the files hold too much between them.",)
            own_scan = tuple(each for each in read.scans if each == 0)
            read = replace(
                read, components=(), blobs=read.blobs[:1], scans=own_scan, warnings=too_much
            )
        else:
            held += inner
        scans += [len(blobs) + position for position in read.scans]
        kept = (each for each in read.signed if each.component < len(read.blobs))
        signed += [replace(each, component=len(blobs) + each.component) for each in kept]
        blobs += read.blobs
        components.append(_component(read))
        warnings += [f"{found.name}: {warning}" for warning in read.warnings]
        text = f"{text}\n\n{_words(read)}".strip()[: limits.text_characters + 1]
    if len(text) > limits.text_characters:
        limit = limits.text_characters
        warnings.insert(0, f"Only the first {limit:,} characters of the text can be searched.")
    return Capture(
        title=title,
        author=author,
        dated=dated,
        filename=f"{PurePosixPath(files[0].name).stem}.zip",
        media_type=media_types.ZIP,
        size=package.size,
        sha256=package.sha256,
        warnings=tuple(warnings[:_MOST_WARNINGS]),
        components=tuple(components),
        derived=PACKAGE,
        text=Text(of_components=text[: limits.text_characters]),
        blobs=tuple(blobs),
        scans=tuple(scans),
        signed=tuple(signed),
    )


def _component(read: Capture) -> Component:
    return Component(
        name=read.filename,
        role=ComponentRole.ATTACHMENT,
        media_type=read.media_type,
        size=read.size,
        sha256=read.sha256,
        encrypted=read.encrypted,
        message=read.message,
        properties=read.properties,
        components=read.components,
    )


def _words(read: Capture) -> str:
    message = read.message
    people = (message.subject, message.sender, *message.recipients) if message else ()
    return "\n".join(map(str, filter(None, (*people, read.text))))
