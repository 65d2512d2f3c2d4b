"""The secret that a source's connector keeps between runs, such as its tokens."""

from sqlalchemy import delete, insert, select

from repository.errors import Damaged
from repository.sources.ledger_tables import source_memories
from repository.sources.registry import Source, SourceChanged
from repository.sources.tables import sources
from repository.work import Permission, Work


def _label(source: Source) -> str:
    return f"memory of {source.stamp.id} for {source.url}"


def memory_of(work: Work, source: Source) -> str | None:
    """What was saved under another URL does not open, so tokens cannot be drawn elsewhere."""
    work.require(Permission.MANAGE_SOURCES)
    query = select(source_memories.c.wrapped).filter_by(source_number=source.stamp.number)
    wrapped = work.db.scalar(query)
    try:
        return None if wrapped is None else work.secret.unwrap(wrapped, _label(source)).decode()
    except Damaged:
        return None


def save_memory(work: Work, source: Source, text: str) -> None:
    work.require(Permission.MANAGE_SOURCES)
    if work.db.scalar(select(sources.c.url).filter_by(number=source.stamp.number)) != source.url:
        raise SourceChanged(f"{source.name} was changed or removed meanwhile.")
    number, wrapped = source.stamp.number, work.secret.wrap(text.encode(), _label(source))
    work.db.execute(delete(source_memories).filter_by(source_number=number))
    work.db.execute(insert(source_memories).values(source_number=number, wrapped=wrapped))
