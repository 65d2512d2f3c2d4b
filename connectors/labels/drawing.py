"""Lays labels out. The bars are drawn as shapes, so they are sharp on any printer."""

import re
from bisect import bisect_left
from collections.abc import Sequence

from barcode import Code128
from fpdf import FPDF

from connectors.labels.fonts import load_fonts
from connectors.labels.stock import LAYOUTS, Layout, Stock
from repository.circulation.codes import spaced
from repository.circulation.labels import Label

#: The narrowest bar, in millimetres: a fiftieth of an inch, so whole dots on most printers.
_BAR, _BAR_HEIGHT = 0.508, 9.5
#: A scanner needs ten bars' width of white on either side.
_SIDE, _EDGE = 6.0, 2.5
_TITLE_SIZES, _SMALL = (14, 12, 10), 7.5
_LINE_PER_POINT = 0.42


def draw_labels(labels: Sequence[Label], stock: Stock = Stock.A4, skip: int = 0) -> bytes:
    """`skip` leaves places empty at the start, on a sheet that has been partly used."""
    layout = LAYOUTS[stock]
    pdf = FPDF(format=layout.page)
    pdf.set_auto_page_break(False)
    pdf.c_margin = 0
    pdf.set_title("Labels")
    printable = load_fonts(pdf, (f"{each.title}{each.context}{each.caption}" for each in labels))
    for position, label in enumerate(labels, skip):
        if position == skip or position % layout.on_a_page == 0:
            pdf.add_page()
        words = map(printable, (label.title, label.context, label.caption))
        _draw(pdf, layout, position, Label(label.code, *words))
    return bytes(pdf.output())


def _draw(pdf: FPDF, layout: Layout, position: int, label: Label) -> None:
    left, top = layout.corner(position)
    x, width, small_line = left + _SIDE, layout.width - 2 * _SIDE, _SMALL * _LINE_PER_POINT
    foot = top + layout.height - _EDGE - small_line
    bars = foot - _BAR_HEIGHT - 0.5

    def write(y: float, size: float, text: str, align: str = "L") -> None:
        pdf.set_font_size(size)
        pdf.set_xy(x, y)
        pdf.cell(width, size * _LINE_PER_POINT, text, align=align)

    write(top + _EDGE, _SMALL, _lines(pdf, label.context, _SMALL, width, 1)[0])
    heading, y = label.title or label.caption, top + _EDGE + small_line + 0.3
    for size in _TITLE_SIZES:
        lines = _lines(pdf, heading, size, width, int((bars - y - 1) / (size * _LINE_PER_POINT)))
        if not lines[-1].endswith("..."):
            break
    for number, line in enumerate(lines):
        write(y + number * size * _LINE_PER_POINT, size, line)
    # The library drops a leading 99, which no code of ours has.
    for bar in re.finditer("1+", Code128(label.code).build()[0]):
        pdf.rect(x + bar.start() * _BAR, bars, len(bar[0]) * _BAR, _BAR_HEIGHT, "F")
    write(foot, _SMALL, spaced(label.code))
    if label.title:
        write(foot, _SMALL, _lines(pdf, label.caption, _SMALL, width - 32, 1)[0], "R")


def _lines(pdf: FPDF, text: str, size: float, width: float, most: int) -> list[str]:
    """Broken at spaces where there are any. Dots show that the last has been cut short."""
    pdf.set_font_size(size)
    if pdf.get_string_width(text) <= width:
        return [text]
    dots = "..." if most == 1 else ""

    def is_too_long(count: int) -> bool:
        return pdf.get_string_width(text[:count] + dots) > width

    end = bisect_left(range(len(text) + 1), True, key=is_too_long) - 1
    if dots:
        return [text[:end] + dots]
    end = space if (space := text.rfind(" ", 0, end + 1)) > end // 2 else end
    return [text[:end], *_lines(pdf, text[end:].lstrip(), size, width, most - 1)]
