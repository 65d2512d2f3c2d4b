"""Gives each line of a sheet its whole path, its own code and its kind."""

from collections.abc import Sequence
from functools import cache

from repository.errors import Invalid
from repository.fileplan.classes import classes_where
from repository.fileplan.naming import SEPARATORS
from repository.fileplan.paths import checked_title, path_key, split_path
from repository.fileplan.schemes import Scheme, split_scheme
from repository.fileplan.tables import classes
from repository.planning.codes import CodeReader
from repository.planning.columns import Column, Kind
from repository.planning.lines import Faults, Line
from repository.text import name_key, one_line
from repository.work import Work


def outline(work: Work, lines: Sequence[Line], scheme: Scheme, codes: CodeReader) -> None:
    """`scheme` is for the lines that name none. Two lines cannot have one path."""
    faults = Faults()
    if Column.PATH in lines[0].cells:
        _by_paths(work, lines, scheme, codes, faults)
    else:
        _by_codes(work, lines, scheme, codes, faults)
    faults.raise_any()
    first_rows: dict[str, int] = {}
    for line in lines:
        if (first := first_rows.setdefault(path_key(line.titles), line.row)) != line.row:
            faults.add(line.row, f"{line.path} is in row {first} already.")
        if line.kind is Kind.FOLDER and len(line.titles) == 1:
            faults.add(line.row, f"The folder {line.path} must be in a class.")
    faults.raise_any()


def _by_paths(
    work: Work, lines: Sequence[Line], default: Scheme, codes: CodeReader, faults: Faults
) -> None:
    split = cache(lambda first: split_scheme(work, first))
    schemes: dict[Line, Scheme] = {}
    for line in lines:
        with faults.of(line.row):
            first, *rest = split_path(line.cells[Column.PATH])
            named, first = split(first)
            if name_key(line.cells.get(Column.TITLE, "")) not in ("", name_key([first, *rest][-1])):
                raise Invalid("Its path must end with its title.")
            schemes[line] = named or default
            line.titles = [schemes[line].prefix + checked_title(first), *rest]
    parents = {path_key(line.titles[:-1]) for line in schemes}
    above = {key.rsplit("/", up)[0] for key in parents for up in range(key.count("/") + 1)}
    for line, scheme in schemes.items():
        if line.kind is None:
            is_lowest = len(line.titles) > 1 and path_key(line.titles) not in above
            line.kind = Kind.FOLDER if is_lowest else Kind.CLASS
        with faults.of(line.row):
            level = None if line.kind is Kind.FOLDER else len(line.titles) - 1
            if code := codes.read(line, scheme.naming, level):
                line.cells[Column.CODE] = code


def _by_codes(
    work: Work, lines: Sequence[Line], scheme: Scheme, codes: CodeReader, faults: Faults
) -> None:
    """Each code is a whole reference, so all but its last step is the reference of its class."""
    separator, by_reference = scheme.naming.separator, dict[str, Line]()
    for line in lines:
        with faults.of(line.row):
            line.kind = line.kind or Kind.CLASS
            reference = one_line(codes.read(line, scheme.naming, 0) or "").upper()
            if not reference or Column.TITLE not in line.cells:
                raise Invalid("It needs both a code and a title.")
            if by_reference.setdefault(reference, line) is not line:
                raise Invalid(f"The code {reference} is in row {by_reference[reference].row} too.")
            line.cells[Column.CODE] = reference
    faults.raise_any()

    @cache
    def titles_of(reference: str) -> list[str]:
        if reference in by_reference:
            return by_reference[reference].titles
        in_scheme = classes.c.scheme_number == scheme.stamp.number
        for found in classes_where(work, in_scheme, classes.c.reference == reference):
            return found.path.split("/")
        raise Invalid(f"No class has the code {reference}, which this row would go under.")

    for reference in sorted(by_reference, key=len):
        line, above = by_reference[reference], reference.rpartition(separator)[0]
        with faults.of(line.row):
            title = checked_title(line.cells[Column.TITLE])
            line.titles = [*titles_of(above), title] if above else [scheme.prefix + title]
            for other in () if above else SEPARATORS:
                if reference.rpartition(other)[0] in by_reference:
                    raise Invalid(
                        f"{reference} joins codes with '{other}', "
                        f"but the scheme joins them with '{separator}'."
                    )
