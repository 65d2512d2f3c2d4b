"""What an import applies last, since it would have kept the other rows from going in."""

from collections.abc import Mapping, Sequence
from typing import Any

from sqlalchemy import exists, select

from repository.errors import Invalid
from repository.fileplan.closing import close_as_of, reopen_folder
from repository.fileplan.configuring import amend_scheme, create_scheme, set_title_pattern
from repository.fileplan.dates import day_from, start_of
from repository.fileplan.folders import Folder, folder_at
from repository.fileplan.links import set_link
from repository.fileplan.naming import Naming, Style
from repository.fileplan.plan_class import PlanClass
from repository.fileplan.retiring import set_active
from repository.fileplan.schemes import Scheme, list_schemes
from repository.fileplan.tables import classes
from repository.planning.columns import FLAGS, NAME_LISTS, NAMES, Column, Kind, lines_of
from repository.planning.lines import Faults, Line
from repository.protection.changing import give_access
from repository.text import name_key
from repository.work import Work

_ANSWERS = {"yes": True, "true": True, "no": False, "false": False}


def prepare_schemes(work: Work, lines: Sequence[Line]) -> dict[Line, Scheme]:
    """Add the schemes that are missing. Returns those to configure: the ones with no class yet."""
    faults, to_configure = Faults(), {}
    for line in lines:
        with faults.of(line.row):
            name, naming = line.cells.get(Column.PATH, ""), _naming(line)
            known = list_schemes(work)
            if line.kind is Kind.SCHEME:
                known = [each for each in known if name_key(each.name) == name_key(name)]
            scheme = known[0] if known else create_scheme(work, name)
            in_use = select(exists().where(classes.c.scheme_number == scheme.stamp.number))
            if (scheme.name, scheme.naming) != (name, naming) and not work.db.scalar(in_use):
                plain = Naming(separator=naming.separator).stored
                to_configure[line] = amend_scheme(work, scheme.stamp.id, name, **plain)
    faults.raise_any()
    return to_configure


def _naming(line: Line) -> Naming:
    style = name_key(line.cells.get(Column.STYLE, Style.NAMES))
    if style not in tuple(Style):
        raise Invalid(f"Its naming must be one of: {', '.join(Style)}.")
    return Naming(
        Style(style),
        line.cells.get(Column.SEPARATOR, Naming().separator),
        tuple(lines_of(line.cells.get(Column.CLASS_PATTERNS, ""))),
        line.cells.get(Column.FOLDER_PATTERN),
    )


def settle(
    work: Work, made: Mapping[Line, PlanClass | Folder], schemes: Mapping[Line, Scheme]
) -> None:
    faults = Faults()
    for line, added in made.items():
        with faults.of(line.row):
            if isinstance(added, Folder):
                _settle_folder(work, line, added)
            else:
                _settle_class(work, line, added)
    for line, scheme in schemes.items():
        with faults.of(line.row):
            amend_scheme(work, scheme.stamp.id, **_naming(line).stored)
    # From the bottom up, because a class's list may shut out the very person who is importing.
    for line, added in reversed(list(made.items())):
        with faults.of(line.row):
            if controls := _controls(line):
                give_access(work, added, controls)
    faults.raise_any()


def _status(line: Line, *choices: str) -> str:
    status = name_key(line.cells.get(Column.STATUS, ""))
    if status and status not in choices:
        raise Invalid(f"A {line.kind}'s status is {' or '.join(choices)}, not '{status[:40]}'.")
    return status


def _refuse(line: Line, *columns: Column) -> None:
    for column in filter(line.cells.__contains__, columns):
        raise Invalid(f"The column {column} is not for a {line.kind}.")


def _settle_class(work: Work, line: Line, added: PlanClass) -> None:
    _refuse(line, Column.OPENED, Column.CLOSED, Column.SEE_ALSO, Column.MEDIUM, Column.LOCATION)
    if Column.TITLE_PATTERN in line.cells:
        set_title_pattern(work, added.stamp.id, line.cells[Column.TITLE_PATTERN])
    if _status(line, "active", "inactive") == "inactive":
        set_active(work, added.stamp.id, False)


def _settle_folder(work: Work, line: Line, added: Folder) -> None:
    _refuse(line, Column.TITLE_PATTERN)
    status, closed = _status(line, "open", "closed"), line.cells.get(Column.CLOSED)
    if closed or status == "closed":
        close_as_of(work, added, start_of(day_from(closed)) if closed else work.now)
        if status == "open":
            reopen_folder(work, added.stamp.id)
    for path in lines_of(line.cells.get(Column.SEE_ALSO, "")):
        set_link(work, added.stamp.id, folder_at(work, path).stamp.id, True)


def _controls(line: Line) -> dict[str, Any]:
    controls: dict[str, Any] = {}
    for column, text in line.cells.items():
        if column in NAME_LISTS:
            controls[column.name.lower()] = lines_of(text)
        elif column in NAMES:
            controls[column.name.lower()] = text
        elif column in FLAGS:
            if name_key(text) not in _ANSWERS:
                raise Invalid(f"{column} is yes or no, not '{text[:40]}'.")
            controls[column.name.lower()] = _ANSWERS[name_key(text)]
        elif column is Column.EXPIRES_ON:
            controls["expires_on"] = day_from(text)
        elif column is Column.KEPT_LISTS:
            raise Invalid(
                "It is guarded by lists from an earlier place, which cannot be imported. "
                f"Say who may see it under Groups and Users, and empty its {column}."
            )
    return controls
