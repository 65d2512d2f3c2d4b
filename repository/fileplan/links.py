"""See-also links. A link joins two folders both ways, and shows only to those who see both."""

from sqlalchemy import delete, insert, select

from repository.errors import Invalid
from repository.fileplan.folders import Folder, folders_where, get_folder
from repository.fileplan.tables import folder_links, folders
from repository.work import Event, Permission, Work


def linked_folders(work: Work, folder: Folder) -> list[Folder]:
    first, second, number = *folder_links.c, folder.stamp.number
    others = select(second).where(first == number).union(select(first).where(second == number))
    return folders_where(work, folders.c.number.in_(others))


def set_link(work: Work, folder_id: str, other_id: str, linked: bool) -> Folder:
    """Returns the other folder. Repeating the call changes nothing."""
    folder = get_folder(work, folder_id, permission=Permission.AMEND_FOLDER)
    other = get_folder(work, other_id)
    if folder == other:
        raise Invalid("A folder cannot be linked to itself.")
    first, second = sorted((folder.stamp.number, other.stamp.number))
    pair = {"first_number": first, "second_number": second}
    if linked != bool(work.db.execute(select(folder_links).filter_by(**pair)).first()):
        adding, removing = insert(folder_links).values(pair), delete(folder_links).filter_by(**pair)
        work.db.execute(adding if linked else removing)
        for one, two in ((folder, other), (other, folder)):
            work.record(Event.FOLDER_LINKED if linked else Event.FOLDER_UNLINKED, one, folder=two)
    return other
