"""Changing a class's or folder's title, code, opening date or cut-off rule."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any

from sqlalchemy import Table, update

from repository.days import day_in
from repository.errors import Invalid
from repository.fileplan.adding import checked_opening, require_free_titles
from repository.fileplan.branches import all_classes_where, rewrite_branch
from repository.fileplan.classes import free_key, get_class, place_above, place_numbered
from repository.fileplan.cut_off import store_rule
from repository.fileplan.cut_off_rule import CutOff
from repository.fileplan.folders import Folder, all_folders_where, get_folder
from repository.fileplan.numbering import Numbering
from repository.fileplan.parts import get_part, save_part
from repository.fileplan.plan_class import Place, PlanClass, in_branch
from repository.fileplan.tables import classes, folders
from repository.fileplan.titles import title_after, title_at
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Level
from repository.text import name_key, utc_text
from repository.work import Event, Permission, Work


def rename_class(
    work: Work, class_id: str, title: str | None = None, code: str | None = None
) -> PlanClass:
    """None leaves a title or code as it is. The paths and references below the class follow."""
    old = get_class(work, class_id, permission=Permission.AMEND_CLASS)
    place = place_above(work, old)
    title, code = _names(work, place, classes, old, title, code)
    if name_key(title) != name_key(old.title):
        free_key(work, place.path_of(title))
    if (title, code) != (old.title, old.code):
        new = rewrite_branch(work, place, replace(old, title=title, code=code))
        _record(work, old, new, "title", "code")
    return get_class(work, class_id)


def rename_folder(
    work: Work, folder_id: str, title: str | None = None, code: str | None = None
) -> Folder:
    """None leaves a title or code as it is."""
    old = get_folder(work, folder_id, permission=Permission.AMEND_FOLDER)
    place = place_numbered(work, old.class_number)
    title, code = _names(work, place, folders, old, title, code)
    if name_key(title) != name_key(old.title):
        require_free_titles(work, place, [title])
    if (title, code) == (old.title, old.code):
        return old
    new = _saved(work, old, title=title, title_key=name_key(title), code=code)
    _record(work, old, new, "title", "code")
    return new


def _names(
    work: Work,
    place: Place,
    table: Table,
    old: PlanClass | Folder,
    title: str | None,
    code: str | None,
) -> tuple[str, str | None]:
    """An empty code asks for the next one, or for none where the scheme uses only names."""
    if code is None or code.strip().upper() == (old.code or ""):
        code = old.code
    else:
        year = (old.opened_at if isinstance(old, Folder) else work.now).year
        [code] = Numbering(work, place, table).chosen([(code.strip(), year)])
    if title is None or title.strip() == old.title:
        return title_after(old.title, old.code, code), code
    level = Level.FOLDER if table is folders else Level.CLASS
    return title_at(Catalogue(work), place, level, title, code), code


def set_opening_date(work: Work, folder_id: str, opened_at: datetime) -> Folder:
    """The first part's opening date moves with it."""
    old = get_folder(work, folder_id, permission=Permission.AMEND_FOLDER)
    if (opened_at := checked_opening(work, opened_at)) == old.opened_at:
        return old
    first = get_part(work, old, 1)
    if first.closed_at and opened_at > first.closed_at:
        closed_on = day_in(first.closed_at, work.actor.zone)
        raise Invalid(
            f"The opening date cannot be after {closed_on:%d %B %Y}, "
            "when the folder's first part was closed.",
            field="opened",
        )
    save_part(work, first, opened_at=opened_at)
    new = _saved(work, old, opened_at=opened_at)
    if new.cut_off.days_open:
        store_rule(work, [new], new.cut_off)
    _record(work, old, new, "opened_at")
    return new


def set_folder_cut_off(work: Work, folder_id: str, rule: CutOff) -> Folder:
    give_rule(work, [get_folder(work, folder_id, permission=Permission.OPEN_PART)], rule)
    return get_folder(work, folder_id)


def set_class_cut_off(work: Work, class_id: str, rule: CutOff, *, below: bool = False) -> PlanClass:
    """The rule for what is added to a class. With `below`, also for all that is under it now."""
    top = get_class(work, class_id, permission=Permission.AMEND_CLASS)
    if below:
        give_rule_below(work, top, rule)
    else:
        _give_classes(work, [top], rule)
    return get_class(work, class_id)


def give_rule_below(
    work: Work, top: PlanClass, rule: CutOff, *, in_place_of: CutOff | None = None
) -> None:
    """To a class and all under it, or only to those that now have the rule `in_place_of`."""
    if in_place_of != rule:
        under = all_classes_where(work, in_branch(top))
        _give_classes(work, [each for each in under if in_place_of in (None, each.cut_off)], rule)
        held = all_folders_where(work, in_branch(top))
        give_rule(work, [each for each in held if in_place_of in (None, each.cut_off)], rule)


def _give_classes(work: Work, chosen: Sequence[PlanClass], rule: CutOff) -> None:
    for each in chosen:
        if each.cut_off.stored != rule.stored:
            this = update(classes).filter_by(number=each.stamp.number)
            work.db.execute(this.values(cut_off=rule.stored, **work.modified()))
            _record(work, each, replace(each, cut_off=rule), "cut_off")


def give_rule(work: Work, chosen: Sequence[Folder], rule: CutOff) -> None:
    changing = [each for each in chosen if each.cut_off.stored != rule.stored]
    store_rule(work, changing, rule)
    for each in changing:
        _record(work, each, replace(each, cut_off=rule), "cut_off")


def _saved(work: Work, folder: Folder, **columns: Any) -> Folder:
    this = update(folders).filter_by(number=folder.stamp.number)
    work.db.execute(this.values(**columns, **work.modified()))
    return get_folder(work, folder.stamp.id)


def _record(work: Work, old: PlanClass | Folder, new: PlanClass | Folder, *fields: str) -> None:
    changed = [name for name in fields if getattr(old, name) != getattr(new, name)]
    before, after = ({name: _plain(getattr(each, name)) for name in changed} for each in (old, new))
    event = Event.FOLDER_AMENDED if isinstance(new, Folder) else Event.CLASS_AMENDED
    work.record(event, new, before=before, after=after)


def _plain(value: object) -> object:
    if isinstance(value, datetime):
        return utc_text(value)
    return value.stored if isinstance(value, CutOff) else value
