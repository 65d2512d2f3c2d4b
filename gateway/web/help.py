"""The help for each page, with what an administrator has added to it, and the glossary."""

from typing import Any

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.web.forms import Field
from gateway.web.help_texts import Topic, glossary, topics
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.errors import Invalid, NotFound
from repository.help import notes

router = page_router()


@router.get("/help")
def contents_page(request: Request) -> Response:
    return render(request, "help.html", topics=topics().values(), glossary=glossary())


def _topic(key: str) -> Topic:
    if key not in topics():
        raise NotFound("The help has no such topic.")
    return topics()[key]


def _page(request: Request, caller: Caller, key: str, status: int = 200, **more: Any) -> Response:
    topic = _topic(key)
    with caller.read() as work:
        more |= {"note": notes.get_note(work, key), "may_write": work.actor.may(notes.WRITING)}
    return render(request, "help_topic.html", status, topic=topic, glossary=glossary(), **more)


@router.get("/help/{topic}")
def topic_page(request: Request, caller: Calling, topic: str) -> Response:
    return _page(request, caller, topic)


@router.post("/help/{topic}")
def save_note(request: Request, caller: Calling, topic: str, note: Field = "") -> Response:
    try:
        with caller.write() as work:
            notes.set_note(work, _topic(topic).key, note)
    except Invalid as error:
        return _page(request, caller, topic, 422, error=error, typed={"note": note})
    return redirect(request, f"/help/{topic}", "The help is saved.")
