"""A sparse table under its array: M[i][j] stands in row j, under position i."""

from collections.abc import Callable

from rmqviz.lessons.views.array import ArrayView
from rmqviz.lessons.views.table import Table
from rmqviz.scene import rows
from rmqviz.scene.shapes import Picture
from rmqviz.structures.sparse_table import SparseTable
from rmqviz.wording import power

Stretch = tuple[int, int, str]


def cell_key(i: int, j: int) -> str:
    return f"M:{j}:{i}"


class SparseView:
    """`backdrop` draws the rest of the stage, given the stretches of the array that are lit, and their roles."""

    def __init__(
        self,
        table: SparseTable,
        array: ArrayView,
        top: float,
        height: float,
        backdrop: Callable[[list[Stretch]], Picture] = lambda _: Picture(),
        tallest: int = 64,
    ) -> None:
        self.table, self.array, self.series, self.backdrop = table, array, array.series, backdrop
        self.with_values = rows.holds_sub(self.series.last_index, self.series.widest, array.axis.pitch)
        self._rows = Table("M", len(table.rows), top, height, self._row, self._label, tallest)

    def cell(self, i: int, j: int) -> str:
        return f"M[{self.series.say.at(i)}][{j}]"

    @staticmethod
    def _label(j: int) -> tuple[str, str]:
        return f"j = {j}", f"length {2**j if j < 10 else power(j)}"

    def _row(self, j: int, height: float) -> rows.Row:
        series, positions = self.series, self.table.rows[j]
        size = rows.text_size(series.last_index, self.array.axis.pitch, height, series.widest * self.with_values)

        def content(i: int) -> rows.Content:
            return series.pointer(self.cell(i, j), int(positions[i]), i, i + 2**j - 1, self.with_values)

        return rows.Row(f"M:{j}", content, size, len(positions))

    def draw(
        self,
        columns: tuple[int, ...] = (),
        levels: tuple[int, ...] = (),
        upto: tuple[int, int] | None = None,
        lit: tuple[Stretch, ...] = (),
    ) -> Picture:
        picture = self.array.draw(*columns, ahead=upto is not None)
        self._rows.draw(picture, self.array.window, *levels, upto=upto)
        picture.update(self.backdrop(list(lit)))
        return picture
