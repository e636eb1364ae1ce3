"""A tree above its Euler tour: the rows E and L, and the table H."""

import re
from functools import lru_cache

import numpy as np

from rmqviz.model.notation import Notation
from rmqviz.model.tree import Tree
from rmqviz.scene.metrics import printable
from rmqviz.scene.shapes import BOTTOM, LEFT, RIGHT, TOP, Area, Hot, Picture
from rmqviz.structures.euler_tour import Tour
from rmqviz.structures.sparse_table import SparseTable
from rmqviz.views import rows
from rmqviz.views.array import ArrayView
from rmqviz.views.axis import Axis, Window
from rmqviz.views.legacy_sparse import table_row
from rmqviz.views.series import EVERYDAY, Series
from rmqviz.views.tree import TreeView, node_key

_START = 92


class TourView(ArrayView):
    """The array is L. A tall tree takes some of the rows' height."""

    def __init__(self, tree: Tree, tour: Tour, say: Notation, in_order: bool = False) -> None:
        height, lane = (42, 28) if tree.height < 5 else (33, 22)
        self.h_y = BOTTOM - height
        y = self.h_y - 28 - 2 * (lane + 5) - 4 - height
        self.e_y = y - height - 5
        self.tour = tour
        self.tree = TreeView(tree, tour, Area(LEFT, TOP, 824, self.e_y - 36 - TOP), in_order)
        series, name = Series.levels(tour.L, say), self.tree.widest[:EVERYDAY]
        texts = (name, series.widest, series.last_index)
        super().__init__(series, Axis.fitted(series.n, _START, RIGHT - _START, texts), y, height, lane)
        self.top = self.e_y
        self._E = rows.Row("E", self._visit, rows.text_size(name, self.axis.pitch, height), series.n)
        self._nodes = Axis.fitted(tree.n, _START, RIGHT - _START, texts)
        self._column = np.argsort(self.tree.listing)
        self._H = rows.Row("H", self._first_visit, rows.text_size(series.last_index, self._nodes.pitch, height), tree.n)
        self._header, self._plot = lru_cache(1)(self._node_names), lru_cache(1)(self._whole_plot)

    def _visit(self, i: int) -> rows.Content:
        node = int(self.tour.E[i])
        label = self.tree.tree.labels[node]
        return (
            label,
            self.tree.hot(node)._replace(tip=f"E[{self.series.say.at(i)}] = {printable(label[:300])}", at=i),
        )

    def _first_visit(self, column: int) -> rows.Content:
        node = int(self.tree.listing[column])
        at, first = self.series.say.at, int(self.tour.H[node])
        return at(first), Hot(f"H[{self.tree.name(node)}] = {at(first)}", "tour", -1, first, first, node)

    def h_key(self, node: int) -> str:
        return f"H:{self._column[node]}"

    def labels(self, window: Window) -> Picture:
        picture = Picture()
        rows.name(picture, "E", window, self.e_y + self.height / 2, "E")
        rows.name(picture, "L", window, self.y + self.height / 2, "L")
        rows.indexes(picture, "L", window, self.e_y - 13, self.series.say.at)
        rows.overview(picture, "L", window, self.e_y - 31)
        return picture

    def walk(self, written: int) -> Picture:
        """The tour with its first entries written, and their levels plotted."""
        E, now = self.tour.E, max(0, written - 1)
        nodes = (int(E[now]), int(E[max(0, now - 1)]))
        newest = int(self.tree.preorder[self.tour.met(now) - 1])  # H stays put while the walk goes back up
        picture = self._rows((now,), (newest,), written)
        picture.update(self.tree.draw(*nodes, soon=E[now : now + 200].tolist()))
        for node in self.tree.parents if written else ():
            if self.tour.H[node] >= written:
                picture.light(node_key(node), "muted")
        picture.update(self._plot(self.window))
        for i in self.window.within(written, self.series.n - 1):
            del picture[f"dot:{i}"]
            picture.pop(f"slope:{i}", None)
        return picture

    def _whole_plot(self, window: Window) -> Picture:
        picture, top = Picture(), self.lane(0) + 4
        rows.name(picture, "plot", window, self.lane(1) - 1, "shape", 16, "note")
        rows.plot(picture, window, top, self.lane(2) - top - 10, lambda i: int(self.tour.L[i]))
        return picture

    def finished(self, positions: tuple[int, ...], nodes: tuple[int, ...]) -> Picture:
        picture = self._rows(positions, nodes[:2], None)
        picture.update(self.tree.draw(*nodes))
        return picture

    def light_walk(self, picture: Picture, l: int, r: int) -> None:
        """The edges that the walk crosses, down or up, between its entries l and r."""
        for node in self.tree.parents:
            if l < self.tour.H[node] <= r or l <= self.tour.last[node] < r:
                picture.light(f"edge:{node}", "active")

    def swap_in(self, table: SparseTable, picture: Picture, k: int) -> None:
        """Row k of the table over L takes the place of H, which a query has done with by then."""
        for key in [key for key in picture if re.match(r"(\w+\.)?H\b", key)]:
            del picture[key]
        y, height = self.h_y - 12, self.height
        table_row(table, self, k, height, False).draw(picture, self.window, y, height)
        rows.name(picture, f"M:{k}", self.window, y + height / 2 - 8, "M", 20)
        rows.name(picture, "M.row", self.window, y + height / 2 + 12, f"row {k}", 16, "note")

    def _rows(self, positions: tuple[int, ...], nodes: tuple[int, ...], written: int | None) -> Picture:
        building = written is not None
        picture = self.draw(*positions, ahead=building, filled=written)
        self._E.draw(picture, self.window, self.e_y, self.height, written)
        window = self._nodes.follow(*(int(self._column[node]) for node in nodes), ahead=building)
        self._H.draw(picture, window, self.h_y, self.height)
        for column in window.cells:
            if written is not None and self.tour.H[self.tree.listing[column]] >= written:
                picture[f"H:{column}"] = picture.box(f"H:{column}")._replace(role="empty", text="", hot=None)
        picture.update(self._header(window))
        return picture

    def _node_names(self, window: Window) -> Picture:
        picture, listing, labels = Picture(), self.tree.listing, self.tree.tree.labels
        rows.indexes(picture, "H", window, self.h_y - 13, lambda column: labels[listing[column]])
        rows.name(picture, "H", window, self.h_y + self.height / 2, "H")
        rows.name(picture, "H.node", window, self.h_y - 13, "node", 16, "note")
        return picture
