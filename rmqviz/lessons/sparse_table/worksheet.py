"""The structure as it is written out on paper."""

from rmqviz.model.notation import Notation
from rmqviz.structures.sparse_table import SparseTable
from rmqviz.teaching.grids import Grid


def table_grid(table: SparseTable, say: Notation, title: str) -> Grid:
    cells = [[*map(say.at, row.tolist()), *[None] * (table.n - len(row))] for row in table.rows]
    return Grid(title, list(map(say.at, range(table.n))), [(f"j = {j}", row) for j, row in enumerate(cells)])
