"""Any list, as a spreadsheet."""

from fastapi import Request, Response

from connectors.sheets import Format
from gateway.api.routing import api_router
from gateway.http.caller import Calling
from gateway.http.sheets import GIVES_A_SHEET, list_response
from gateway.lists import listing_of

router = api_router("Lists")


@router.get("/lists/{list_name}", **GIVES_A_SHEET)
def export_list(
    request: Request, caller: Calling, list_name: str, format: Format = Format.CSV
) -> Response:
    """All that the caller sees of a list. The other query parameters are the list's filters."""
    filters = {name: value for name, value in request.query_params.items() if name != "format"}
    return list_response(caller, format, lambda work: listing_of(work, list_name, filters))
