"""Where the export buttons of lists lead."""

from fastapi import Request, Response

from connectors.sheets import Format
from gateway.http.caller import Calling
from gateway.http.sheets import list_response
from gateway.lists import listing_of
from gateway.web.routing import page_router

router = page_router()


@router.get("/lists/{list_name}.{form}")
def export(request: Request, caller: Calling, list_name: str, form: Format) -> Response:
    filters = dict(request.query_params)
    return list_response(caller, form, lambda work: listing_of(work, list_name, filters))
