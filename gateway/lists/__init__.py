"""The lists that can be exported as spreadsheets, by the page, the API and the command alike.

Each module offers `LISTS`: by a list's name, a function that takes a unit of work and the list's
filters as keyword arguments of text, and returns a `Listing`.
"""

from collections.abc import Callable, Mapping
from functools import cache
from inspect import Parameter, signature

from connectors.sheets.listing import Listing
from gateway.discovery import offered_by
from repository.errors import Invalid, NotFound
from repository.text import one_line
from repository.work import Work


@cache
def known_lists() -> dict[str, Callable[..., Listing]]:
    offered = offered_by(__name__, "LISTS")
    return dict(sorted(entry for lists in offered for entry in lists.items()))


def listing_of(work: Work, name: str, filters: Mapping[str, str]) -> Listing:
    """A filter that the list does not know is refused, or too much would be exported."""
    if (build := known_lists().get(name)) is None:
        raise NotFound(f"There is no such list. There are: {', '.join(known_lists())}.")
    first, *taken = signature(build).parameters.values()
    named = [each for each in taken if each.kind is not Parameter.VAR_KEYWORD]
    names = [each.name for each in named]
    for given in filters:
        if given == first.name or (given not in names and len(named) == len(taken)):
            offer = f"It has: {', '.join(names)}." if names else "It has none."
            raise Invalid(f"The list {name} has no filter '{one_line(given)[:40]}'. {offer}")
    for each in named:
        if each.default is Parameter.empty and each.name not in filters:
            raise Invalid(f"The list {name} needs the filter {each.name}.")
    return build(work, **filters)
