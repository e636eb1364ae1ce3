"""A few counts as level bars to one scale, so that a method's cost is seen beside its rival's."""

from collections.abc import Sequence
from typing import NamedTuple

from rmqviz.scene.metrics import width
from rmqviz.scene.shapes import LEFT, RIGHT, TOP, Area, Box, Line, Picture, Text
from rmqviz.wording import count

_NAMES = 190


class Count(NamedTuple):
    """A count that is part of a total starts `after` the parts before it. One of None is not known yet."""

    name: str
    number: int | None
    role: str = "edge"
    after: int = 0


def tally(picture: Picture, area: Area, unit: str, counts: Sequence[Count]) -> None:
    most = max(1, *(it.after + (it.number or 0) for it in counts))
    left, pitch = area.x + _NAMES, min(38, area.h / len(counts))
    scale = min(40, (area.w - _NAMES - 12 - width(count(most, unit), 18, True)) / most)
    for row, (name, number, role, after) in enumerate(counts):
        if number is None:
            continue
        y = round(area.y + (area.h - pitch * len(counts)) / 2 + pitch * (row + 0.5))
        x, w = round(left + after * scale, 1), round(max(3, number * scale), 1) if number else 0
        picture[f"tally.name:{row}"] = Text(left - 12, y, name, 18, align="end")
        if number:
            picture[f"tally:{row}"] = Box(x, y - 11, w, 22, role, radius=min(3, w // 2))
        picture[f"tally.count:{row}"] = Text(round(x + w + 9), y, count(number, unit), 18, "ink", "start", True)


def two_costs(methods: Sequence[tuple[str, str, int, int]]) -> Picture:
    """Methods with their ⟨build, query⟩, their cells and their reads: a row each, and a column for each cost."""
    picture, room = Picture(), 250
    columns = (("build: done once", "cell", "first"), ("query: done every time", "read", "second"))
    for column, (title, unit, role) in enumerate(columns):
        x, most = LEFT + 340 + 430 * column, max(method[2:][column] for method in methods)
        picture[f"cost.title:{column}"] = Text(x, TOP + 70, title, 28, role, "start", True)
        for row, method in enumerate(methods):
            number, y = method[2:][column], TOP + 190 + 190 * row
            w = max(3, round(room * number / most))
            picture[f"cost:{row}:{column}"] = Box(x, y - 40, w, 80, role, radius=3)
            picture[f"cost.count:{row}:{column}"] = Text(x + w + 12, y, count(number, unit), 28, "ink", "start", True)
    for row, (name, pair, _, _) in enumerate(methods):
        y = TOP + 190 + 190 * row
        picture[f"cost.rule:{row}"] = Line((LEFT, y - 92, RIGHT, y - 92), "frame")
        picture[f"cost.name:{row}"] = Text(LEFT + 40, y - 26, name, 30, "ink", "start", True)
        picture[f"cost.pair:{row}"] = Text(LEFT + 40, y + 24, pair, 36, "plain", "start")
    return picture
