"""The rules that a new or changed title must meet at its place."""

from repository.errors import Invalid
from repository.fileplan.naming import Style
from repository.fileplan.paths import AFTER_SCHEME, checked_title
from repository.fileplan.patterns import TitlePattern
from repository.fileplan.plan_class import Place
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Level
from repository.metadata.titles import check_title


def title_at(catalogue: Catalogue, place: Place, level: Level, typed: str, code: str | None) -> str:
    """The title to store. Where only codes are used, the code stands in for one left out."""
    if code and place.scheme.naming.style is Style.CODES and typed.strip() in ("", code):
        return code
    title = checked_title(typed)
    if place.parent and place.parent.title_pattern:
        TitlePattern(place.parent.title_pattern).check(title)
    require_fit_for(place, title)
    check_title(catalogue, level, title, place.parent.title if place.parent else None)
    return title


def require_fit_for(place: Place, title: str) -> None:
    if place.parent is None and AFTER_SCHEME in title:
        raise Invalid(f"There is no scheme called {title.partition(AFTER_SCHEME)[0]}.")


def title_after(title: str, old_code: str | None, code: str | None) -> str:
    """A title that only stands in for a code changes with it."""
    return code if code and title == old_code else title
