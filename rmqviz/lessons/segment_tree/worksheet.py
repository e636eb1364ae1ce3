"""The structure as it is written out on paper."""

import numpy as np

from rmqviz.model.problem import Problem
from rmqviz.model.tree import Tree
from rmqviz.structures.segment_tree import SegmentTree
from rmqviz.teaching.grids import Grid


def grids(problem: Problem, tree: SegmentTree) -> list[Grid]:
    say, nodes = problem.notation, sorted(tree.root.bottom_up())
    filled = [
        ("covers", [say.span(node.b, node.e) for node in nodes]),
        ("T[x]", [say.at(int(tree.T[node.number])) for node in nodes]),
    ]
    return [
        Grid(
            f"Each node x: its range, and the position of its {say.best}",
            [f"x = {node.number}" for node in nodes],
            filled,
        )
    ]


def named_tree(problem: Problem, tree: SegmentTree) -> Tree:
    say, nodes = problem.notation, sorted(tree.root.bottom_up())
    parent = np.searchsorted([node.number for node in nodes], [node.number // 2 for node in nodes])
    parent[0] = -1
    return Tree(
        [f"{say.span(node.b, node.e)}: {say.short} at {say.at(int(tree.T[node.number]))}" for node in nodes], parent
    )
