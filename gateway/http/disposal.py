"""What the API and the pages share of disposal."""

from fastapi import Response
from fastapi.responses import StreamingResponse

from gateway.http.caller import Caller
from gateway.http.downloads import download_headers
from repository.disposal.bags import RunExport
from repository.disposal.carrying import carry_out
from repository.disposal.certificates import certificate_of
from repository.disposal.model import Run
from repository.disposal.runs import get_run

_PATIENCE_SECONDS = 5


def begin(caller: Caller, run: Run) -> Run:
    """A short run ends before the reply. A chore goes on with a longer one."""
    return carry_out(caller.repository, run, seconds=_PATIENCE_SECONDS)


def run_bag_response(caller: Caller, run_id: str) -> StreamingResponse:
    export = RunExport(caller.repository, caller.actor, run_id)
    headers = download_headers(f"{export.name}.zip", "application/zip")
    return StreamingResponse(export.zipped(), headers=headers)


def certificate_response(caller: Caller, run_id: str) -> Response:
    with caller.read() as work:
        name = f"disposal-{get_run(work, run_id).stamp.number}-certificate.json"
        return Response(
            certificate_of(work, run_id), headers=download_headers(name, "application/json")
        )
