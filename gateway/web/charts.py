"""Lays out a chart of stacked bars, which `_chart.html` draws as SVG."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count
from math import ceil
from typing import NamedTuple

WIDTH, HEIGHT = 960, 280
LEFT, RIGHT, TOP, BASE = 70, 920, 12, 250
_MOST_TICKS, _MOST_LABELS, _WIDEST_BAR = 5, 9, 56
#: So that one among thousands can still be seen.
_THINNEST = 1.5


class Segment(NamedTuple):
    series: int
    y: float
    height: float


class Bar(NamedTuple):
    name: str
    x: float
    segments: list[Segment]
    in_words: str
    is_labelled: bool


@dataclass(frozen=True, slots=True)
class Chart:
    series: Sequence[str]
    bars: list[Bar]
    bar_width: float
    #: Each value on the scale, and its height.
    ticks: list[tuple[int, float]]
    #: What the picture says, for those who cannot see it.
    summary: str
    width: int = WIDTH
    height: int = HEIGHT
    left: int = LEFT
    right: int = RIGHT
    base: int = BASE


def _tick(highest: int) -> int:
    round_numbers = (digit * 10**power for power in count() for digit in (1, 2, 5))
    return int(next(each for each in round_numbers if each * _MOST_TICKS >= highest))


def _in_words(series: Sequence[str], values: Sequence[int]) -> str:
    return ", ".join(f"{name} {value:,}" for name, value in zip(series, values, strict=True))


def chart_of(series: Sequence[str], steps: Sequence[tuple[str, Sequence[int]]]) -> Chart | None:
    """`steps` has each bar's name, and its value in each series. None if all of them are zero."""
    peak, highest = max(((n, sum(v)) for n, v in steps), key=lambda each: each[1], default=("", 0))
    if not highest:
        return None
    tick = _tick(highest)
    top = ceil(highest / tick) * tick
    scale, slot = (BASE - TOP) / top, (RIGHT - LEFT) / len(steps)
    width, every = min(slot * 0.75, _WIDEST_BAR), ceil(len(steps) / _MOST_LABELS)
    bars = []
    for place, (name, values) in enumerate(steps):
        segments, y = [], float(BASE)
        for number, value in enumerate(values):
            if value:
                y -= (height := max(value * scale, _THINNEST))
                segments.append(Segment(number, round(y, 2), round(height, 2)))
        x, words = round(LEFT + slot * (place + 0.5) - width / 2, 2), _in_words(series, values)
        bars.append(Bar(name, x, segments, f"{name}: {words}", place % every == 0))
    totals = [sum(each) for each in zip(*(values for _, values in steps), strict=True)]
    return Chart(
        series,
        bars,
        round(width, 2),
        [(value, round(BASE - value * scale, 2)) for value in range(0, top + 1, tick)],
        f"From {steps[0][0]} to {steps[-1][0]}: {_in_words(series, totals)}. "
        f"The highest is {peak}, with {highest:,}. The table has every figure.",
    )
