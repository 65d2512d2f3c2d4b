"""The help's topics, and the organisation's own notes on them."""

from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.views.base import View
from gateway.web.help_texts import topic_named, topics
from repository.help.notes import get_note, set_note

router = api_router("Help")


class HelpTopicView(View):
    key: str
    title: str
    paragraphs: list[str]
    note: str


class HelpNote(Body):
    note: str


@router.get("/help")
def list_help_topics(caller: Calling) -> list[HelpTopicView]:
    with caller.read() as work:
        return [HelpTopicView.of(each, note=get_note(work, key)) for key, each in topics().items()]


@router.put("/help/{topic}/note")
def set_help_note(caller: Calling, topic: str, body: HelpNote) -> HelpTopicView:
    """Each line is a paragraph of plain text. An empty note removes the one there was."""
    found = topic_named(topic)
    with caller.write() as work:
        set_note(work, found.key, body.note)
        return HelpTopicView.of(found, note=get_note(work, found.key))
