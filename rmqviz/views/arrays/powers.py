"""Pictures for the sparse table's argument: every range as a cell, and ranges as planks under the bars."""

from collections.abc import Iterable

from rmqviz.scene.metrics import fit
from rmqviz.scene.shapes import BOTTOM, RIGHT, TOP, Area, Box, Picture, Text
from rmqviz.structures.full_table import FullTable
from rmqviz.views import rows
from rmqviz.views.arrays.bars import Bars
from rmqviz.views.arrays.stored import Stored
from rmqviz.views.arrays.strip import ACROSS, MARGIN, Side
from rmqviz.views.series import Series

MOST_LENGTHS = 16  # the rows that fit


class ByLength:
    """The full table with a row for each length. A cell's key is `range:length:start`."""

    def __init__(self, table: FullTable, series: Series, values: bool = False) -> None:
        self.table, self.series, self.stored = table, series, Stored(series, values)
        self.bars = Bars(series, Area(MARGIN, TOP, ACROSS, max(110, min(200, 460 - 28 * series.n))))

    def draw(self, kept: Iterable[int] | None = None, closed_up: bool = False) -> Picture:
        """The rows that are not `kept` fade, or if the table is `closed_up` are gone, which frees two lanes."""
        bars, series, picture = self.bars, self.series, self.bars.draw()
        chosen = list(kept or ())
        lengths = chosen if closed_up else list(range(1, series.n + 1))
        top = bars.lane(2) + 4 if closed_up else bars.lane(0)
        pitch = min(64, int((BOTTOM + 4 - top) / len(lengths)))
        for row, length in enumerate(lengths):
            y, h = top + row * pitch, pitch - (6 if pitch > 36 else 3)
            role = self.stored.role if closed_up or not chosen else "active" if length in chosen else "empty"
            size = rows.text_size(self.stored.widest, bars.pitch, h)
            bars.name(picture, f"length:{length}", y + h / 2, f"length {length}", 18 if pitch > 24 else 16)
            for i in range(series.n - length + 1):
                (x, w), at = bars.extent(i, i, rows.padding(bars.pitch)), int(self.table.M[i, i + length - 1])
                hot = series.covering("This cell", at, i, i + length - 1)
                text = self.stored.text(at) * (role != "empty")
                picture[f"range:{length}:{i}"] = Box(x, y, w, h, role, *fit(text, w - 3, size), 4, hot=hot)
        cells = sum(series.n - length + 1 for length in chosen or lengths)
        picture["cells"] = Text(RIGHT, BOTTOM - 20, f"{cells} cells", 32, "ink", "end", True)
        return picture

    def one_cell(self, l: int, r: int) -> Picture:
        """Every range, with one of them picked out."""
        picture = self.draw()
        self.bars.mark(picture, l, r)
        self.bars.light(picture, int(self.table.M[l, r]), "answer")
        picture.light(f"range:{r - l + 1}:{l}", "answer")
        return picture

    def _point(self, picture: Picture, key: str, start: int, length: int, lane: int, role: str, beside: Side) -> None:
        ends = start, start + length - 1
        picture.light(f"range:{length}:{start}", role)
        self.stored.point(
            self.bars, picture, key, f"block of {length}", ends, int(self.table.M[ends]), lane, role, beside
        )

    def block(self, kept: Iterable[int], start: int, length: int, halved: bool = False) -> Picture:
        """The closed-up table, and the block that one cell stands for. If it is `halved`, so are its halves shown."""
        picture, half = self.draw(kept, closed_up=True), length // 2
        if halved:
            self._point(picture, "left", start, half, 0, "first", "left")
            self._point(picture, "right", start + half, half, 0, "second", "right")
        self._point(picture, "whole", start, length, int(halved), "answer", "either")
        return picture


class Planks:
    """A range of the bars, and blocks laid under it."""

    def __init__(self, series: Series, l: int, r: int, values: bool = False) -> None:
        self.bars, self.l, self.r, self.stored = Bars.tall(series, 3), l, r, Stored(series, values)

    def draw(self) -> Picture:
        picture, length = self.bars.draw(), self.r - self.l + 1
        self.bars.mark(picture, self.l, self.r)
        self.bars.span(picture, "range", (self.l, self.r), 0, "plain", f"the range: length {length:,}", beside="either")
        return picture

    def blocks(self, size: int, *labels: str, sides: int = 2) -> Picture:
        """A block from each end. With one side, the second still lies on the first, ready to slide."""
        picture, l, r = self.draw(), self.l, self.r
        starts = (l, r - size + 1 if sides == 2 else l)
        for lane, (start, role, label) in enumerate(zip(starts, ("first", "second"), labels, strict=True), 1):
            ends = max(0, start), min(self.bars.series.n, start + size) - 1
            self.bars.span(picture, role, ends, lane, role, label, beside="either")
        return picture

    def tinted(self, picture: Picture, role: str, *stretches: tuple[int, int]) -> Picture:
        for number, ends in enumerate(stretches):
            self.bars.wash(picture, f"{role}:{number}", *ends, role, 3)
        return picture

    def misled(self, size: int, label: str, answer: int, wrong: int) -> Picture:
        picture = self.blocks(size, label, label)
        self.bars.light(picture, answer, "answer")
        self.bars.light(picture, wrong, "wrong")
        return picture

    def answered(self, size: int, a: int, b: int, answer: int) -> Picture:
        """Each block points at its best value, and the better one is the answer."""
        picture, bars = self.draw(), self.bars
        self.stored.point(bars, picture, "first", "left block", (self.l, self.l + size - 1), a, 1, "first")
        self.stored.point(bars, picture, "second", "right block", (self.r - size + 1, self.r), b, 2, "second")
        bars.light(picture, answer, "answer")
        return picture
