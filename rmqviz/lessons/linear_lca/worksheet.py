"""The structure as it is written out on paper."""

from dataclasses import replace

from rmqviz.lessons.chapters import block_chapters
from rmqviz.lessons.euler_tour.worksheet import tour_grids
from rmqviz.model.problem import Problem
from rmqviz.structures.linear_lca import LinearLca
from rmqviz.teaching.grids import Grid


def grids(problem: Problem, lca: LinearLca) -> list[Grid]:
    levels = replace(problem.notation, maximum=False)
    return [*tour_grids(problem, lca), block_chapters.block_grids(lca.rmq, levels, "mask")[0]]
