"""Saved searches. One holds only a query, and finds what the person who runs it may see."""

from collections.abc import Mapping
from dataclasses import dataclass

from sqlalchemy import delete, insert, or_, select

from repository.errors import Conflict, Forbidden, NotFound
from repository.metadata.spelling import quoted
from repository.search.choices import Kind, Order
from repository.search.parameters import check_names, parameters_of
from repository.search.results import Search, check_search
from repository.search.tables import saved_searches
from repository.text import checked_name, name_key, one_line
from repository.work import Event, Permission, Stamp, Work

#: Those who can define what is searched by can also offer searches to everybody.
SHARING = Permission.DEFINE_METADATA


@dataclass(frozen=True, slots=True)
class SavedSearch:
    stamp: Stamp
    name: str
    query: str
    kind: Kind
    order: Order
    shared: bool

    @property
    def label(self) -> str:
        """A name can say as much as a query, and those who read the trail may not be cleared."""
        return self.name if self.shared else "A personal search"

    @property
    def parameters(self) -> list[str]:
        return parameters_of(self.query)

    def given(self, values: Mapping[str, str]) -> Search:
        check_names(self.query, values)
        return Search(self.query, self.kind, values)


def list_saved(work: Work) -> list[SavedSearch]:
    """The actor's own, and then those that everybody has, each in the order of their names."""
    owner = saved_searches.c.owner_number
    query = select(saved_searches).where(or_(owner.is_(None), owner == work.actor.user_number))
    found = (
        SavedSearch(
            Stamp.of(r), r.name, r.query, Kind(r.kind), Order(r.ordering), not r.owner_number
        )
        for r in work.db.execute(query)
    )
    return sorted(found, key=lambda each: (each.shared, name_key(each.name)))


def get_saved(work: Work, id_or_name: str) -> SavedSearch:
    for each in list_saved(work):
        if name_key(id_or_name) in (each.stamp.id, name_key(each.name)):
            return each
    raise NotFound(f"There is no saved search {quoted(id_or_name)}.")


def _require_sharing(work: Work) -> None:
    if not work.actor.may(SHARING):
        raise Forbidden("You are not allowed to change the searches that everybody has.")


def save_search(
    work: Work,
    name: str,
    query: str,
    *,
    kind: Kind = Kind.ITEMS,
    order: Order = Order.CAPTURED,
    shared: bool = False,
) -> SavedSearch:
    """The operator is not a user, so what they save is always shared."""
    name, query = checked_name(name, "A saved search's name", field="name"), one_line(query)
    if shared := shared or work.actor.user_number is None:
        _require_sharing(work)
    check_search(work, Search(query, kind))
    if any((name_key(e.name), e.shared) == (name_key(name), shared) for e in list_saved(work)):
        raise Conflict(f"A search is saved as {quoted(name)} already. Choose another name.")
    saved = SavedSearch(work.new_stamp(), name, query, kind, order, shared)
    owner = None if shared else work.actor.user_number
    row = {"owner_number": owner, "name": name, "query": query, "kind": kind, "ordering": order}
    work.db.execute(insert(saved_searches), saved.stamp.columns() | row)
    work.record(Event.SEARCH_SAVED, saved, shared=shared)
    return saved


def delete_saved(work: Work, id_or_name: str) -> SavedSearch:
    saved = get_saved(work, id_or_name)
    if saved.shared:
        _require_sharing(work)
    work.db.execute(delete(saved_searches).filter_by(number=saved.stamp.number))
    work.record(Event.SEARCH_DELETED, saved)
    return saved
