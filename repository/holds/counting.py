"""How much is on hold, without reading the holds."""

from sqlalchemy import func, select

from repository.access.rule import sees_folder
from repository.fileplan.tables import folders
from repository.holds.tables import held_folders
from repository.work import Work


def count_held_folders(work: Work) -> int:
    """Those that the actor sees, each once however many holds it is under."""
    is_held = folders.c.number.in_(select(held_folders.c.folder_number))
    query = (
        select(func.count()).select_from(folders).where(is_held, sees_folder(work.actor, folders))
    )
    return work.db.scalar(query) or 0
