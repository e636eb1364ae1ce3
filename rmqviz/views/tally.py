"""A few counts as level bars to one scale, so that a method's cost is seen beside its rival's."""

from collections.abc import Sequence
from typing import NamedTuple

from rmqviz.scene.metrics import width
from rmqviz.scene.shapes import Area, Box, Picture, Text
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
