"""The file plan, as far as the actor sees it, as rows that an import turns into the same plan."""

from collections import defaultdict
from dataclasses import replace
from datetime import date

from sqlalchemy import select

from repository.fileplan.classes import classes_where, require_somewhere
from repository.fileplan.cut_off_rule import NO_CUT_OFF
from repository.fileplan.folders import Folder, folders_where
from repository.fileplan.naming import Naming
from repository.fileplan.plan_class import PlanClass
from repository.fileplan.schemes import Scheme, get_scheme, list_schemes
from repository.fileplan.tables import classes, folder_links
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Field, Level
from repository.metadata.values import UNSET, Held, held_by
from repository.planning import columns
from repository.planning.columns import Column, Kind, plan_fields, rule_text
from repository.protection.controls import Controls, controls_of
from repository.work import Event, Permission, Work

Cells = dict[str, str | date | None]
_ALWAYS = (Column.TYPE, Column.PATH, Column.CODE, Column.MARKING, Column.STATUS, Column.OPENED)


def export_plan(
    work: Work, scheme: str | None = None
) -> tuple[list[str], list[list[str | date | None]]]:
    """The header and the rows, of one scheme or all. Columns that would be empty are left out."""
    require_somewhere(work, Permission.CREATE_CLASS)
    schemes = [get_scheme(work, scheme)] if scheme else list_schemes(work)
    chosen = classes.c.scheme_number.in_([each.stamp.number for each in schemes])
    things: list[PlanClass | Folder] = [*classes_where(work, chosen), *folders_where(work, chosen)]
    things.sort(key=lambda each: each.path.casefold().split("/"))
    by_number = {each.stamp.number: each for each in things}
    catalogue, held = Catalogue(work), held_by(work, by_number)
    controls, links = controls_of(work, by_number), _links(work, by_number)
    fields = {level: catalogue.fields_at(level) for level in (Level.CLASS, Level.FOLDER)}
    of_plan = plan_fields(catalogue)
    # A row has its columns by name and its fields by key, and no key has a capital letter.
    headings = {each.value: columns.heading_of_column(each, of_plan) for each in Column}
    headings |= {key: columns.heading_of(each) for key, each in of_plan.items()}
    rows = [_of_scheme(each) for each in schemes if not each.is_default or each.naming != Naming()]
    for each in things:
        number = each.stamp.number
        above = each.class_number if isinstance(each, Folder) else each.parent_number
        row = _of_thing(each, by_number.get(above or 0))
        row[Column.SEE_ALSO] = "\n".join(sorted(links.get(number, ())))
        for field in fields[Level.FOLDER if isinstance(each, Folder) else Level.CLASS]:
            if isinstance(each, Folder) and not field.suits(each.medium):
                continue
            if text := _of_field(field, held[number], held.get(above or 0, {})):
                row[field.key] = text
        rows.append(row | _of_controls(controls[number]) if number in controls else row)
    used = {*_ALWAYS, *(name for row in rows for name, value in row.items() if value)}
    names = [name for name in headings if name in used]
    work.record(Event.PLAN_EXPORTED, schemes=[each.name for each in schemes])
    return [headings[name] for name in names], [[row.get(name) for name in names] for row in rows]


def _links(work: Work, seen: dict[int, PlanClass | Folder]) -> dict[int, list[str]]:
    links = defaultdict(list)
    for first, second in work.db.execute(select(folder_links)):
        if first in seen and second in seen:
            links[first].append(seen[second].path)
            links[second].append(seen[first].path)
    return links


def _of_scheme(scheme: Scheme) -> Cells:
    return {
        Column.TYPE: (Kind.DEFAULT_SCHEME if scheme.is_default else Kind.SCHEME).value,
        Column.PATH: scheme.name,
        Column.STYLE: scheme.naming.style.value,
        Column.SEPARATOR: scheme.naming.separator,
        Column.CLASS_PATTERNS: "\n".join(scheme.naming.class_patterns),
        Column.FOLDER_PATTERN: scheme.naming.folder_pattern,
    }


def _of_thing(thing: PlanClass | Folder, parent: PlanClass | Folder | None) -> Cells:
    row: Cells = {Column.PATH: thing.path, Column.CODE: thing.code, Column.MARKING: thing.marking}
    if thing.cut_off != (parent.cut_off if parent else NO_CUT_OFF):
        row[Column.CUT_OFF] = rule_text(thing.cut_off) or "none"
    if isinstance(thing, Folder):
        row[Column.TYPE] = Kind.FOLDER.value
        row[Column.STATUS] = "closed" if thing.is_closed else "open"
        row[Column.MEDIUM], row[Column.LOCATION] = thing.medium.stored, thing.location
        row[Column.OPENED] = thing.opened_at.date()
        row[Column.CLOSED] = thing.closed_at.date() if thing.closed_at else None
    else:
        row[Column.TYPE] = Kind.CLASS.value
        row[Column.STATUS] = "active" if thing.is_active else "inactive"
        row[Column.TITLE_PATTERN] = thing.title_pattern
    return row


def _of_field(field: Field, own: dict[str, Held], above: dict[str, Held]) -> str | None:
    """Nothing, if that is how an import would come by the same value."""
    held = own.get(field.key, UNSET)
    anyway = (above.get(field.key, UNSET).values if field.inherited else ()) or field.default
    if held.values == anyway and (held.inherited or not held.values):
        return None
    return "\n".join(held.values) or columns.NOTHING


def _of_controls(controls: Controls) -> Cells:
    only_kept = len(controls.kept) == 1 and not controls.kept[0].custodian
    own = (controls.groups, controls.users, controls.custodian, controls.custodian_group)
    if only_kept and not any(own):
        [kept] = controls.kept
        controls = replace(controls, groups=kept.groups, users=kept.users, kept=())
    row: Cells = {Column.EXPIRES_ON: controls.expires_on}
    row |= {each: "\n".join(getattr(controls, each.name.lower())) for each in columns.NAME_LISTS}
    row |= {each: getattr(controls, each.name.lower()) for each in columns.NAMES}
    row |= {each: "yes" for each in columns.FLAGS if getattr(controls, each.name.lower())}
    row[Column.KEPT_LISTS] = "\n".join(
        ", ".join(filter(None, (*each.groups, *each.users, each.custodian)))
        for each in controls.kept
    )
    return row
