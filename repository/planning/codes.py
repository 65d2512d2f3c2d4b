"""Codes in a sheet, which a spreadsheet may have turned into numbers or dates."""

import re
from collections.abc import Sequence

from repository.errors import Invalid
from repository.fileplan.naming import Naming
from repository.planning.columns import Column
from repository.planning.lines import Line

_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_MANGLED = re.compile(
    rf"\d([.,]\d+)?e\+\d+|\d{{4}}-\d\d-\d\d.*|\d\d?-{_MONTH}(-\d+)?|\d\d?/\d\d?/\d{{4}}",
    re.IGNORECASE,
)
_NUMBER = re.compile(r"([0-9]+)([.,][0-9]+)?")
_SAFELY_LONG = 3


class CodeReader:
    def __init__(self, lines: Sequence[Line], *, as_written: bool) -> None:
        exposed = (line.cells.get(Column.CODE, "") for line in lines if not line.code_is_as_typed)
        # One number that still has its leading zero shows that no spreadsheet has been at them.
        self._trusted = as_written or any(
            _NUMBER.fullmatch(code) and re.match("0[0-9]", code) for code in exposed
        )

    def read(self, line: Line, naming: Naming, level: int | None) -> str | None:
        """The code with any zeros put back that the pattern for `level` calls for."""
        code = line.cells.get(Column.CODE)
        if code is None or line.code_is_as_typed or self._trusted:
            return code
        if _MANGLED.fullmatch(code):
            raise self._doubt(code, "looks like a spreadsheet's date or number")
        number = _NUMBER.fullmatch(code)
        if number is None:
            return code
        whole, decimals = number[1], number[2] or ""
        level = 0 if decimals else level
        if naming.pattern_text(level):
            return whole.zfill(naming.pattern(level).width) + decimals
        if len(whole) < _SAFELY_LONG:
            raise self._doubt(code, "is a number, so a spreadsheet may have dropped zeros from it")
        return code

    @staticmethod
    def _doubt(code: str, cause: str) -> Invalid:
        return Invalid(
            f"The code {code} {cause}. Type the codes as text, give the scheme a pattern, "
            "or choose to take codes as written."
        )
