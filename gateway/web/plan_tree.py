"""The file plan as a tree. Only the levels that are open are read, and each a page at a time."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import Query, Request, Response

from gateway.http.caller import Calling
from gateway.web.rendering import render
from gateway.web.routing import page_router
from repository.fileplan.classes import (
    classes_along,
    get_class,
    list_classes,
    place_in,
    place_numbered,
)
from repository.fileplan.folders import Folder, get_folder, list_folders
from repository.fileplan.own_views import contents_of, list_views
from repository.fileplan.plan_class import Place, PlanClass
from repository.fileplan.schemes import Scheme, get_scheme
from repository.work import Work

router = page_router()

_SHOWN = 50
Thing = PlanClass | Folder


@dataclass(frozen=True, slots=True)
class Node:
    kind: str
    thing: Thing
    name: str
    #: None while it is shut.
    below: "Level | None"


@dataclass(frozen=True, slots=True)
class Level:
    nodes: list[Node]
    #: The page that lists the same things.
    address: str
    #: Where the next of them are fetched from.
    more: str | None = None


def _node(work: Work, thing: Thing, scheme: Scheme, way: Sequence[Thing]) -> Node:
    style, name = scheme.naming.style, thing.title
    if thing.code and scheme.naming.uses_codes:
        name = thing.code if style == "codes" else f"{thing.code} {thing.title}"
    if isinstance(thing, Folder):
        return Node("folder", thing, name, None)
    below = (
        _level(work, Place(scheme, thing), way[way.index(thing) + 1 :]) if thing in way else None
    )
    return Node("class", thing, name, below)


def _level(
    work: Work,
    place: Place,
    way: Sequence[Thing] = (),
    after_class: PlanClass | None = None,
    after_folder: Folder | None = None,
) -> Level:
    """`way` leads down from here. It is open, and is shown even if it lies on a later page."""
    parent, limit = place.parent, _SHOWN + 1
    found: Sequence[Thing] = list_classes(
        work, parent, scheme=place.scheme, after=after_class, limit=limit
    )
    if parent and not found and not after_class:
        found = list_folders(work, under=parent, after=after_folder, limit=limit)
    shown = list(found[:_SHOWN])
    within = {"class": parent.stamp.id} if parent else {"scheme": place.scheme.stamp.id}
    more = None
    if len(found) > _SHOWN:
        after = "after_folder" if isinstance(shown[-1], Folder) else "after_class"
        more = f"/plan-tree?{urlencode(within | {after: shown[-1].stamp.id})}"
        shown += [each for each in way[:1] if each not in shown]
    address = f"/plan/{parent.stamp.id}" if parent else f"/plan?{urlencode(within)}"
    return Level([_node(work, each, place.scheme, way) for each in shown], address, more)


def _scheme_of(work: Work, thing: Thing) -> Scheme:
    if isinstance(thing, Folder):
        return place_numbered(work, thing.class_number).scheme
    return place_in(work, thing).scheme


def _tree(work: Work, here: Thing | None, scheme: Scheme | None) -> dict[str, Any]:
    way = [*classes_along(work, here.path.split("/")[:-1]), here] if here else []
    views = list_views(work)
    view = next((each for each in views if each.is_shown), None)
    if view:
        tops = contents_of(work, view).all
        top = Level(
            [_node(work, each, _scheme_of(work, each), way) for each in tops], "/plan-views"
        )
    else:
        top = _level(work, Place(scheme or get_scheme(work, None)), way)
    return {"top": top, "view": view, "views": views}


PANELS = {"tree": _tree}


@router.get("/plan-tree")
def level_of_the_tree(
    request: Request,
    caller: Calling,
    class_id: Annotated[str, Query(alias="class")] = "",
    scheme: str | None = None,
    after_class: str = "",
    after_folder: str = "",
) -> Response:
    with caller.read() as work:
        level = _level(
            work,
            place_in(work, get_class(work, class_id))
            if class_id
            else Place(get_scheme(work, scheme)),
            after_class=get_class(work, after_class) if after_class else None,
            after_folder=get_folder(work, after_folder) if after_folder else None,
        )
    return render(request, "_tree_level.html", level=level)
