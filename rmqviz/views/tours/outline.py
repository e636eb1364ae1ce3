"""A tree with a line round it: the Euler tour, in one piece for each move."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import pairwise, permutations
from math import atan2, cos, dist, hypot, pi, sin, sqrt, tau
from typing import Any

import numpy as np

from rmqviz import limits
from rmqviz.model.tree import Tree
from rmqviz.scene.metrics import fit, shorten, width
from rmqviz.scene.shapes import BOXES, FRONT, LEFT, LIT_LINES, TOP, Area, Box, Line, Picture, Text
from rmqviz.structures.euler_tour import Tour
from rmqviz.views.trees import marks, tree_layout
from rmqviz.views.trees.folding import shown_parents
from rmqviz.views.trees.tree import Look, TreeView, node_key

Point = tuple[float, float]
_LONGEST_EDGE = 220
_SMALL = 22  # the smallest node that holds a name
_WIDE = 84  # a column that is worth a name, even a shortened one
_MOST_OUTLINED = 128
_NEAR = np.array(
    [(far * cos(i * pi / 6), far * sin(i * pi / 6)) for far in (30, 46, 64, 90, 125) for i in range(12)]
).round()
_TAG_TURNS = (-3, -9, -2, -10, 3, 9, 6, -6, 2, 10, 4, 8, -4, -8, 0, 12)  # in 24ths of a turn, the best first


def _gap(box: Box) -> float:
    """How far the line keeps from a node."""
    return round(box.h / 4) - 2 if box.h >= _SMALL else 6


@lru_cache(maxsize=2048)
def _lit(line: Line, role: str) -> Line:
    return line._replace(role=role, layer=LIT_LINES)


@lru_cache(maxsize=512)
def _faded(node: Box) -> Box:
    return node._replace(role="muted" if node.text else "guide")


def _leaving(box: Box, angle: float, side: float) -> Point:
    """Where a line that runs beside an edge, `side` away from it, meets the line round the node. From its centre."""
    radius, flat, (dx, dy) = box.h / 2 + _gap(box), (box.w - box.h) / 2, (cos(angle), sin(angle))
    x, y = -dy * side, dx * side
    if abs(dy) > 1e-6:
        far = ((radius if dy > 0 else -radius) - y) / dy
        if abs(x + far * dx) <= flat:
            return x + far * dx, y + far * dy
        cap = x - (flat if x + far * dx > 0 else -flat)
    else:
        cap = x - (flat if dx > 0 else -flat)
    along = cap * dx + y * dy
    far = sqrt(max(0, along**2 + radius**2 - cap**2 - y**2)) - along
    return x + far * dx, y + far * dy


def _turned(start: float, point: Point) -> float:
    """How far anticlockwise on the stage a point is from the direction `start`."""
    return (start - atan2(point[1], point[0])) % tau


def _round(box: Box, arriving: float, leaving: float, reach: float) -> list[Point]:
    """One visit: anticlockwise round a node, from the edge in one direction to the edge in the other.

    Between two edges that are too close for that, the line turns in a corner, at most `reach` away.
    """
    gap, wedge = _gap(box), (arriving - leaving) % tau or tau
    first, last = _leaving(box, arriving, -gap), _leaving(box, leaving, gap)
    low, high = _turned(arriving, first), wedge - (atan2(last[1], last[0]) - leaving) % tau
    if low < high:
        radius, flat = box.h / 2 + gap, (box.w - box.h) / 2
        rim = {
            (round(end * (flat + radius * cos(i * pi / 10)), 3), round(radius * sin(i * pi / 10), 3))
            for end in (-1, 1)
            for i in range(-5, 6)
        }
        passed = sorted((turn, point) for point in rim if low < (turn := _turned(arriving, point)) < high)
        points = [first, *(point for _, point in passed), last]
    else:
        far, middle = min(reach, gap / sin(wedge / 2)), arriving - wedge / 2
        points = [(far * cos(middle), far * sin(middle))]
    x, y = box.centre
    return [(x + a, y + b) for a, b in points]


def _from_segment(point: Point, a: Point, b: Point) -> float:
    dx, dy = b[0] - a[0], b[1] - a[1]
    share = min(1, max(0, ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy or 1)))
    return dist(point, (a[0] + share * dx, a[1] + share * dy))


class OutlinedTree(TreeView):
    """Level 0 is at the top of `area`, and the last level at its foot. If there is room for all, they stay put.

    A tree that is not `roomy` is still drawn whole if it is animated: with small nodes, or with dots, which are `named`
    only when they matter. Where not even the line has room, its moves light the edges themselves.
    """

    looks: tuple[Look, ...] = (
        Look(42, 22, 150, 66),
        Look(36, 20, 130, 54),
        Look(30, 17, 120, 42),
        Look(26, 16, 96, 34),
    )
    folded = Look(30, 17, 104, 45)
    space, margins = 20, 44

    def __init__(self, tree: Tree, tour: Tour, area: Area, in_order: bool = False) -> None:
        self._moves: dict[int, tuple[str, Line]] = {}  # by the position that each leads to
        super().__init__(tree, tour, area, in_order)
        self.roomy = self.named = self.outlined = self.whole
        if not self.whole and tree.n <= limits.ANIMATED:
            self._squeeze()
        elif not self.whole:
            self.named = self.outlined = True
        self.every_level = self.whole or tree.height < self._rows(self.folded, False)

    def level_y(self, row: float, last: int) -> float:
        pitch = min(_LONGEST_EDGE, self.area.h / max(1, last))
        return round(self.area.y + (self.area.h - pitch * last) / 2 + pitch * row)

    def _rows(self, look: Look, whole: bool) -> int:
        return int(self.area.h // look.row) + 1

    def _level_ys(self, levels: list[int], look: Look, folded: bool) -> dict[int, float]:
        if self.tree.height < self._rows(look, not folded):
            levels = list(range(self.tree.height + 1))
        return {level: self.level_y(row, len(levels) - 1) for row, level in enumerate(levels)}

    def _place_whole(self, look: Look, in_order: bool) -> bool:
        """Smaller nodes are better than a line that runs through one."""
        if not super()._place_whole(look, in_order):
            return False
        if look != self.looks[-1] and self._tangled():
            self.parents = {}
        return bool(self.parents)

    def _fold(self, wanted: list[int], soon: Iterable[int], rows: int, columns: int, pitch: float) -> None:
        """Narrower, if an edge would be so flat that its line ran through a node."""
        soon = tuple(soon)
        for fewer in range(columns, min(columns, 3) - 1, -1):
            super()._fold(wanted, soon, rows, fewer, pitch)
            if not self._tangled():
                return

    def _tangled(self) -> bool:
        boxes = {node: self._picture.box(node_key(node)) for node in self.parents}
        elder: dict[int, int] = {}
        for node, parent in self.parents.items():
            for a, b in permutations((elder[parent], node)) if parent in elder else ():
                box, top = boxes[b], boxes[parent].centre
                caps = [(x, box.centre[1]) for x in (box.x + box.h / 2, box.x + box.w - box.h / 2)]
                if min(_from_segment(cap, boxes[a].centre, top) for cap in caps) < box.h / 2 + _gap(box):
                    return True
            elder[parent] = node
        return False

    def _place(self, parents: dict[int, int], xs: dict[int, float], look: Look) -> None:
        super()._place(parents, xs, look)
        picture = self._picture
        if "tree.note" in picture:
            note = f"{len(parents)} of {self.tree.n:,} nodes. ▲ hides branches; dots skip levels."
            picture["tree.note"] = Text(LEFT, self.area.y + self.area.h + 37, note, 16, align="start")
        for key in picture.named("more:"):
            box = picture.box(node_key(int(key[5:])))
            x, y = box.x + box.w - 3, box.y + box.h - 10
            picture[key] = Line((x, y, x + 6, y + 10, x - 6, y + 10), layer=FRONT, filled=True)
        self._draw_line()

    def _squeeze(self) -> None:
        tree, area = self.tree, self.area
        self.whole, self.parents = True, shown_parents(self.tour, range(tree.n))
        self.ys = {level: self.level_y(level, tree.height) for level in range(tree.height + 1)}
        columns, airy = tree_layout.by_contours(self.parents), tree_layout.by_leaves(self.parents, 1)
        if max(airy.values()) <= 1.15 * max(columns.values()):  # its edges keep further from the nodes
            columns = airy
        wide = max(columns.values()) + 1
        down = area.h / max(1, tree.height)
        across = min(120, area.w / wide, max(12, 5 * down))
        text = max(width(label[:60], 16, True) for label in tree.labels) + 5
        self.named = min(max(_SMALL, text) + 7, _WIDE) <= across and down >= _SMALL + 2
        h = min(26, int(across) - 7, int(down) - 2) if self.named else max(4, min(10, int(min(across, down) / 2)))
        self.outlined = self.named or (min(across, down) >= h + 14 and tree.n <= _MOST_OUTLINED)
        left = area.x + (area.w - (wide - 1) * across) / 2
        at = {node: (round(left + x * across), self.ys[int(tree.level[node])]) for node, x in columns.items()}
        for node, parent in self.parents.items():
            label = shorten(tree.labels[node], across - (12 if text + 7 <= across else 22), 16) if self.named else ""
            w = max(h, round(width(label, 16, True) / 2 + (2 if len(label) < 4 else 5)) * 2)
            shape = marks.node(*at[node], w, h, label, 16, self.hot(node))
            self._picture[node_key(node)] = shape if self.named else shape._replace(role="edge")
            if parent >= 0:
                edge = Line((*at[node], *at[parent]), "edge" if self.outlined else "muted")
                self._picture[key := f"edge:{node}"] = edge
                self._moves[int(self.tour.H[node])] = self._moves[int(self.tour.last[node]) + 1] = key, edge
        self._dots = np.array(list(at.values()))
        if self.outlined:
            self._draw_line()

    def _draw_line(self) -> None:
        parents, tour, walk = self.parents, self.tour, list(self._walk())
        self._moves = {}
        for (a, before), (b, after) in pairwise(zip(walk, self._visits(walk), strict=True)):
            down = parents[b] == a
            lower, points = b if down else a, before[len(before) // 2 :] + after[: len(after) // 2 + 1]
            line = Line(
                tuple(round(c, 1) for point in points for c in point),
                "muted",
                dotted=bool(parents[lower] != self.tree.parent[lower]),
            )
            position = int(tour.H[lower] if down else tour.last[lower] + 1)
            self._moves[position] = f"{'down' if down else 'up'}:{lower}", line

    def _walk(self) -> Iterator[int]:
        """The tour of the nodes in view."""
        here = -1
        for node, parent in self.parents.items():
            while here != parent:
                here = self.parents[here]
                yield here
            here = node
            yield here
        while (here := self.parents[here]) >= 0:
            yield here

    def _visits(self, walk: list[int]) -> Iterator[list[Point]]:
        boxes = [self._picture.box(node_key(node)) for node in walk]
        for i, box in enumerate(boxes):
            x, y = box.centre
            ways = [
                (boxes[j].centre[0] - x, boxes[j].centre[1] - y) if 0 <= j < len(boxes) else (0, -1000)
                for j in (i - 1, i + 1)
            ]
            arriving, leaving = (atan2(dy, dx) for dx, dy in ways)
            yield _round(box, arriving, leaving, min(hypot(*way) for way in ways) - box.h / 2 - _gap(box))

    def outline(self, picture: Picture, written: int) -> None:
        """The line, as far as the walk has gone when it has written so many entries."""
        picture.update(move for position, move in self._moves.items() if position < written)

    def light_moves(self, picture: Picture, l: int, r: int, role: str) -> None:
        """The line from position l to position r."""
        for position, (key, line) in self._moves.items():
            if l < position <= r:
                picture[key] = _lit(line, role)

    def fade_unseen(self, picture: Picture, written: int) -> None:
        for node in reversed(self.parents):
            if self.tour.H[node] < written:
                break
            picture[node_key(node)] = _faded(self._picture.box(node_key(node)))

    def light(self, picture: Picture, node: int, role: str, word: str = "") -> str:
        """Light a node, and see that it has its name. Gives the key of the box that shows the name."""
        key = node_key(node)
        if self.named:
            picture.light(key, role)
            return key
        x, y = picture.box(key).centre
        picture[key] = marks.node(x, y, 14, 14, "", 16, self.hot(node))._replace(role=role, layer=FRONT)
        picture.pop(label := f"named.{key}", None)
        text = f"{word} = " * bool(word) + fit(self.tree.labels[node], 110, 16)[0]
        w = max(26, round(width(text, 16, True)) + 14)
        spot = self._free_spot(picture, x, y, w)
        picture[label] = marks.node(*spot, w, 26, text, 16, self.hot(node))._replace(role=role, layer=FRONT)
        picture[f"leader.{key}"] = Line((x, y, *spot), "note", BOXES)
        return label

    def _free_spot(self, picture: Picture, x: float, y: float, w: float) -> Point:
        """For a name: near its dot, clear of the other names, and over as few dots as may be."""
        area, (dot_xs, dot_ys) = self.area, self._dots.T
        xs = np.clip(x + _NEAR[:, 0] + np.sign(_NEAR[:, 0]) * (w - 26) / 2, area.x + w / 2, area.x + area.w - w / 2)
        ys = np.clip(y + _NEAR[:, 1], TOP + 14, area.y + area.h + 16)

        def covers(a: Any, b: Any, wide: float, tall: float) -> Any:
            return (abs(xs[:, None] - a) < (w + wide) / 2) & (abs(ys[:, None] - b) < (26 + tall) / 2)

        cost = (
            np.hypot(xs - x, ys - y) + 25 * covers(dot_xs, dot_ys, 8, 8).sum(axis=1) + 1e4 * covers(x, y, 18, 18)[:, 0]
        )
        for box in map(picture.box, picture.named("named.")):
            cost += 1e5 * covers(*box.centre, box.w + 6, box.h + 6)[:, 0]
        best = int(cost.argmin())
        return round(float(xs[best])), round(float(ys[best]))

    def options(self, picture: Picture, candidates: Iterable[int]) -> dict[int, str]:
        """The nodes that a question can offer, with the key to pick for each. Among dots, these get their names."""
        if self.named:
            return {node: node_key(node) for node in self.parents}
        keys = {node: f"named.{node_key(node)}" for node in sorted(set(candidates)) if node >= 0}
        for node, key in keys.items():
            if key not in picture:
                self.light(picture, node, "node")
        return keys

    def visit(self, position: int) -> Point:
        """Where the line is at this position of the tour."""
        x, y = self._moves[position][1].points[-2:] if position else self._moves[1][1].points[:2]
        return x, y

    def pen(self, picture: Picture, position: int, role: str) -> None:
        """An arrowhead where the line has got to."""
        if position not in self._moves or not self.outlined:
            return
        points = self._moves[position][1].points
        x, y = points[-2:]
        behind = next((p for p in zip(points[-4::-2], points[-3::-2], strict=True) if dist(p, (x, y)) > 2), (x, y - 1))
        dx, dy = ((a - b) / dist(behind, (x, y)) for a, b in zip((x, y), behind, strict=True))
        corners = ((9, 0), (-4, 6), (-4, -6))
        head = tuple(round(c, 1) for a, b in corners for c in (x + a * dx - b * dy, y + a * dy + b * dx))
        picture["pen"] = Line(head, role, FRONT, filled=True)

    def tag(self, picture: Picture, node: int, text: str, role: str) -> None:
        """Light a node, and write a word beside it, clear of the line. In a crowd the word is left out."""
        self.light(picture, node, role, text)
        if not self.named:
            return
        box, half = picture.box(node_key(node)), width(text, 18, True) / 2
        obstacles: list[tuple[Point, Point, float, bool]] = []  # the last: whether it could be taken for its tag
        for key, shape in picture.items():
            if isinstance(shape, Box) and key.startswith("node:"):
                y, r = shape.centre[1], shape.h / 2
                obstacles.append(((shape.x + r, y), (shape.x + shape.w - r, y), r + _gap(box), shape is not box))
            elif isinstance(shape, Line) and key.startswith("edge:"):
                x1, y1, x2, y2 = shape.points
                obstacles.append(((x1, y1), (x2, y2), _gap(box), False))
            elif isinstance(shape, Text) and key.startswith("tag."):
                obstacles.append(((shape.x - 12, shape.y), (shape.x + 12, shape.y), 12, False))
        flat = max(0, half - 7)
        for further, alone in ((12, 20), (12, 10), (19, 10)):
            for turn in _TAG_TURNS:
                dx, dy = cos(turn * pi / 12), sin(turn * pi / 12)
                far, aside = box.h / 2 + _gap(box) + further, (box.w - box.h) / 2 + flat
                x, y = box.centre[0] + far * dx + aside * max(-1, min(1, 2 * dx)), box.centre[1] + far * dy
                inside = self.area.x - 4 <= x - half and x + half <= self.area.x + self.area.w + 24
                if (
                    inside
                    and TOP <= y <= self.area.y + self.area.h + 16
                    and all(
                        _from_segment((x + s, y), a, b) > r + (alone if rival else 10)
                        for a, b, r, rival in obstacles
                        for s in (-flat, 0, flat)
                    )
                ):
                    picture[f"tag.{role}"] = Text(round(x), round(y), text, 18, role, bold=True)
                    return

    def tag_pair(self, picture: Picture, u: int, v: int) -> None:
        self.tag(picture, u, "u = v" if u == v else "u", "first")
        if u != v:
            self.tag(picture, v, "v", "second")

    def show_answer(self, picture: Picture, u: int, v: int, lca: int) -> None:
        for node, role in ((u, "first"), (v, "second")):
            self.light_path(picture, node, lca, role)
            if node == lca:
                picture.pop(f"tag.{role}", None)
        self.tag(picture, lca, "LCA", "answer")
