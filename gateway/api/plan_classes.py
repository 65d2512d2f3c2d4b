"""Classes."""

from typing import Annotated

from fastapi import Query
from pydantic import Field

from gateway.api.plan_bodies import Addition, Amendment, Relocation
from gateway.api.routing import api_router
from gateway.http.caller import Calling
from gateway.views.plan import ClassView, MoveView
from repository.errors import Invalid
from repository.fileplan import amending, classes, configuring, retiring
from repository.fileplan.history import moves_of
from repository.fileplan.plan_class import Place
from repository.fileplan.schemes import get_scheme
from repository.planning import moving
from repository.protection.changing import give_access

router = api_router("File plan")


class ClassAmendment(Amendment):
    is_active: bool | None = None
    title_pattern: str | None = Field(None, description="Null takes the pattern off.")
    cut_off_below: bool = Field(False, description="Give `cut_off` to all that is under it too.")


class ClassMove(Relocation):
    class_ids: list[str]
    parent_id: str | None = None
    scheme: str | None = Field(None, description="In place of `parent_id`: the top of a scheme.")


@router.get("/classes")
def list_classes(
    caller: Calling,
    parent_id: str | None = None,
    scheme: str | None = None,
    limit: Annotated[int | None, Query(ge=1, le=1000, description="By default, all.")] = None,
    after: Annotated[str | None, Query(description="The id of the last class seen.")] = None,
) -> list[ClassView]:
    """The classes at the top of a scheme, or directly under one class."""
    with caller.read() as work:
        found = classes.list_classes(
            work,
            classes.get_class(work, parent_id) if parent_id else None,
            scheme=get_scheme(work, scheme),
            after=classes.get_class(work, after) if after else None,
            limit=limit,
        )
        return list(map(ClassView.of, found))


@router.post("/classes", status_code=201)
def create_class(caller: Calling, body: Addition) -> ClassView:
    with caller.write() as work:
        added = classes.create_class(
            work, body.path, body.marking, code=body.code, metadata=body.metadata
        )
        marking = give_access(work, added, body.access.given()) if body.access else added.marking
        return ClassView.of(added, marking=marking)


@router.get("/classes/{class_id}")
def get_class(caller: Calling, class_id: str) -> ClassView:
    with caller.read() as work:
        return ClassView.of(classes.get_class(work, class_id))


@router.patch("/classes/{class_id}")
def amend_class(caller: Calling, class_id: str, body: ClassAmendment) -> ClassView:
    with caller.write() as work:
        if body.title is not None or body.code is not None:
            amending.rename_class(work, class_id, body.title, body.code)
        if body.cut_off:
            rule = body.cut_off.rule()
            amending.set_class_cut_off(work, class_id, rule, below=body.cut_off_below)
        if "title_pattern" in body.model_fields_set:
            configuring.set_title_pattern(work, class_id, body.title_pattern)
        if body.is_active is not None:
            retiring.set_active(work, class_id, body.is_active)
        return ClassView.of(classes.get_class(work, class_id))


@router.delete("/classes/{class_id}", status_code=204)
def delete_class(caller: Calling, class_id: str) -> None:
    """Delete a class and those below it, if none of them holds a folder."""
    with caller.write() as work:
        retiring.delete_class(work, class_id)


@router.post("/class-moves")
def move_classes(caller: Calling, body: ClassMove) -> list[ClassView]:
    """Move classes with everything in them, all of them or none."""
    if bool(body.parent_id) == bool(body.scheme):
        raise Invalid("Give either parent_id or scheme.")
    with caller.write() as work:
        if body.parent_id:
            place = classes.place_in(work, classes.get_class(work, body.parent_id))
        else:
            place = Place(get_scheme(work, body.scheme))
        moved = moving.move_classes(work, body.class_ids, place, body.reason, inherit=body.inherit)
        return list(map(ClassView.of, moved))


@router.get("/classes/{class_id}/moves")
def list_class_moves(caller: Calling, class_id: str) -> list[MoveView]:
    """Where the class used to be, oldest first."""
    with caller.read() as work:
        return list(map(MoveView.of, moves_of(work, classes.get_class(work, class_id))))
