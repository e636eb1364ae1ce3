"""An arrow that jumps from one round shape up to another."""

from collections.abc import Callable
from functools import lru_cache
from math import asin, atan, cos, dist, hypot, sin
from typing import NamedTuple

from rmqviz.scene.shapes import FRONT, LIT_LINES, TOP, Area, Line, Picture

Point = tuple[float, float]

_POINTS = 17
_HEAD = 12
# Shares of the usual bow, in the order that they are tried. 0 stands for an S.
_OUTWARDS, _INWARDS = (1, 1.4, 1.9, 0.6, 2.15, 0.3, 0), (1, 0.6, 1.4, 0.3, 0, 1.9)


class Arc(NamedTuple):
    curve: tuple[float, ...]
    head: tuple[float, ...]

    def at(self, share: float) -> Point:
        i = 2 * round(share * (_POINTS - 1))
        return self.curve[i], self.curve[i + 1]

    def draw(self, picture: Picture, key: str, role: str, dotted: bool = False) -> None:
        picture[f"arc.{key}"] = Line(self.curve, role, LIT_LINES, dotted)
        picture[f"head.{key}"] = Line(self.head, role, FRONT, filled=True)


def bowed(start: Point, end: Point, bow: float, gaps: tuple[float, float] = (0, 0)) -> Arc:
    """It stands `bow` off the straight line, to the right on the way up, and stops short of its ends by `gaps`."""
    (x1, y1), (x2, y2), depth = start, end, abs(bow)
    length = hypot(x2 - x1, y2 - y1)
    along = (x2 - x1) / length, (y2 - y1) / length
    out = -along[1] * bow / depth, along[0] * bow / depth
    radius, half = (length**2 / 4 + depth**2) / (2 * depth), 2 * atan(2 * depth / length)

    def at(angle: float) -> Point:
        a, b = radius * sin(angle), radius * cos(angle) + depth - radius
        return (x1 + x2) / 2 + a * along[0] + b * out[0], (y1 + y2) / 2 + a * along[1] + b * out[1]

    first, last = (half - 2 * asin(min(1, gap / (2 * radius))) for gap in gaps)
    return _traced(at, -first, last, _HEAD / radius)


def _winding(start: Point, end: Point, gaps: tuple[float, float]) -> Arc:
    """An S, from one long path to another, up the space between them."""
    (x1, y1), (x2, y2) = start, end

    def at(t: float) -> Point:
        return x1 + (x2 - x1) * (0.5 + 2 * (t - 0.5) ** 3 + 0.5 * (t - 0.5)), y1 + (y2 - y1) * t

    first = next(t / 64 for t in range(33) if dist(at(t / 64), start) > gaps[0] or t == 32)
    last = next(1 - t / 64 for t in range(33) if dist(at(1 - t / 64), end) > gaps[1] or t == 32)
    return _traced(at, first, last, _HEAD / 64 / dist(at(last), at(last - 1 / 64)))


def _traced(at: Callable[[float], Point], first: float, last: float, head: float) -> Arc:
    """A curve from `first` to `last`, of which the arrow's head takes `head`."""
    (tip_x, tip_y), (x, y) = at(last), at(last - head)
    dx, dy, stride = (tip_y - y) * 0.6, (x - tip_x) * 0.6, (last - first - 0.8 * head) / (_POINTS - 1)
    return Arc(
        tuple(round(c, 1) for i in range(_POINTS) for c in at(first + stride * i)),
        tuple(round(c, 1) for c in (tip_x, tip_y, x + dx, y + dy, x - dx, y - dy)),
    )


@lru_cache(maxsize=2048)
def between(a: Area, b: Area, side: float, nodes: tuple[Area, ...], limits: tuple[float, float], tight: bool) -> Arc:
    """From node a up to node b, on the right if `side` is 1 and on the left if it is −1; further out, if it is more.

    It bows as much as keeps it clear of the other `nodes` and between the `limits` of x. A `tight` one
    would sooner slip between them than go round.
    """
    start, end = _cap(a, b, 1 if side > 0 else -1), _cap(b, a, 1 if side > 0 else -1)
    usual = side * min(76, 17 + 0.17 * hypot(end[0] - start[0], end[1] - start[1]))
    near = [node for node in nodes if b.y - 70 <= node.y <= a.y + 20 and node not in (a, b)]
    tried = []
    gaps, can_wind = (a.h / 2 + 2, b.h / 2 + 3), min(abs(end[0] - start[0]), start[1] - end[1]) > 70
    for share in (share for share in (_INWARDS if tight else _OUTWARDS) if share or can_wind):
        arc = bowed(start, end, usual * share, gaps) if share else _winding(start, end, gaps)
        points = list(zip(arc.curve[::2], arc.curve[1::2], strict=True))
        faults = sum(not limits[0] <= x <= limits[1] or y < TOP - 16 for x, y in points)
        left, right = min(arc.curve[::2]) - 6, max(arc.curve[::2]) + 6
        for node in (node for node in near if left - node.w < node.x < right):
            faults += sum(_touches(node, x, y) for x, y in points if -6 < y - node.y < node.h + 6)
        if not faults:
            return arc
        tried.append((faults, arc))
    return min(tried, key=lambda it: it[0])[1]


def _cap(node: Area, other: Area, side: int) -> Point:
    """The middle of a round end of a node: the end that faces the other node, or the `side` if that is in line."""
    apart = other.x + other.w / 2 - node.x - node.w / 2
    way = side if abs(apart) < (node.w + other.w) / 2 else 1 if apart > 0 else -1
    return node.x + node.w / 2 + way * (node.w - node.h) / 2, node.y + node.h / 2


def _touches(node: Area, x: float, y: float) -> bool:
    beside = max(0, abs(x - node.x - node.w / 2) - (node.w - node.h) / 2)
    return hypot(beside, y - node.y - node.h / 2) < node.h / 2 + 5
