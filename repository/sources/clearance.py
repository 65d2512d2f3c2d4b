"""Whoever can redirect or look into a source can learn what it holds, so must be cleared for it."""

from repository.access.markings import get_markings
from repository.errors import Forbidden
from repository.fileplan.folders import Folder, folders_where
from repository.fileplan.tables import folders
from repository.sources.registry import Source, get_source
from repository.storage.schema import in_groups
from repository.work import Work


def folders_by_id(work: Work, folder_ids: set[str]) -> dict[str, Folder]:
    """Those of them that the actor sees."""
    return {
        folder.stamp.id: folder
        for group in in_groups(folder_ids)
        for folder in folders_where(work, folders.c.id.in_(group))
    }


def is_cleared_for(work: Work, source: Source) -> bool:
    """Whether the actor sees each folder that it files into, and may apply each of its markings."""
    if work.actor.sees_everything:
        return True
    wanted, allowed = source.directions.folder_ids, get_markings(work).open_to(work.actor)
    return (
        (source.folder is not None or source.folder_number is None)
        and len(folders_by_id(work, wanted)) == len(wanted)
        and all(rule.marking in allowed for rule in source.directions.rules if rule.marking)
    )


def cleared_source(work: Work, name: str) -> Source:
    source = get_source(work, name)
    if not is_cleared_for(work, source):
        raise Forbidden(
            f"{source.name} files or marks things above your clearance. "
            "Ask somebody who is cleared, or use the command line."
        )
    return source
