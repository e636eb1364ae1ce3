"""The structure as it is written out on paper."""

from typing import Any

from rmqviz.model.problem import Problem
from rmqviz.structures.euler_tour import TourLca
from rmqviz.teaching.grids import Grid, node_grid


def tour_grids(problem: Problem, lca: TourLca[Any]) -> list[Grid]:
    tour, labels, at = lca.tour, lca.tree.labels, problem.notation.at
    written = [
        ("E", [labels[node] for node in tour.E]),
        ("L", [str(level) for level in tour.L]),
    ]
    return [
        Grid("The Euler tour: its nodes E and their levels L", list(map(at, range(len(tour.E)))), written),
        node_grid(lca.tree, "H: each node's first position in E", {"H": tour.H.tolist()}, at),
    ]
