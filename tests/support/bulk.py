"""Builds zips, and imports them with a sheet."""

import io
import zipfile

from connectors.bulk.files import files_in_zip
from connectors.bulk.importing import import_sheet
from connectors.bulk.mapping import ColumnMapping
from connectors.formats import Limits
from connectors.preparing import Preparer
from tests.support.office import OPERATOR


def zipped(*names, **contents):
    """Each of `names` holds its own name."""
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in ({name: f"Text of {name}" for name in names} | contents).items():
            archive.writestr(name, content)
    return file.getvalue()


def imported(office, sheet, files, *, dry_run=False, actor=OPERATOR, **mapping):
    if isinstance(files, bytes):
        files = files_in_zip(io.BytesIO(files), "old.zip", office.content, Limits())
    data = sheet.encode() if isinstance(sheet, str) else sheet
    preparer, given = Preparer(office.content, Limits()), ColumnMapping.of(mapping)
    return import_sheet(office, actor, preparer, data, files, given, dry_run=dry_run)


def told(report):
    return [(line.row, line.outcome, " ".join(line.remarks)) for line in report.lines]
