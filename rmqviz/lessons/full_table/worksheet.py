"""The structure as it is written out on paper."""

from rmqviz.model.problem import Problem
from rmqviz.structures.full_table import FullTable
from rmqviz.teaching.grids import Grid


def grids(problem: Problem, table: FullTable) -> list[Grid]:
    at, n = problem.notation.at, problem.n
    cells = [(f"i = {at(i)}", [at(int(table.M[i, j])) if j >= i else None for j in range(n)]) for i in range(n)]
    return [Grid(f"M[i][j]: the position of the {problem.notation.best} from i to j", list(map(at, range(n))), cells)]
