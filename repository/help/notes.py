"""An administrator's own words on a topic of the help, which every user can read."""

from sqlalchemy import delete, insert, select

from repository.errors import Forbidden, Invalid
from repository.help.tables import help_notes
from repository.text import one_line
from repository.work import Event, Permission, Work

WRITING = Permission.MANAGE_USERS
LONGEST = 5000


def get_note(work: Work, topic: str) -> str:
    return work.db.scalar(select(help_notes.c.text).filter_by(topic=topic)) or ""


def set_note(work: Work, topic: str, text: str) -> None:
    """Each line is a paragraph of plain text. An empty note removes the one there was."""
    if not work.actor.may(WRITING):
        raise Forbidden("You are not allowed to add to the help.")
    after = "\n".join(filter(None, (one_line(line).strip() for line in text.splitlines())))
    if len(after) > LONGEST:
        too_long = f"A note can have {LONGEST:,} characters at most; this has {len(after):,}."
        raise Invalid(too_long, field="note")
    if after != (before := get_note(work, topic)):
        work.db.execute(delete(help_notes).filter_by(topic=topic))
        if after:
            work.db.execute(insert(help_notes).values(topic=topic, text=after))
        work.record(Event.HELP_CHANGED, topic=topic, before={"note": before}, after={"note": after})
