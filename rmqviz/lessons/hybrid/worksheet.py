"""The structure as it is written out on paper."""

from collections.abc import Sequence

from rmqviz.model.notation import Notation
from rmqviz.model.problem import Problem
from rmqviz.structures.hybrid import Hybrid
from rmqviz.structures.levels import FullTables, Level, Tables
from rmqviz.teaching.grids import Grid
from rmqviz.views.hybrids.workbench import NAMES

Rows = list[tuple[str, Sequence[str | None]]]


def _rows(say: Notation, level: Level, afresh: bool = False) -> Rows:
    """The runs' tables side by side. With `afresh`, each run numbers its keys from the start."""
    if not isinstance(level, Tables):
        return []
    rows: Rows = []
    for row in range(level.depth):
        cells: list[str | None] = [None] * level.n
        for column in (column for run in range(level.runs) for column in level.columns(run, row)):
            best = level.cell(row, column).best
            cells[column] = say.at(best % level.run if afresh else best)
        start = f"from {say.at(row)}" if level.runs == 1 else f"from +{row}"
        rows.append((start if isinstance(level, FullTables) else f"j = {row}", cells))
    return rows


def grids(problem: Problem, rmq: Hybrid) -> list[Grid]:
    say, (summary, inside) = problem.notation, (NAMES[method] for method in rmq.methods)
    blocks = ["block " * (rmq.blocks <= 8) + say.at(block) for block in range(rmq.blocks)]
    title = f"B: the position of the {say.best} of each block of {rmq.b}"
    made = [Grid(title, blocks, [("B", list(map(say.at, rmq.B.tolist())))])]
    if rows := _rows(say, rmq.summary):
        made.append(Grid(f"The summary: a {summary} over the blocks, holding block numbers", blocks, rows))
    if isinstance(nested := rmq.inside, Hybrid):
        title = f"Inside each block: pieces of {nested.b}, and a sparse table of the block's own piece numbers"
        pieces = [say.span(*nested.bounds(piece)) for piece in range(nested.blocks)]
        minima = (f"{say.short} at", list(map(say.at, nested.B.tolist())))
        made.append(Grid(title, pieces, [minima, *_rows(say, nested.summary, afresh=True)]))
    elif rows := _rows(say, nested):
        made.append(Grid(f"Inside each block: a {inside}, holding positions", list(map(say.at, range(rmq.n))), rows))
    return made
