"""What the forms for users, groups, roles and controls have in common."""

import re
from collections.abc import Callable
from typing import Annotated, Any

from fastapi import Form, Request, Response

from gateway.http.caller import Caller
from gateway.http.failures import failure_of
from gateway.web.forms import CORRECTABLE
from gateway.web.rendering import redirect
from repository.errors import Forbidden
from repository.work import Work

Ticked = Annotated[bool, Form()]
#: The values of the ticked boxes that share a name.
Ticks = Annotated[list[str], Form(default_factory=list)]


def names_in(text: str) -> list[str]:
    """Usernames have no spaces, commas or semicolons, so any of those can part them."""
    return re.findall(r"[^\s,;]+(?: \(deleted\))?", text)


def submit(
    request: Request,
    caller: Caller,
    change: Callable[[Work], Any],
    done: tuple[str, str],
    page: Callable[..., Response],
    **typed: Any,
) -> Response:
    """Make the change and go to the address in `done` with its notice, or show `page` again."""
    try:
        with caller.write() as work:
            change(work)
    except (*CORRECTABLE, Forbidden) as error:
        return page(status=failure_of(error).status, error=error, typed=typed)
    return redirect(request, *done)
