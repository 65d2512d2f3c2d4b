"""Describes classes, folders and parts for a bag."""

from collections.abc import Collection, Iterable, Sequence
from typing import Any

from sqlalchemy import select

from repository.access.tree import lineage
from repository.erasure.left_documents import rule_of
from repository.fileplan.branches import all_classes_where
from repository.fileplan.classes import classes_where
from repository.fileplan.folders import Folder
from repository.fileplan.history import moves_of
from repository.fileplan.links import linked_folders
from repository.fileplan.plan_class import PlanClass
from repository.fileplan.schemes import list_schemes
from repository.fileplan.tables import classes, folder_links, parts, plan_moves
from repository.holds.tables import held_folders, holds
from repository.locations.finding import numbered_locations
from repository.metadata.values import held_by
from repository.storage.schema import in_groups
from repository.transfer import model
from repository.transfer.history import history_of
from repository.transfer.model import Id
from repository.transfer.outgoing import common_fields, field_values
from repository.transfer.outgoing_retention import notices_for, retention_of
from repository.transfer.selection import Scope, grouped
from repository.work import Stamp, Work
from repository.work.rows import rows_for


def _same(thing: object, *names: str) -> dict[str, Any]:
    return {name: getattr(thing, name) for name in names}


def _class_ids(work: Work, numbers: Iterable[int]) -> dict[int, Id]:
    rows = rows_for(work, select(*classes.c["number", "id"]), classes.c.number, set(numbers))
    return {row.number: row.id for row in rows}


def _moves(work: Work, things: Sequence[PlanClass | Folder]) -> dict[int, tuple[model.Move, ...]]:
    by_number = {each.stamp.number: each for each in things}
    query = select(plan_moves.c.from_classes).order_by(plan_moves.c.sequence)
    found: dict[int, tuple[model.Move, ...]] = dict.fromkeys(by_number, ())
    for number, rows in grouped(work, query, plan_moves.c.subject_number, by_number).items():
        for row, move in zip(rows, moves_of(work, by_number[number]), strict=True):
            above = (row.from_classes or ()) if move.from_path else ()
            ids = _class_ids(work, above)
            told = _same(move, *type(move).__slots__)
            # Unless every class is named, the receiver cannot tell who may read the path.
            through = tuple(ids[each] for each in above) if len(ids) == len(above) else ()
            found[number] += (model.Move(**told, from_classes=through),)
    return found


def describe_classes(
    work: Work, scope: Scope, holders: Collection[int]
) -> tuple[tuple[model.Scheme, ...], tuple[model.Class, ...]]:
    """Those asked for, those that hold the folders, and all above them.

    Of one that the actor does not see, there goes only what its folders' paths and guards show.
    """
    found: dict[int, PlanClass] = {}
    seen: set[int] = set()
    for group in in_groups({*scope.classes, *holders}):
        these = classes.c.number.in_(lineage(group))
        found |= {each.stamp.number: each for each in all_classes_where(work, these)}
        seen.update(each.stamp.number for each in classes_where(work, these))
    ordered = sorted(found.values(), key=lambda each: (each.path.count("/"), each.stamp.number))
    common, moves = common_fields(work, ordered), _moves(work, ordered)
    used = {each.scheme_number for each in ordered}
    schemes = {s.stamp.number: s for s in list_schemes(work) if s.stamp.number in used}
    described = []
    for each in ordered:
        number, parent = each.stamp.number, found.get(each.parent_number or 0)
        fields: dict[str, Any] = common[number] | {"moves": moves[number]}
        if number not in scope.classes:
            fields["events"] = ()
        if number not in seen:
            schedule = model.Retention(fields["retention"].allocation)
            fields |= {"metadata": (), "moves": (), "retention": schedule}
        described.append(
            model.Class(
                **fields,
                **_same(each, "title", "path", "code", "reference"),
                **_same(each, "inactive_at", "title_pattern", "cut_off"),
                parent_id=Id(parent.stamp.id) if parent else None,
                scheme_id=Id(schemes[each.scheme_number].stamp.id),
            )
        )
    named = (model.Scheme(Id(s.stamp.id), s.name, s.is_default, s.naming) for s in schemes.values())
    return tuple(named), tuple(described)


def describe_folders(work: Work, scope: Scope, these: Sequence[Folder]) -> list[model.Folder]:
    """A folder's events include those of its parts."""
    common, moves = common_fields(work, these), _moves(work, these)
    class_ids = _class_ids(work, (each.class_number for each in these))
    inside = grouped(work, select(parts).order_by("ordinal"), parts.c.folder_number, common)
    every_part = [row for rows in inside.values() for row in rows]
    held = held_by(work, (row.number for row in every_part))
    retention, notices = retention_of(work, held), notices_for(work, list(common))
    events = history_of(work, (row.id for row in every_part))
    holding = select(holds).join(held_folders).order_by(holds.c.number)
    on_hold = grouped(work, holding, held_folders.c.folder_number, common)
    linked = {
        row[0] for end in folder_links.c for row in rows_for(work, select(end), end, list(common))
    }
    homes = numbered_locations(work, (row.location_number for row in every_part))
    described = []
    for folder in these:
        number = folder.stamp.number
        fields = common[number]
        fields["events"] += tuple(each for row in inside[number] for each in events[row.id])
        others = linked_folders(work, folder) if number in linked else ()
        described.append(
            model.Folder(
                **fields,
                **_same(folder, "title", "path", "code", "reference", "cut_off"),
                **_same(folder, "opened_at", "closed_at", "reopened_at", "medium", "location"),
                class_id=class_ids[folder.class_number],
                holds=tuple(model.Hold(Stamp.of(row), row.reason) for row in on_hold[number]),
                notices=notices[number],
                see_also=tuple(Id(each.stamp.id) for each in others),
                moves=moves[number],
                document_rule=rule_of(work, folder),
                parts=tuple(
                    model.Part(
                        Stamp.of(row),
                        **_same(row, "ordinal", "opened_at", "closed_at"),
                        **_same(row, "reopened_at", "cut_off_at"),
                        metadata=field_values(held[row.number]),
                        retention=retention[row.number],
                        selected=row.number in scope.parts,
                        location=row.location_number and homes[row.location_number].path,
                    )
                    for row in inside[number]
                ),
            )
        )
    return described
