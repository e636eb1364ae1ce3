"""Where a word can stand among the nodes and lines of an outlined tree."""

from math import cos, pi, sin
from typing import Any

import numpy as np

from rmqviz.scene.shapes import TOP, Area, Box, Line, Picture, Text
from rmqviz.views.tours.contour import clearance
from rmqviz.views.trees.arcs import Point
from rmqviz.views.trees.marks import from_segment

_NEAR = np.array(
    [(far * cos(i * pi / 6), far * sin(i * pi / 6)) for far in (30, 46, 64, 90, 125) for i in range(12)]
).round()
_TAG_TURNS = (-3, -9, -2, -10, 3, 9, 6, -6, 2, 10, 4, 8, -4, -8, 0, 12)  # in 24ths of a turn, the best first


def for_name(picture: Picture, area: Area, dots: Any, x: float, y: float, w: float) -> Point:
    """Near its dot, clear of the other names, and over as few dots as may be."""
    dot_xs, dot_ys = dots.T
    xs = np.clip(x + _NEAR[:, 0] + np.sign(_NEAR[:, 0]) * (w - 26) / 2, area.x + w / 2, area.x + area.w - w / 2)
    ys = np.clip(y + _NEAR[:, 1], TOP + 14, area.y + area.h + 16)

    def covers(a: Any, b: Any, wide: float, tall: float) -> Any:
        return (abs(xs[:, None] - a) < (w + wide) / 2) & (abs(ys[:, None] - b) < (26 + tall) / 2)

    cost = np.hypot(xs - x, ys - y) + 25 * covers(dot_xs, dot_ys, 8, 8).sum(axis=1) + 1e4 * covers(x, y, 18, 18)[:, 0]
    for box in map(picture.box, picture.named("named.")):
        cost += 1e5 * covers(*box.centre, box.w + 6, box.h + 6)[:, 0]
    best = int(cost.argmin())
    return round(float(xs[best])), round(float(ys[best]))


def for_tag(picture: Picture, area: Area, box: Box, half: float) -> Point | None:
    """Beside a node and clear of the line, for a word that reaches `half` to each side. In a crowd there is none."""
    obstacles: list[tuple[Point, Point, float, bool]] = []  # the last: whether it could be taken for its tag
    for key, shape in picture.items():
        if isinstance(shape, Box) and key.startswith("node:"):
            y, r = shape.centre[1], shape.h / 2
            obstacles.append(((shape.x + r, y), (shape.x + shape.w - r, y), r + clearance(box), shape is not box))
        elif isinstance(shape, Line) and key.startswith("edge:"):
            x1, y1, x2, y2 = shape.points
            obstacles.append(((x1, y1), (x2, y2), clearance(box), False))
        elif isinstance(shape, Text) and key.startswith("tag."):
            obstacles.append(((shape.x - 12, shape.y), (shape.x + 12, shape.y), 12, False))
    flat = max(0, half - 7)
    obstacles = [it for it in obstacles if from_segment(box.centre, *it[:2]) < it[2] + box.w + 2 * flat + 50]
    obstacles.sort(key=lambda it: from_segment(box.centre, *it[:2]))  # a spot is soonest ruled out by the nearest
    for further, alone in ((12, 20), (12, 10), (19, 10)):
        for turn in _TAG_TURNS:
            dx, dy = cos(turn * pi / 12), sin(turn * pi / 12)
            far, aside = box.h / 2 + clearance(box) + further, (box.w - box.h) / 2 + flat
            x, y = box.centre[0] + far * dx + aside * max(-1, min(1, 2 * dx)), box.centre[1] + far * dy
            inside = area.x - 4 <= x - half and x + half <= area.x + area.w + 24
            if (
                inside
                and TOP <= y <= area.y + area.h + 16
                and all(
                    from_segment((x + s, y), a, b) > r + (alone if rival else 10)
                    for a, b, r, rival in obstacles
                    for s in (-flat, 0, flat)
                )
            ):
                return round(x), round(y)
    return None
