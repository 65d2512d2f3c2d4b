"""The paper that is out."""

from connectors.sheets.listing import Listing
from repository.circulation.loans import list_loans
from repository.work import Work


def _listing(title: str, work: Work, *, overdue: bool) -> Listing:
    return Listing.of(
        title,
        list_loans(work, overdue=overdue),
        {
            "Folder": lambda each: each.volume.folder.path,
            "Part": lambda each: each.part,
            "With": lambda each: each.holder,
            "Since": lambda each: each.out_at,
            "Due back": lambda each: each.due_on,
            "Overdue": lambda each: each.is_overdue,
            "Note": lambda each: each.note,
        },
    )


LISTS = {
    "loans": lambda work: _listing("Paper that is out", work, overdue=False),
    "overdue-loans": lambda work: _listing("Paper that is overdue", work, overdue=True),
}
