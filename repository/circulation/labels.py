"""What goes on a label. Anyone who passes a shelf can read it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain

from sqlalchemy import select

from repository.access.markings import get_markings
from repository.access.rule import sees_class
from repository.access.tree import lineage
from repository.circulation.codes import code_of
from repository.circulation.shelves import kept_at
from repository.circulation.volumes import Volume, seen_by, stamp_of
from repository.errors import Invalid
from repository.fileplan.classes import get_class
from repository.fileplan.folders import Folder, folders_where, get_folders
from repository.fileplan.homes import is_placeholder, require_paper
from repository.fileplan.parts import parts_of
from repository.fileplan.plan_class import in_branch
from repository.fileplan.tables import classes, folders
from repository.locations.finding import Location, get_location, locations_where, within
from repository.work import Actor, ActorKind, Event, Work

_MOST = 1000


@dataclass(frozen=True, slots=True)
class Label:
    code: str
    title: str
    #: What it is in: a folder's reference and classes, or the locations around a location.
    context: str = ""
    #: What it is, and how it is marked.
    caption: str = ""


def unguarded(work: Work, among: Iterable[Folder]) -> set[int]:
    """The numbers of those that have no marking and no list, even by way of their classes."""
    anybody = Actor("", ActorKind.USER, markings=frozenset([get_markings(work).lowest]))
    class_of = {each.stamp.number: each.class_number for each in among}
    # A folder can be open where a class that its path names is not.
    hidden = select(classes.c.number).where(~sees_class(anybody, classes)).limit(1)
    is_plain = {
        number: work.db.scalar(hidden.where(classes.c.number.in_(lineage([number])))) is None
        for number in set(class_of.values())
    }
    return seen_by(work, anybody, (folder for folder, above in class_of.items() if is_plain[above]))


def things_to_label(
    work: Work,
    *,
    folder_ids: Sequence[str] = (),
    class_ids: Sequence[str] = (),
    location_ids: Sequence[str] = (),
    part: int | None = None,
    with_parts: bool = False,
    with_contents: bool = False,
) -> list[Volume | Location]:
    """A class stands for its folders that have paper. `part` takes the place of each folder named.

    `with_contents` adds to a location those inside it, and what is kept at them all.
    """
    things: list[Volume | Location] = [Volume(f, part) for f in get_folders(work, folder_ids)]
    for top in (get_class(work, each) for each in class_ids):
        has_paper = folders.c.medium.is_not(None)
        things += map(Volume, folders_where(work, in_branch(top), has_paper))
    for named in (get_location(work, each) for each in location_ids):
        for location in locations_where(work, within(named.path)) if with_contents else [named]:
            kept = kept_at(work, location) if with_contents else []
            things += [location, *(each.volume for each in kept)]
    found = (_and_parts(work, each) if with_parts else [each] for each in things)
    return list(dict.fromkeys(chain.from_iterable(found)))


def _and_parts(work: Work, thing: Volume | Location) -> list[Volume | Location]:
    if isinstance(thing, Location) or thing.part is not None:
        return [thing]
    real = (each for each in parts_of(work, thing.folder) if not is_placeholder(each))
    return [thing, *(Volume(thing.folder, each.ordinal) for each in real)]


def make_labels(
    work: Work, things: Sequence[Volume | Location], *, all_titles: bool = False
) -> list[Label]:
    """Unless `all_titles` is set, a guarded folder's label has no title, class or reference."""
    if not things:
        raise Invalid(
            "There is nothing to label. Only locations and folders with paper have labels."
        )
    if len(things) > _MOST:
        raise Invalid(f"That would be {len(things):,} labels. Print {_MOST:,} at most at once.")
    plain = unguarded(work, (each.folder for each in things if isinstance(each, Volume)))
    lowest, labels = get_markings(work).lowest, []
    for each in things:
        if isinstance(each, Location):
            above = each.path.rpartition("/")[0]
            labels.append(Label(code_of(each.stamp), each.name, above, "Location"))
        else:
            is_named = all_titles or each.folder.stamp.number in plain
            labels.append(_label_of(work, each, lowest, is_named))
    return labels


def _label_of(work: Work, volume: Volume, lowest: str, is_named: bool) -> Label:
    folder = volume.folder
    require_paper(folder)
    code = code_of(stamp_of(work, volume))
    marking = "" if folder.marking == lowest else folder.marking.replace("-", " ").upper()
    caption = " · ".join(
        filter(None, [f"Part {volume.part}" if volume.part else "Folder", marking])
    )
    work.record(Event.FOLDER_LABELLED, folder, **volume.details, with_title=is_named)
    if not is_named:
        return Label(code, "", "", caption)
    context = " · ".join(filter(None, [folder.reference, folder.path.rpartition("/")[0]]))
    return Label(code, folder.title, context, caption)
