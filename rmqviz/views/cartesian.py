"""A Cartesian tree over its array, each node above its cell, and the stack that builds it."""

from functools import lru_cache

from rmqviz.scene.metrics import fit, width
from rmqviz.scene.shapes import BACK, Box, Hot, Line, Picture
from rmqviz.structures.cartesian_tree import CartesianTree
from rmqviz.views import marks, rows
from rmqviz.views.array import ArrayView
from rmqviz.views.axis import Window
from rmqviz.views.series import EVERYDAY, Series
from rmqviz.views.stack import draw_stack as draw_stack  # LEGACY
from rmqviz.views.tree import node_key

_HIGHEST, _LOWEST = 112, 494


def shown_ancestors(tree: CartesianTree, nodes: list[int]) -> dict[int, tuple[int, int]]:
    """For each of these nodes, the nearest ancestor among them (or −1) and how many of them are above it.

    Ancestors never change as the tree grows, so the first positions alone give the tree as it stood then.
    """
    ranges = [(int(tree.high[i] - tree.low[i]), int(tree.low[i]), int(tree.high[i]), i) for i in nodes]
    found: dict[int, tuple[int, int]] = {}
    above: list[tuple[int, int, int]] = []
    for _, low, high, i in sorted(ranges, reverse=True):
        parent = next((j for first, last, j in reversed(above) if first <= i <= last), -1)
        found[i] = (parent, found[parent][1] + 1 if parent >= 0 else 0)
        above.append((low, high, i))
    return found


class CartesianView(ArrayView):
    def __init__(self, tree: CartesianTree, series: Series) -> None:
        super().__init__(series, series.axis(76, 796, roomy=52), 528, 50)
        self.tree = tree
        self.parents: dict[int, int] = {}
        pitch = self.axis.pitch
        self._node_height = min(48, pitch - 4)
        text = width(series.widest[:60], 20, True)
        self._node_width = (
            self._node_height if text <= self._node_height - 4 or pitch < 54 else min(pitch - 4, text + 22)
        )
        self._size = max(16, min(24, int((self._node_width - 8) / width(series.widest[:EVERYDAY], 1, True))))
        self._drawn, self._box = lru_cache(1)(self._nodes), lru_cache(256)(self._node)

    def labels(self, window: Window) -> Picture:
        return self.labels_below(window)

    def grown(self, placed: int, *focus: int, waiting: bool = False) -> Picture:
        """The tree of the first `placed` positions. If the next is `waiting`, its node hangs just above its cell."""
        picture = self.draw(*focus, ahead=placed < self.tree.n)
        window = self.window
        picture.update(self._drawn(window, placed))
        rows.dim_outside(picture, "A", window, 0, placed - 1 + waiting)
        if waiting:
            picture[node_key(placed)] = self._node(placed, window.centre[placed], _LOWEST, placed, placed)
        return picture

    def _node(self, i: int, x: float, y: float, low: int, high: int) -> Box:
        tip = f"{self.series.fact(i)}: its subtree covers {self.series.say.span(low, high)}"
        text, size = fit(self.series.text(i), self._node_width - 5, self._size)
        return marks.node(x, y, self._node_width, self._node_height, text, size, Hot(tip, "A", i, low, high, i))

    def _nodes(self, window: Window, placed: int) -> Picture:
        tree, picture = self.tree, Picture()
        deepest = max(depth for _, depth in shown_ancestors(tree, window.cells).values())
        drop = min(84, (_LOWEST - _HIGHEST) / max(1, deepest))
        top = _HIGHEST + (_LOWEST - _HIGHEST - drop * deepest) / 2
        found = shown_ancestors(tree, window.within(0, placed - 1))
        self.parents = {i: parent for i, (parent, _) in found.items()}
        at = {i: (window.centre[i], round(top + drop * depth)) for i, (_, depth) in found.items()}
        for i, parent in self.parents.items():
            low, high = int(tree.low[i]), min(int(tree.high[i]), placed - 1)
            x, y = at[i]
            picture[node_key(i)] = self._box(i, x, y, low, high)
            picture[f"guide:{i}"] = Line((x, y, x, self.y), "guide", BACK)
            true_parent = int(tree.parent[i]) if tree.parent[i] < placed else low - 1
            if parent >= 0:
                picture[f"edge:{i}"] = Line((x, y, *at[parent]), dotted=parent != true_parent)
            elif true_parent >= 0:
                picture[f"edge:{i}"] = Line((x, y, x + (34 if true_parent > i else -34), y - 34), dotted=True)
        return picture

    def light(self, picture: Picture, i: int, word: str, role: str) -> None:
        """Position i wherever it is drawn: as a node, a cell and an item on the stack."""
        marks.tag(picture, node_key(i), word, role)
        picture.light(f"A:{i}", role)
        picture.light(f"item:{i}", role)

    def light_path(self, picture: Picture, i: int, ancestor: int, role: str) -> None:
        while i in self.parents and i != ancestor:
            picture.light(f"edge:{i}", role)
            i = self.parents[i]
