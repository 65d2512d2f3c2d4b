"""Gives out the codes at one place in a scheme. An automatic one is never given out twice."""

from collections.abc import Sequence

from sqlalchemy import ColumnElement, Table, delete, insert, select

from repository.errors import Conflict
from repository.fileplan.plan_class import Place
from repository.fileplan.tables import classes, code_counters, folders
from repository.storage.schema import in_groups
from repository.work import Work


class Numbering:
    """For the classes, or the folders, directly under `place`."""

    def __init__(self, work: Work, place: Place, table: Table) -> None:
        self._work, self._place, self._code = work, place, table.c.code
        self._naming = place.scheme.naming
        self._level = None if table is folders else place.level
        self._pattern = self._naming.pattern(self._level)
        self._siblings: ColumnElement[bool] = (
            folders.c.class_number == place.number if table is folders else place.holds(classes)
        )
        self._last: dict[str, int] = {}

    def chosen(self, wishes: Sequence[tuple[str | None, int]]) -> list[str | None]:
        """For each code that was typed or left out, with its year, the code to store."""
        codes = [code and self._naming.checked_code(code, self._level) for code, _ in wishes]
        taken = self._taken(codes)
        for code in filter(None, codes):
            if code in taken:
                where = self._place.parent.path if self._place.parent else "the scheme"
                raise Conflict(f"The code {code} is taken in {where}.")
            taken.add(code)
        return self._completed(codes, [year for _, year in wishes])

    def kept(self, arrivals: Sequence[tuple[str | None, int]]) -> list[str | None]:
        """The same for things moved here. A code that is taken or does not fit is replaced."""
        taken, codes = self._taken([code for code, _ in arrivals]), []
        for code, _ in arrivals:
            fits = code and code not in taken and self._naming.separator not in code
            if fits and code and self._naming.pattern_text(self._level):
                fits = self._pattern.read(code) is not None
            codes.append(code if fits else None)
            taken.add(code or "")
        return self._completed(codes, [year for _, year in arrivals])

    def _taken(self, codes: Sequence[str | None]) -> set[str]:
        taken: set[str] = set()
        for group in in_groups(filter(None, codes)):
            query = select(self._code).where(self._siblings, self._code.in_(group))
            taken.update(self._work.db.scalars(query))
        return taken

    def _completed(self, codes: Sequence[str | None], years: list[int]) -> list[str | None]:
        for number, year in filter(None, map(self._pattern.read, filter(None, codes))):
            self._last[self._pattern.series(year)] = max(self._last_in(year), number)
        completed = list(codes)
        missing = [at for at, code in enumerate(codes) if not code and self._naming.uses_codes]
        while missing:
            for at in missing:
                completed[at] = self._next(years[at])
            # A code that was typed under another pattern can lie ahead of the counter.
            taken = self._taken([completed[at] for at in missing])
            missing = [at for at in missing if completed[at] in taken]
        self._save()
        return [code or None for code in completed]

    def _next(self, year: int) -> str:
        number = max(self._last_in(year) + 1, self._pattern.first)
        self._last[self._pattern.series(year)] = number
        return self._pattern.code(number, year)

    def _last_in(self, year: int) -> int:
        series, db = self._pattern.series(year), self._work.db
        if series not in self._last:
            counter = select(code_counters.c.last).filter_by(**self._key(series))
            last = db.scalar(counter)
            if last is None:
                held = db.scalars(select(self._code).where(self._siblings, self._code.is_not(None)))
                read = filter(None, map(self._pattern.read, held))
                numbers = [number for number, of in read if self._pattern.series(of) == series]
                last = max(numbers, default=-1)
            self._last[series] = last
        return self._last[series]

    def _key(self, series: str) -> dict[str, int | str]:
        return {"parent_number": self._place.number, "series": series}

    def _save(self) -> None:
        for series, last in self._last.items():
            self._work.db.execute(delete(code_counters).filter_by(**self._key(series)))
            self._work.db.execute(insert(code_counters).values(**self._key(series), last=last))


def forget_counters(work: Work, parent_numbers: Sequence[int]) -> None:
    for group in in_groups(parent_numbers):
        work.db.execute(delete(code_counters).where(code_counters.c.parent_number.in_(group)))
