"""The structure and its queries, as they are written out on paper."""

from rmqviz.lessons.chapters.block_worksheet import block_tasks, mask_note
from rmqviz.model.problem import Problem
from rmqviz.structures.plus_minus_one import PlusMinusOne
from rmqviz.teaching.grids import Task


def grids(problem: Problem, rmq: PlusMinusOne) -> list[Task]:
    return block_tasks(problem, rmq, "mask", mask_note(problem.notation, rmq))
