"""The schemes, and how each names its classes and folders."""

from typing import Annotated, Any

from fastapi import Form, Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.forms import CORRECTABLE
from gateway.web.menu import Area, MenuEntry
from gateway.web.plan_forms import Typed
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.fileplan.configuring import amend_scheme, create_scheme
from repository.fileplan.naming import SEPARATORS, Style
from repository.fileplan.schemes import list_schemes
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.FILE_PLAN,
        "Schemes and numbering",
        "/schemes",
        "The classification schemes, and the names and codes that each uses.",
        Permission.CONFIGURE_PLAN,
    )
]


@router.get("/schemes")
def schemes_page(request: Request, caller: Calling) -> Response:
    return _page(request, caller, 200)


def _page(request: Request, caller: Caller, status: int, **more: Any) -> Response:
    with caller.read() as work:
        work.require(Permission.CONFIGURE_PLAN)
        schemes = list_schemes(work)
    separators = {each: f"As in 01{each}02" for each in SEPARATORS}
    return render(request, "schemes.html", status, schemes=schemes, separators=separators, **more)


@router.post("/schemes")
def save_scheme(
    request: Request, caller: Calling, typed: Typed, style: Annotated[Style, Form()] = Style.NAMES
) -> Response:
    patterns = typed.get("class_patterns", "").splitlines()
    naming: dict[str, Any] = {
        "style": style,
        "separator": typed.get("separator", SEPARATORS[0]),
        "class_patterns": tuple(filter(None, map(str.strip, patterns))),
        "folder_pattern": typed.get("folder_pattern", "").strip() or None,
    }
    try:
        with caller.write() as work:
            if typed.get("scheme"):
                scheme = amend_scheme(work, typed["scheme"], typed.get("name"), **naming)
            else:
                scheme = create_scheme(work, typed.get("name", ""), **naming)
    except CORRECTABLE as error:
        return _page(request, caller, failure_of(error).status, error=error, typed=typed)
    return redirect(request, "/schemes", f"{scheme.name} is saved.")
