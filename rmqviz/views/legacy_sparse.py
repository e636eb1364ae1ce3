"""A sparse table under its array: M[i][j] stands in row j, under position i."""

from collections.abc import Callable

from rmqviz.scene.shapes import Picture
from rmqviz.structures.sparse_table import SparseTable
from rmqviz.views import rows
from rmqviz.views.array import ArrayView
from rmqviz.views.series import Series
from rmqviz.views.table import Table
from rmqviz.wording import power

Stretch = tuple[int, int, str]


def cell_key(i: int, j: int) -> str:
    return f"M:{j}:{i}"


def cell_name(series: Series, i: int, j: int) -> str:
    return f"M[{series.say.at(i)}][{j}]"


def table_row(table: SparseTable, array: ArrayView, j: int, height: float, with_values: bool) -> rows.Row:
    series, positions = array.series, table.rows[j]
    size = rows.text_size(series.last_index, array.axis.pitch, height, series.widest * with_values)

    def content(i: int) -> rows.Content:
        return series.pointer(cell_name(series, i, j), int(positions[i]), i, i + 2**j - 1, with_values)

    return rows.Row(f"M:{j}", content, size, len(positions))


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
        return cell_name(self.series, i, j)

    @staticmethod
    def _label(j: int) -> tuple[str, str]:
        return f"{'' if j else 'M, '}j = {j}", f"length {2**j if j < 10 else power(j)}"

    def _row(self, j: int, height: float) -> rows.Row:
        return table_row(self.table, self.array, j, height, self.with_values)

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
