"""What has come into one folder since a link was saved, page by page."""

from collections.abc import Iterator

from connectors.graph.mailbox import Mailbox, members, segment
from connectors.graph.session import GraphError

_PAGE = {"Prefer": "odata.maxpagesize=100"}


def changes(mailbox: Mailbox, folder_id: str, saved: str | None) -> Iterator[tuple[list[str], str]]:
    """Each page's message ids, with the link to go on from once they are accounted for.

    Ids can repeat. If Graph no longer knows a link, the folder is listed from its start.
    """
    # A $filter would silently cap the listing at 5,000, and entries may lack what is selected.
    start = f"/mailFolders/{segment(folder_id)}/messages/delta?$select=parentFolderId"
    link = saved if saved and mailbox.session.is_own(saved) else start
    may_restart = True
    while True:
        try:
            page = mailbox.send("GET", link, headers=_PAGE).json()
        except GraphError as error:
            if link == start or not may_restart or not _is_expired(error):
                raise
            link, may_restart = start, False
            continue
        ids = [each["id"] for each in members(page) if "@removed" not in each]
        following = page.get("@odata.nextLink")
        onward = following or page.get("@odata.deltaLink")
        if not isinstance(onward, str) or following == link:
            raise GraphError("Microsoft Graph sent a page that leads nowhere.")
        yield list(dict.fromkeys(ids)), onward
        if not following:
            return
        link = following


def _is_expired(error: GraphError) -> bool:
    """Starting again loses nothing, so any link that is itself refused counts."""
    return error.status in (400, 404, 410) or error.code == "syncstatenotfound"
