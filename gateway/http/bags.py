"""A bag as a download."""

from fastapi.responses import StreamingResponse

from gateway.http.downloads import download_headers
from repository.transfer.exporting import Export


def bag_response(export: Export) -> StreamingResponse:
    """It is made as it is sent, so its length is not known."""
    headers = download_headers(f"{export.name}.zip", "application/zip")
    return StreamingResponse(export.zipped(), headers=headers)
