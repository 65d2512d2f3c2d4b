"""The file plan: browsing classes and folders, and adding to them."""

from typing import Any

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.field_forms import Entered, Entries, controls_for_new
from gateway.web.filing import FOLDERS_OFFERED
from gateway.web.metadata_panel import panel_of
from gateway.web.plan_forms import REFUSED, Typed, surroundings
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.access.markings import get_markings
from repository.fileplan.adding import add_folders
from repository.fileplan.classes import add_class, create_class, get_class, list_classes, place_in
from repository.fileplan.dates import day_from, start_of
from repository.fileplan.draft import Draft
from repository.fileplan.folders import create_folder, get_folder, list_folders
from repository.fileplan.patterns import TitlePattern
from repository.fileplan.plan_class import Place
from repository.fileplan.schemes import get_scheme, list_schemes
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Level, Medium
from repository.work import Work

router = page_router()

_SHOWN = 100


def _place(work: Work, request: Request, class_id: str) -> Place:
    if class_id:
        return place_in(work, get_class(work, class_id))
    return Place(get_scheme(work, request.query_params.get("scheme")))


@router.get("/plan")
@router.get("/plan/{class_id}")
def plan_page(request: Request, caller: Calling, class_id: str = "") -> Response:
    return _plan(request, caller, class_id)


def _plan(
    request: Request,
    caller: Caller,
    class_id: str,
    entries: Entries | None = None,
    error: Exception | None = None,
    **more: Any,
) -> Response:
    words, after, after_class = (
        request.query_params.get(name, "").strip() for name in ("words", "after", "after_class")
    )
    with caller.read() as work:
        place, catalogue = _place(work, request, class_id), Catalogue(work)
        here, last_class = place.parent, get_class(work, after_class) if after_class else None
        classes = list_classes(work, here, scheme=place.scheme, after=last_class, limit=_SHOWN + 1)
        folders, last = [], get_folder(work, after) if after else None
        if words or here:
            folders = list_folders(work, under=here, containing=words, after=last, limit=_SHOWN + 1)
        kind = more.get("typed", {}).get("kind")
        return render(
            request,
            "plan.html",
            failure_of(error).status if error else 200,
            here=here,
            schemes=list_schemes(work),
            words=words,
            classes=classes,
            folders=folders,
            shown=_SHOWN,
            markings=get_markings(work).open_to(work.actor),
            elements=TitlePattern(here.title_pattern).elements
            if here and here.title_pattern
            else [],
            controls={
                level: controls_for_new(
                    catalogue, level, *((entries, error) if kind == level else ())
                )
                for level in (Level.CLASS, Level.FOLDER)
            },
            terms={level: _terms(catalogue, level) for level in (Level.CLASS, Level.FOLDER)},
            metadata_panel=panel_of(work, here) if here else None,
            error=error,
            **surroundings(work, place, here),
            **more,
        )


def _terms(catalogue: Catalogue, level: Level) -> list[str]:
    """What to offer for a title, where a vocabulary governs them."""
    governing = [each for each in catalogue.vocabularies.values() if level in each.titles]
    return list(catalogue.thesaurus(governing[0].key).in_use()[:2000]) if governing else []


@router.post("/plan")
@router.post("/plan/{class_id}")
def add_to_plan(
    request: Request, caller: Calling, typed: Typed, entries: Entered, class_id: str = ""
) -> Response:
    kind = "class" if typed.get("kind") == "class" else "folder"
    try:
        with caller.write() as work:
            place = _place(work, request, class_id)
            address = _add(work, place, kind, _draft(place, typed, entries))
    except REFUSED as error:
        return _plan(request, caller, class_id, entries, error, typed=typed | {"kind": kind})
    return redirect(request, address, f"The {kind} is created.")


def _draft(place: Place, typed: dict[str, str], entries: Entries) -> Draft:
    title, opened = typed.get("name", ""), typed.get("opened")
    if place.parent and place.parent.title_pattern:
        pattern = TitlePattern(place.parent.title_pattern)
        title = pattern.filled([typed.get(f"element{n}", "") for n in range(len(pattern.elements))])
    opened_at = start_of(day_from(opened)) if opened else None
    code = typed.get("code", "").strip() or None
    paper = Medium.named(typed.get("medium", "")), typed.get("location") or None
    return Draft(title, code, typed.get("marking"), entries.given, opened_at, *paper)


def _add(work: Work, place: Place, kind: str, draft: Draft) -> str:
    """The new page's address. What was typed may be a path, whose classes are then created."""
    is_path = "/" in draft.title
    # With its scheme named, the path cannot be taken for one in another scheme.
    path = place.path_of(draft.title)
    path = f"{place.scheme.name}::{path}" if place.scheme.is_default else path
    same: dict[str, Any] = {"code": draft.code, "metadata": draft.metadata}
    if kind == "class" and is_path:
        return f"/plan/{create_class(work, path, draft.marking, **same).stamp.id}"
    if kind == "class":
        return f"/plan/{add_class(work, place, draft).stamp.id}"
    if place.parent and not is_path:
        return f"/folders/{add_folders(work, place.parent, [draft])[0].stamp.id}"
    path = path if is_path else draft.title
    same |= {"opened_at": draft.opened_at, "medium": draft.medium, "location": draft.location}
    folder = create_folder(work, path, draft.marking, **same)
    return f"/folders/{folder.stamp.id}"


@router.get("/folder-choices")
def folder_choices(caller: Calling, q: str = "") -> list[str]:
    """The paths to offer for what has been typed into a folder field."""
    with caller.read() as work:
        found = list_folders(work, containing=q, only_open=True, limit=FOLDERS_OFFERED)
    return [folder.path for folder in found]
