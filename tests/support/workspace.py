"""Saving documents, and reading their versions back."""

import io
import zipfile

from repository.records.downloads import download_version
from repository.workspace import arranging
from tests.support.office import OPERATOR


def archive(word):
    """A file with one component. The same word gives the same bytes."""
    with zipfile.ZipFile(file := io.BytesIO(), "w") as packed:
        packed.writestr(zipfile.ZipInfo(f"{word}.txt"), f"About {word}")
    return file.getvalue()


def save(office, actor, path, content, resume=False, **choices):
    arrival = office.arrival(actor, content, path.rpartition("/")[2], **choices)
    return office.do(actor, arranging.save, path, arrival, resume=resume)


def contents(office, item):
    """The bytes of each version, oldest first."""
    with office.read(OPERATOR) as work:
        downloads = [download_version(work, item.stamp.id, v.ordinal) for v in item.versions]
        return [b"".join(each.chunks) for each in downloads]
