"""The course's one chart: what each method pays to build, against what it pays for a query."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from rmqviz.scene.metrics import fit
from rmqviz.scene.shapes import BACK, BOTTOM, FRONT, LEFT, RIGHT, TOP, Box, Hot, Line, Picture, Text

_BUILDS = ("none", "n", "n log log n", "n log n", "n²")
_QUERIES = ("n", "√n", "log n", "log log n", "1")
_GOAL = ("n", "1")
_LEFT, _BASE, _PAD = LEFT + 104, BOTTOM - 58, 6


class Placed(NamedTuple):
    """A method with its two costs. A tree's height h is charted as the n that it can reach.

    One that `needs` another lesson is charted only for those who have had that lesson first.
    """

    title: str
    build: str
    query: str
    on_trees: bool
    needs: str = ""

    @property
    def cell(self) -> tuple[str, str]:
        return self.build, self.query.replace("h", "n")


class Progress(NamedTuple):
    """Of all the methods of the `course`, those that are `known` by now, and those of them that are `new`."""

    course: Sequence[Placed]
    known: Sequence[Placed]
    new: Sequence[Placed]


def cost_map(course: Sequence[Placed], known: Sequence[Placed], new: Sequence[Placed]) -> Picture:
    """Each method has the same place every time."""
    crowd = Counter(method.cell for method in course) | Counter([_GOAL])
    builds = [build for build in _BUILDS if any(cell[0] == build for cell in crowd)]
    depth = {query: most for query in _QUERIES if (most := max(crowd[build, query] for build in builds))}
    w, pitch = (RIGHT - _LEFT) / len(builds), (_BASE - TOP - 8 - 2 * _PAD * len(depth)) / sum(depth.values())
    picture = Picture(
        {
            "map.axes": Line((_LEFT, TOP + 4, _LEFT, _BASE, RIGHT, _BASE), "ink"),
            "map.build": Text((_LEFT + RIGHT) / 2, _BASE + 47, "build time", 20, "ink", bold=True),
            "map.query": Text(_LEFT - 14, TOP - 2, "query time", 20, "ink", "end", True),
        }
    )
    for column, build in enumerate(builds):
        picture[f"map.build:{column}"] = Text(round(_LEFT + (column + 0.5) * w), _BASE + 20, build, 24, "plain")
    tops, y = {}, TOP + 8.0
    for row, (query, most) in enumerate(depth.items()):
        tops[query], h = y, most * pitch + 2 * _PAD
        picture[f"map.query:{row}"] = Text(_LEFT - 14, round(y + _PAD + min(61, pitch) / 2), query, 24, "plain", "end")
        if row:
            picture[f"map.line:{row}"] = Line((_LEFT, round(y), RIGHT, round(y)), "frame", BACK)
        if query == _GOAL[1]:
            x = _LEFT + builds.index(_GOAL[0]) * w
            picture["map.goal"] = Box(round(x + 3), round(y + 3), round(w - 6), round(h - 7), "glow", layer=BACK)
            picture["map.goal.name"] = Text(round(x - 8), round(y + h / 2), "the goal →", 20, "active", "end", True)
        y += h
    taken = Counter[tuple[str, str]]()
    for method in known:
        number = course.index(method)
        build, query = method.cell
        x, y = _LEFT + builds.index(build) * w + 8, tops[query] + _PAD + taken[method.cell] * pitch + 2
        taken[method.cell] += 1
        role = "answer" if method in new else "node" if method.on_trees else "plain"
        hot, h = Hot(f"{method.title}: ⟨{method.build}, {method.query}⟩"), min(56, round(pitch - 5))
        picture[f"map.method:{number}"] = Box(
            round(x),
            round(y),
            round(w - 16),
            h,
            role,
            *fit(method.title, w - 40, min(26, h - 6)),
            h / 2 if method.on_trees else 4,
            hot=hot,
        )
    if any(method.on_trees for method in known):
        for row, (name, radius) in enumerate((("square: RMQ", 4), ("round: LCA", 15))):
            role = "node" if row else "plain"
            picture[f"map.key:{row}"] = Box(RIGHT - 140, TOP + 16 + 38 * row, 140, 30, role, name, 17, radius, FRONT)
    return picture
