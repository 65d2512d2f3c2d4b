"""The paper that labels are printed on. Lengths are in millimetres."""

from dataclasses import dataclass
from enum import StrEnum

from repository.errors import Invalid


class Stock(StrEnum):
    A4 = "a4"
    LETTER = "letter"
    ROLL = "roll"


@dataclass(frozen=True, slots=True)
class Layout:
    """The labels are centred on the page, with `gap` between columns and none between rows."""

    page: tuple[float, float]
    width: float
    height: float
    columns: int = 1
    rows: int = 1
    gap: float = 0

    @property
    def on_a_page(self) -> int:
        return self.columns * self.rows

    def corner(self, position: int) -> tuple[float, float]:
        """Positions count across and then down, from 0, and go on over the page."""
        row, column = divmod(position % self.on_a_page, self.columns)
        left = (self.page[0] - self.columns * (self.width + self.gap) + self.gap) / 2
        top = (self.page[1] - self.rows * self.height) / 2
        return left + column * (self.width + self.gap), top + row * self.height


LAYOUTS = {
    Stock.A4: Layout((210, 297), 99.1, 38.1, 2, 7, 2.5),
    Stock.LETTER: Layout((215.9, 279.4), 101.6, 33.87, 2, 7, 4.76),
    Stock.ROLL: Layout((89, 36), 89, 36),
}


def require_room(stock: Stock, skip: int) -> None:
    if not 0 <= skip < (places := LAYOUTS[stock].on_a_page):
        raise Invalid(f"On that paper, from 0 to {places - 1} labels can be skipped.", field="skip")
