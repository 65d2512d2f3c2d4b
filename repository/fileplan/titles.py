"""The rules that a new or changed title must meet at its place."""

from repository.errors import Invalid
from repository.fileplan.naming import Style
from repository.fileplan.paths import AFTER_SCHEME, checked_title
from repository.fileplan.patterns import TitlePattern
from repository.fileplan.plan_class import Place
from repository.work import Work


def title_at(work: Work, place: Place, typed: str, code: str | None, *, of_class: bool) -> str:
    """The title to store. Where only codes are used, the code stands in for one left out."""
    if not typed.strip() and code and place.scheme.naming.style is Style.CODES:
        return code
    title = checked_title(typed)
    if place.parent and place.parent.title_pattern:
        TitlePattern(place.parent.title_pattern).check(title)
    require_fit_for(place, title)
    return title


def require_fit_for(place: Place, title: str) -> None:
    if place.parent is None and AFTER_SCHEME in title:
        raise Invalid(f"There is no scheme called {title.partition(AFTER_SCHEME)[0]}.")
