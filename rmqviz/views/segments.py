"""A segment tree over its array: each node is a bar as wide as the range that it covers."""

from collections.abc import Callable
from functools import lru_cache

from rmqviz.scene.metrics import first_that_fits, width
from rmqviz.scene.shapes import FRONT, Box, Line, Picture, Text
from rmqviz.structures.segment_tree import Node, SegmentTree
from rmqviz.views import rows
from rmqviz.views.array import ArrayView
from rmqviz.views.axis import Axis, Window
from rmqviz.views.series import Series

_TOP, _HEIGHT = 112, 404


def _above(box: Box, number: int, text: str, inset: int = 4) -> Text:
    """On the side that the node's edge avoids."""
    x, align = (box.x + box.w - inset, "end") if number % 2 else (box.x + inset, "start")
    return Text(x, box.y - 11, text, 16, align=align)


class SegmentView(ArrayView):
    """A node's key is `T:number`."""

    def __init__(self, tree: SegmentTree, series: Series) -> None:
        super().__init__(series, series.axis(76, 796, roomy=54), 530, 48)
        self.tree, self.bracket_y = tree, _TOP - 14
        self._down = Axis(tree.depth + 1, _TOP, _HEIGHT, max(44, min(92, _HEIGHT // (tree.depth + 1))))
        self._drawn = lru_cache(8)(self._bars)

    def labels(self, window: Window) -> Picture:
        return self.labels_below(window)

    def forget(self) -> None:
        self.row.forget()
        self._drawn.cache_clear()

    def nodes(self, node: Node, *focus: int, empty: Callable[[Node], bool] | None = None) -> Picture:
        """With this node, its children and some positions in view. Nodes that are `empty` have no content yet."""
        children = node.halves() if node.b < node.e else ()
        picture = self.draw(*focus, node.b, node.e, *(half.b for half in children), ahead=empty is not None)
        level = node.number.bit_length() - 1
        down = self._down.follow(level, min(level + 1, self.tree.depth))
        bars, shown = self._drawn(self.window, down)
        picture.update(bars)
        for blank in filter(empty, shown) if empty else ():
            picture[f"T:{blank.number}"] = picture.box(f"T:{blank.number}")._replace(role="empty", text="", hot=None)
        return picture

    def outline(self, picture: Picture, number: int) -> None:
        picture["ring"] = picture.box(f"T:{number}")._replace(role="ink", text="", hot=None, layer=FRONT)

    def visited(self, picture: Picture, number: int, word: str, role: str) -> None:
        """What a query did with a node: inside its right end, or else above it in the place of its number."""
        if (key := f"T:{number}") not in picture:
            return
        picture.light(key, role)
        picture.light(f"edge:{number}", "active")
        box, ink = picture.box(key), "first" if role == "first" else "ink"
        if (box.w - width(box.text, box.size, True)) / 2 - 12 >= width(word, 18, True):
            picture[f"number:{number}.case"] = Text(box.x + box.w - 8, box.centre[1], word, 18, ink, "end", True)
        elif box.w >= 58 and self._down.pitch >= 70:
            picture[f"number:{number}"] = _above(box, number, word, 0)._replace(role=ink, bold=True)

    def _bars(self, window: Window, down: Window) -> tuple[Picture, list[Node]]:
        picture, series, say = Picture(), self.series, self.series.say
        h = min(48, down.pitch - 14)
        shown = sorted(
            {node for i in window.cells for node in self.tree.path(i) if node.number.bit_length() - 1 in down.centre}
        )
        for node in shown:
            cells, best, y = (
                window.within(node.b, node.e),
                int(self.tree.T[node.number]),
                down.centre[node.number.bit_length() - 1],
            )
            x, w = window.left(cells[0]), window.right(cells[-1]) - window.left(cells[0])
            sub = ""
            text, hot = series.pointer(
                f"Node {node.number:,}", best, node.b, node.e, rows.holds_sub(series.last_index, series.widest, w)
            )
            size = rows.text_size(series.last_index, w, h, sub)
            picture[f"T:{node.number}"] = Box(x + 3, y - h / 2, w - 6, h, "plain", text, size, hot=hot)
            spare = (w - width(text, size, True) - width(sub, 16)) / 2 - 20
            if label := first_that_fits(
                (f"#{node.number}  {say.span(node.b, node.e)}", f"#{node.number}"), spare, 16, False
            ):
                picture[f"number:{node.number}"] = Text(x + 12, y, label, 16, align="start")
            elif down.pitch >= 70 and width(label := f"#{node.number}", 16) <= w / 2 - 7:
                picture[f"number:{node.number}"] = _above(picture.box(f"T:{node.number}"), node.number, label)
            if (above := f"T:{node.number // 2}") in picture:
                parent = picture.box(above)
                start = (parent.centre[0] + x + w / 2) / 2
                picture[f"edge:{node.number}"] = Line((start, parent.y + parent.h, x + w / 2, y - h / 2))
        rows.name(picture, "T", window, down.centre[down.cells[0]], "T")
        for number, (first, last, y) in enumerate(down.gaps):
            picture[f"gap.levels:{number}"] = Text(
                474, y, f"… {last - first + 1} more level{'s' * (last > first)} …", 16
            )
        return picture, shown
