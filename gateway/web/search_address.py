"""The search that an address of the search page stands for."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from gateway.web.search_form import Asked
from repository.errors import Invalid
from repository.search.choices import Kind, Order
from repository.search.defaults import Defaults, filters_offered, get_defaults
from repository.search.parameters import values_among
from repository.search.results import Search
from repository.search.saved import SavedSearch, get_saved
from repository.work import Work


class Addressed(NamedTuple):
    asked: Asked
    wanted: Search
    order: Order
    saved: SavedSearch | None
    defaults: Defaults


def search_at(work: Work, fields: Mapping[str, str]) -> Addressed:
    try:
        kind = Kind(fields["kind"]) if fields.get("kind") else None
        order = Order(fields["order"]) if fields.get("order") else None
    except ValueError as error:
        raise Invalid("The address names a kind or an order that search does not have.") from error
    defaults, names = get_defaults(work), filters_offered(work)
    offered = {key: names[key] for key in names if key in defaults.filters or fields.get(key)}
    asked = Asked(fields, offered)
    wanted, saved = Search(fields.get("q", ""), kind or defaults.kind), None
    if fields.get("saved"):
        saved = get_saved(work, fields["saved"])
        wanted = Search(saved.query, kind or saved.kind, values_among(fields))
    wanted = replace(wanted, filters=tuple(asked.filters()))
    order = order or (saved.order if saved else defaults.order)
    return Addressed(asked, wanted, order, saved, defaults)
