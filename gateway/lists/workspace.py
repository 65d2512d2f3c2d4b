"""A directory of the actor's own workspace."""

from connectors.sheets.listing import Listing
from repository.work import Work
from repository.workspace.browsing import list_directory


def workspace(work: Work, path: str = "") -> Listing:
    # The path stays out of the trail: nobody else may know what a workspace holds.
    return Listing.of(
        "Workspace",
        list_directory(work, path),
        {
            "Name": lambda node: node.name,
            "Path": lambda node: node.path,
            "State": lambda node: node.item.state.value if node.item else "directory",
            "Title": lambda node: node.item.title if node.item else None,
            "Marking": lambda node: node.item.marking if node.item else None,
            "Version": lambda node: node.version.ordinal if node.version else None,
            "Size in bytes": lambda node: node.version.size if node.version else None,
            "Modified (UTC)": lambda node: node.modified_at,
            "Identifier": lambda node: node.item.stamp.id if node.item else None,
        },
    )


LISTS = {"workspace": workspace}
