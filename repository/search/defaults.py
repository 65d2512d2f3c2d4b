"""How the search page starts out for everybody. The API and the command never change theirs."""

from dataclasses import asdict, dataclass

from sqlalchemy import delete, insert, select

from repository.errors import Forbidden, Invalid
from repository.metadata.catalogue import Catalogue
from repository.metadata.spelling import quoted
from repository.search.choices import Kind, Order
from repository.search.saved import SHARING
from repository.search.tables import search_defaults
from repository.work import Event, Work

#: The filters that the page can offer, by key.
FILTERS = {
    "date": "Dates",
    "from": "From",
    "to": "To",
    "title": "Title",
    "content": "Content",
    "folder": "Folder or class",
    "filename": "File name",
    "is": "State",
    "has": "With attachments",
}


@dataclass(frozen=True, slots=True)
class Defaults:
    kind: Kind = Kind.ITEMS
    order: Order = Order.RELEVANCE
    page_size: int = 50
    snippets: bool = True
    #: Keys of `FILTERS`, or of fields with `field.` before them.
    filters: tuple[str, ...] = ("date", "from", "folder", "is", "has")


def filters_offered(work: Work) -> dict[str, str]:
    """The name of every filter that can be chosen, by key."""
    fields = Catalogue(work).fields.values()
    return FILTERS | {f"field.{each.key}": each.name for each in fields if not each.retired}


def get_defaults(work: Work) -> Defaults:
    stored = work.db.scalar(select(search_defaults.c.value).filter_by(name="page"))
    if stored is None:
        return Defaults()
    typed = {"kind": Kind(stored["kind"]), "order": Order(stored["order"])}
    return Defaults(**stored | typed | {"filters": tuple(stored["filters"])})


def set_defaults(work: Work, after: Defaults) -> Defaults:
    if not work.actor.may(SHARING):
        raise Forbidden("You are not allowed to change how search starts out for everybody.")
    if not 1 <= after.page_size <= 200:
        raise Invalid("A page can have from 1 to 200 results.")
    if unknown := sorted(set(after.filters) - filters_offered(work).keys()):
        raise Invalid(f"There is no filter {quoted(unknown[0])}.")
    if after != (before := get_defaults(work)):
        work.db.execute(delete(search_defaults))
        work.db.execute(insert(search_defaults), {"name": "page", "value": asdict(after)})
        work.record(
            Event.REPOSITORY_CONFIGURED, policy="search", before=asdict(before), after=asdict(after)
        )
    return after
