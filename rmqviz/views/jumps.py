"""A tall tree on the left, and on the right a table of jumps with one column for each node."""

from collections.abc import Callable, Iterable, Sequence

import numpy as np

from rmqviz.model.tree import Tree
from rmqviz.model.values import Ints
from rmqviz.scene.shapes import BOTTOM, LEFT, RIGHT, TOP, Area, Hot, Picture, Text
from rmqviz.structures.euler_tour import Tour
from rmqviz.views import marks, rows
from rmqviz.views.axis import Axis
from rmqviz.views.series import EVERYDAY
from rmqviz.views.table import Table
from rmqviz.views.tree import TreeView, node_key

_START = 612


class JumpView(TreeView):
    """`targets[j][v]` is where row j sends node v, or −1. The table's header is at `top`."""

    def __init__(
        self,
        tree: Tree,
        targets: Sequence[Ints],
        top: int,
        label: Callable[[int], tuple[str, str]],
        cell: Callable[[str, int], str],
    ) -> None:
        super().__init__(tree, Tour(tree), Area(LEFT + 56, TOP, 424, BOTTOM - TOP))
        self.targets, self.top, self._cell = targets, top, cell
        self._column = np.argsort(self.preorder)
        self._across = Axis.fitted(tree.n, _START, RIGHT - _START, (self.widest[:EVERYDAY],), roomy=42)
        self._table = Table("P", len(targets), top + 16, BOTTOM - top - 14, self._row, label, 52)

    def _row(self, j: int, height: float) -> rows.Row:
        def content(column: int) -> rows.Content:
            node = int(self.preorder[column])
            target = int(self.targets[j][node])
            visit = int(self.tour.H[target]) if target >= 0 else -1
            return (
                self.tree.labels[target] if target >= 0 else "–",
                Hot(self.fact(node, j), "tour", -1, visit, visit),
            )

        return rows.Row(
            f"P:{j}", content, rows.text_size(self.widest[:EVERYDAY], self._across.pitch, height), self.tree.n
        )

    def fact(self, node: int, j: int = 0) -> str:
        return f"{self._cell(self.name(node), j)} = {self.name(int(self.targets[j][node]))}"

    def distance(self, u: int, v: int, lca: int) -> int:
        """The moves that plain climbing takes."""
        level = self.tree.level
        return int(level[u] + level[v] - 2 * level[lca])

    def key(self, node: int, j: int = 0) -> str:
        return f"P:{j}:{self._column[node]}"

    def scene(
        self,
        nodes: Iterable[int],
        columns: Iterable[int],
        j: int = 0,
        filled: int | None = None,
        soon: Iterable[int] = (),
    ) -> Picture:
        """These nodes in the tree, these nodes' columns, and row j, which may be `filled` only so far."""
        picture = self.draw(*nodes, soon=soon)
        for level, y in self.ys.items():
            picture[f"level:{level}"] = Text(LEFT + 8, y, str(level or "level 0"), 16, align="start")
        window = self._across.follow(
            *(int(self._column[node]) for node in columns if node >= 0), ahead=filled is not None
        )
        self._table.draw(picture, window, j, max(0, j - 1), upto=None if filled is None else (j, filled))
        rows.indexes(picture, "P", window, self.top, lambda column: self.tree.labels[self.preorder[column]])
        rows.name(picture, "P.node", window, self.top, "node", 16, "note")
        rows.overview(picture, "P", window, self.top - 17)
        return picture

    def jump(self, picture: Picture, node: int, target: int, role: str, bend: float = -1, key: str = "") -> None:
        if target >= 0:
            marks.arrow(picture, key or role, node_key(node), node_key(target), role, bend)

    def bends(self, picture: Picture, u: int, v: int) -> tuple[int, int]:
        """Arcs from two nodes bow away from each other."""
        return (-1, 1) if picture.box(node_key(u)).x <= picture.box(node_key(v)).x else (1, -1)

    def remark(self, picture: Picture, *lines: str) -> None:
        """A few short lines between the tree and the pseudocode."""
        for i, line in enumerate(lines):
            picture[f"remark:{i}"] = Text(
                _START - 10, 116 + 32 * i, line, 22, "ink" if i == 0 else "note", "start", i == 0
            )
