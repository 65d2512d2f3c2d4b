"""Watermarked PDFs in a bag. They lie beside a record's files, and an import leaves them there."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from repository.transfer import layout, model
from repository.transfer.bagging import BagFile


@dataclass(frozen=True, slots=True)
class Marked:
    """The watermarked copy of one file, or why there is none."""

    source_sha256: str
    name: str
    #: The watermark's.
    text: str
    pdf: bytes | None
    failure: str | None = None


class Watermarker(Protocol):
    def copies_of(self, item_id: str) -> Sequence[Marked]:
        """It is slow, so call it outside any transaction."""


def packed(
    record_id: str, copies: Sequence[Marked]
) -> tuple[tuple[model.Watermarked, ...], list[BagFile]]:
    """What the record's XML says of those that were made, and their files."""
    described, files = [], []
    for ordinal, each in enumerate((each for each in copies if each.pdf), 1):
        stem, pdf = layout.portable_name(each.name).partition(".")[0], each.pdf or b""
        path = layout.record_path(record_id, f"watermarked-{ordinal}-{stem}.pdf")
        file = model.File(hashlib.sha256(pdf).hexdigest(), path)
        described.append(model.Watermarked(each.source_sha256, each.text, file))
        files.append(BagFile.holding(path, pdf))
    return tuple(described), files
