"""The help for each page, with what an administrator has added to it, and the glossary."""

from typing import Any

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.web.forms import Field
from gateway.web.help_texts import glossary, topic_named, topics
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.errors import Invalid
from repository.help import notes

router = page_router()


@router.get("/help")
def contents_page(request: Request) -> Response:
    return render(request, "help.html", topics=topics().values(), glossary=glossary())


def _page(request: Request, caller: Caller, key: str, status: int = 200, **more: Any) -> Response:
    topic = topic_named(key)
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
            notes.set_note(work, topic_named(topic).key, note)
    except Invalid as error:
        return _page(request, caller, topic, 422, error=error, typed={"note": note})
    return redirect(request, f"/help/{topic}", "The help is saved.")
