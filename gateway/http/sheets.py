"""Sheets that are uploaded or downloaded."""

from fastapi import Response, UploadFile

from connectors.sheets import Format
from connectors.sheets.reading import LARGEST_FILE


def sheet_bytes(upload: UploadFile) -> bytes:
    """Of one that is too large, just enough for the reader to say so."""
    return upload.file.read(LARGEST_FILE + 1)


def sheet_response(data: bytes, form: Format, name: str) -> Response:
    """`name` is the product's own, in ASCII, and has no extension."""
    disposition = {"Content-Disposition": f'attachment; filename="{name}.{form}"'}
    return Response(data, media_type=form.media_type, headers=disposition)
