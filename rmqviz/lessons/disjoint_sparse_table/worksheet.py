"""The structure as it is written out on paper."""

from rmqviz.lessons.disjoint_sparse_table import operations
from rmqviz.model.problem import Problem
from rmqviz.structures.disjoint_sparse_table import Disjoint
from rmqviz.teaching.grids import Grid
from rmqviz.views.arrays.middles import Reading
from rmqviz.views.series import Series


def grids(problem: Problem, table: Disjoint) -> list[Grid]:
    reading = Reading(table, Series.of(problem), operations.chosen(problem))
    rows = [
        (f"j = {j}", [reading.held(table.cell(j, i)) if i < length else None for i in range(table.n)])
        for j, length in enumerate(table.lengths)
    ]
    what = "the position of " * reading.of_positions + f"the {reading.noun}"
    title = f"D[j][i]: {what} from i to its middle (after 2ʲ, 3·2ʲ, 5·2ʲ, … values)"
    return [Grid(title, list(map(problem.notation.at, range(table.n))), rows[::-1])]
