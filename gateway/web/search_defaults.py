"""The page that sets how search starts out for everybody."""

from typing import Annotated

from fastapi import Form, Request, Response

from gateway.http.caller import Calling
from gateway.web.forms import Field
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.search.choices import Kind, Order
from repository.search.defaults import Defaults, filters_offered, get_defaults, set_defaults
from repository.search.saved import SHARING

router = page_router()

_ADDRESS = "/search-defaults"
_ABOUT = "The order, filters and page size that everybody starts with."
MANAGE = [MenuEntry(Area.FILE_PLAN, "Search defaults", _ADDRESS, _ABOUT, SHARING)]


@router.get(_ADDRESS)
def defaults_page(request: Request, caller: Calling) -> Response:
    with caller.read() as work:
        work.require(SHARING)
        chosen, offered = get_defaults(work), filters_offered(work)
    return render(request, "search-defaults.html", chosen=chosen, offered=offered)


@router.post(_ADDRESS)
def change_defaults(
    request: Request,
    caller: Calling,
    *,
    kind: Annotated[Kind, Form()],
    order: Annotated[Order, Form()],
    page_size: Annotated[int, Form()],
    filters: Annotated[list[str] | None, Form()] = None,
    snippets: Field = "",
) -> Response:
    with caller.write() as work:
        set_defaults(work, Defaults(kind, order, page_size, bool(snippets), tuple(filters or ())))
    return redirect(request, _ADDRESS, "The defaults have been saved.")
