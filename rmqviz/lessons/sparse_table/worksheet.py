"""The structure as it is written out on paper."""

from collections.abc import Callable
from typing import Any

from rmqviz.model.notation import Notation
from rmqviz.model.problem import Problem
from rmqviz.structures.sparse_table import SparseTable
from rmqviz.teaching.grids import Grid
from rmqviz.teaching.storing import as_json, stored


def table_grid(table: SparseTable, say: Notation, title: str, text: Callable[[int], str] | None = None) -> Grid:
    """`text` writes a cell that holds something other than its position."""
    cells = [[*map(text or say.at, row.tolist()), *[None] * (table.n - len(row))] for row in table.rows]
    return Grid(title, list(map(say.at, range(table.n))), [(f"j = {j}", row) for j, row in enumerate(cells)])


def grids(problem: Problem, table: SparseTable) -> list[Grid]:
    cells = stored(problem)
    return [table_grid(table, problem.notation, f"M[i][j]: {cells.what} of the 2ʲ values from i", cells.text)]


def tables(problem: Problem, table: SparseTable) -> dict[str, Any]:
    held = as_json(problem)
    return {"M": [held[row].tolist() for row in table.rows]}
