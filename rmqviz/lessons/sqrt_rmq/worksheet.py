"""The structure as it is written out on paper."""

from rmqviz.model.problem import Problem
from rmqviz.structures.sqrt_rmq import SqrtRmq
from rmqviz.teaching.grids import Grid


def grids(problem: Problem, rmq: SqrtRmq) -> list[Grid]:
    say = problem.notation
    title = f"B: the position of the {say.best} of each block of {rmq.b}"
    return [
        Grid(
            title,
            [f"block {say.at(block)}" for block in range(rmq.cells)],
            [("B", [say.at(int(best)) for best in rmq.B])],
        )
    ]
