"""Lists of classes and folders."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from connectors.sheets import Value
from connectors.sheets.listing import Listing
from gateway.lists.items import AT_ONCE, field_cell
from repository.fileplan.classes import get_class, list_classes
from repository.fileplan.folders import Folder, list_folders
from repository.fileplan.plan_class import PlanClass
from repository.fileplan.schemes import get_scheme
from repository.metadata.built_in import name_beside
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Level
from repository.metadata.values import values_of
from repository.text import name_key
from repository.work import Work

_OWN_COLUMNS = {Level.FOLDER: ("Open", "Opened (UTC)", "Closed (UTC)"), Level.CLASS: ("Active",)}
# Scripts read columns by place and by heading, so these come last, and give way to a field's name.
_LAST_COLUMNS = {Level.FOLDER: ("Medium", "Kept at"), Level.CLASS: ()}


def _own_cells(place: Folder | PlanClass) -> list[Value]:
    if isinstance(place, Folder):
        return [not place.is_closed, place.opened_at, place.closed_at]
    return [place.is_active]


def _last_cells(place: Folder | PlanClass) -> list[Value]:
    return [place.medium.value, place.location] if isinstance(place, Folder) else []


def place_listing(
    work: Work,
    level: Level,
    batches: Iterable[Sequence[Folder | PlanClass]],
    filters: Mapping[str, str],
    about: PlanClass | None = None,
) -> Listing:
    fields = Catalogue(work).fields_at(level)

    def rows() -> Iterator[list[Value]]:
        for batch in batches:
            held = values_of(work, [each.stamp.number for each in batch])
            for each in batch:
                yield [
                    *(each.title, each.path, each.reference, each.marking),
                    *_own_cells(each),
                    *(each.stamp.number, each.stamp.id),
                    *(field_cell(field, held[each.stamp.number]) for field in fields),
                    *_last_cells(each),
                ]

    header = ["Title", "Path", "Reference", "Marking", *_OWN_COLUMNS[level], "Number", "Identifier"]
    header += [each.name for each in fields]
    taken = set(map(name_key, header))
    header += [name_beside(name, taken) for name in _LAST_COLUMNS[level]]
    return Listing(level.plural.capitalize(), header, rows(), filters, about)


def folders(work: Work, class_id: str = "", words: str = "") -> Listing:
    under = get_class(work, class_id) if class_id else None

    def batches() -> Iterator[list[Folder]]:
        last = None
        while found := list_folders(work, under=under, containing=words, after=last, limit=AT_ONCE):
            yield found
            last = found[-1]

    filters = {"class": under.title if under else "", "query": words}
    return place_listing(work, Level.FOLDER, batches(), filters, under)


def classes(work: Work, class_id: str = "", scheme: str = "") -> Listing:
    under, within = get_class(work, class_id) if class_id else None, get_scheme(work, scheme)
    filters = {"class": under.title} if under else {"scheme": within.name}
    found = list_classes(work, under, scheme=within)
    return place_listing(work, Level.CLASS, [found], filters, under)


LISTS = {"folders": folders, "classes": classes}
