"""An array cut into framed blocks across the top of the stage, and the tables that the blocks share below it."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from rmqviz.scene.metrics import first_that_fits
from rmqviz.scene.shapes import BACK, RIGHT, Area, Box, Hot, Picture, Text
from rmqviz.structures.blocks import BlockRmq
from rmqviz.views import rows
from rmqviz.views.array import ArrayView
from rmqviz.views.axis import Axis, Window
from rmqviz.views.series import Series, brief

TOP, BOTTOM = 80, 376
SKETCH = Area(0, 118, 0, 50)
FIRST_ROW, SECOND_ROW, MINIMA_ROW, ROW = 250, 292, 336, 34
BELOW = Area(48, 388, 824, 224)


class BlockView(ArrayView):
    """`sketch` draws each block's shape above its cells. `word` is what a block's kind is called.

    The columns are wide enough for the text `widest` too.
    """

    def __init__(
        self, rmq: BlockRmq, series: Series, word: str, sketch: Callable[[Picture, Window], None], widest: str = ""
    ) -> None:
        self.rmq, self.word, self.sketch = rmq, word, sketch
        super().__init__(series, series.axis(140, RIGHT - 144, rmq.b, 12, also=widest), 202, 40, 23)
        self.minima = replace(
            series,
            name="B",
            held=series.held[rmq.minima],
            pickable=False,
            place="block number",
        )
        self._framed, self._tables = lru_cache(1)(self._frames), lru_cache(16)(self._table)

    def labels(self, window: Window) -> Picture:
        picture, name = Picture(), self.series.name
        rows.name(picture, name, window, self.y + self.height / 2, name)
        rows.indexes(picture, name, window, self.y - 13, self.series.say.at)
        rows.overview(picture, name, window, TOP - 10)
        self.sketch(picture, window)
        return picture

    def framed(self, *focus: int, ahead: bool = False, kinds: bool = False, minima: int = 0) -> Picture:
        """The blocks in their frames: with their `kinds` in the titles, and with the first few `minima`."""
        picture = self.draw(*focus, ahead=ahead)
        picture.update(self._framed(self.window, kinds, minima))
        return picture

    def _frames(self, window: Window, kinds: bool, minima: int) -> Picture:
        picture, series, at = Picture(), self.series, self.series.say.at
        for block, (x, w) in window.groups().items():
            number, pattern = at(block), self.rmq.pattern(block)
            titles = (f"block {number}  ·  {pattern}", f"{number} · {pattern}") if kinds and pattern else ()
            picture[f"block:{block}"] = Box(x - 3, TOP, w + 6, BOTTOM - TOP, "frame", radius=8, layer=BACK)
            title = first_that_fits((*titles, f"block {number}", number), w - 4, 17, False)
            picture[f"block.title:{block}"] = Text(x + w / 2, TOP + 17, title, 17)
            if block < minima:
                best = int(self.rmq.minima[block])
                value = brief(series.text(best))
                text = first_that_fits((f"{value} at {at(best)}", value), w - 12, 18)
                tip = f"B[{number}]: the {series.say.best} of block {number} is {series.fact(best)}"
                hot = Hot(tip, series.name, -1, *self.rmq.bounds(block))
                picture[f"least:{block}"] = Box(x + 3, MINIMA_ROW, w - 6, ROW, "plain", text, 18, hot=hot)
        if minima:
            rows.name(picture, "least", window, MINIMA_ROW + ROW / 2, f"{series.say.short}, B", 18)
        return picture

    def outline(self, picture: Picture, block: int) -> None:
        picture.light(f"block:{block}", "ink")
        picture.light(f"block.title:{block}", "ink")

    def table_width(self) -> float:
        return max(140, 24 + self.rmq.b * self._cell())

    def _cell(self) -> int:
        return max(22, min(40, int((BELOW.h - 48) / self.rmq.b)))

    def table(self, picture: Picture, key: str, block: int, x: float, titles: tuple[str, ...], row: int = 0) -> None:
        """A block's table of offsets, with its left edge at x. Its cells are `key:i:j`, and `row` is in view."""
        picture.update(self._tables(key, block, x, row))
        w = self.table_width()
        picture[f"{key}.title"] = Text(
            x + w / 2, BELOW.y + 12, first_that_fits(titles, w + 4, 18), 18, "ink", bold=True
        )

    def _table(self, key: str, block: int, x: float, row: int) -> Picture:
        picture, rmq, series, size = Picture(), self.rmq, self.series, self._cell()
        table, (start, end) = rmq.inside[rmq.table_of[block]], rmq.bounds(block)
        w, top = self.table_width(), BELOW.y + 48
        down = Axis(rmq.b, top, BELOW.h - 48, size).follow(row)
        left = x + (w - rmq.b * size + 24) // 2
        for j in range(rmq.b):
            picture[f"{key}.to:{j}"] = Text(left + (j + 0.5) * size, top - 11, str(j), 16)
        for i, y in down.centre.items():
            picture[f"{key}.from:{i}"] = Text(left - 12, y, str(i), 16)
            for j in range(i, rmq.b):
                tip = f"From offset {i} to offset {j}, the {series.say.best} is at offset {table[i, j]}"
                hot = Hot(tip, series.name, -1, start + i, min(end, start + j))
                box = Box(
                    left + j * size + 1,
                    y - size / 2 + 1,
                    size - 2,
                    size - 2,
                    "plain",
                    str(table[i, j]),
                    max(16, size // 2 + 1),
                    radius=4,
                    hot=hot,
                )
                picture[f"{key}:{i}:{j}"] = box
        for number, (_, _, y) in enumerate(down.gaps):
            picture[f"{key}.gap:{number}"] = Text(left - 12, y - 4, "…", 16)
        return picture
