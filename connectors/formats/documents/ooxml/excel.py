"""Excel workbooks and templates (.xlsx, .xlsm, .xltx, .xlsb)."""

import re
from collections.abc import Iterator

import openpyxl

from connectors.formats.documents import packages
from connectors.formats.documents.cells import line_of, lines_by_calamine
from connectors.formats.documents.gathering import first_text, joined
from connectors.formats.documents.markup import Vocabulary
from connectors.formats.documents.ooxml import parts
from connectors.formats.limits import MB
from connectors.formats.reading import Material, Reading

_OVER_THE_CELLS = re.compile(r"/(?:comments?|drawings/drawing)\d*\.xml$")
_WITH_STRINGS = re.compile(r"(?:sharedstrings|/worksheets/[^/]+)\.xml$")
_STRINGS = Vocabulary(text=("t",), skipped=("rPh",), after={"si": "\n", "is": "\n"})
# The libraries hold every distinct string in memory, and calamine holds a whole sheet too.
_MOST_LOADED = 50 * MB


def read(material: Material) -> Reading:
    with packages.opened(material) as package:
        limits, properties = material.limits, package.reading.properties
        main = parts.main_part(package, "xl/workbook.xml")
        sheets = package.elements(main).attributes("sheet") if main.endswith(".xml") else []
        properties["Sheets"] = str(len(sheets) or "")

        def by_calamine() -> str:
            _check_size(package, package.names)
            return joined(lines_by_calamine(package.file, properties), limits)

        cells = first_text(
            lambda: joined(_lines(package, len(sheets)), limits),
            by_calamine,
            lambda: _only_strings(package),
        )
        over = package.text(filter(_OVER_THE_CELLS.search, package.names), parts.DRAWING)
        return parts.finished(package, cells, over)


def _check_size(package: packages.Package, names: list[str]) -> None:
    if package.size_of(names) > _MOST_LOADED:
        raise ValueError("it is too large to load")


def _lines(package: packages.Package, sheets: int) -> Iterator[str]:
    _check_size(package, [name for name in package.names if "sharedstrings" in name])
    workbook = openpyxl.load_workbook(
        package.file, read_only=True, data_only=True, keep_links=False
    )
    # It passes over a sheet that it cannot find, as it does all those of a strict workbook.
    if len(workbook.sheetnames) < sheets:
        raise ValueError("some of its sheets are missing")
    for sheet in workbook.worksheets:
        yield sheet.title
        # Many programs state a wrong size for the sheet, and rows past it would be lost.
        sheet.reset_dimensions()
        yield from map(line_of, sheet.iter_rows(values_only=True))


def _only_strings(package: packages.Package) -> str:
    package.reading.warnings.append(
        "It is damaged or very large, so its words can be searched but not its numbers."
    )
    return package.text(filter(_WITH_STRINGS.search, package.names), _STRINGS)
