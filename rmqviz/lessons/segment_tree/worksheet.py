"""The structure as it is written out on paper."""

from typing import Any

import numpy as np

from rmqviz.model.problem import Problem
from rmqviz.model.tree import Tree
from rmqviz.structures.segment_tree import SegmentTree
from rmqviz.teaching.grids import Grid
from rmqviz.teaching.storing import as_json, stored


def grids(problem: Problem, tree: SegmentTree) -> list[Grid]:
    say, cells, nodes = problem.notation, stored(problem), sorted(tree.root.bottom_up())
    filled = [
        ("covers", [say.span(node.b, node.e) for node in nodes]),
        ("T[x]", [cells.text(int(tree.T[node.number])) for node in nodes]),
    ]
    return [
        Grid(
            f"Each node x: its range, and {cells.what} of that range",
            [f"x = {node.number}" for node in nodes],
            filled,
        )
    ]


def named_tree(problem: Problem, tree: SegmentTree) -> Tree:
    say, cells, nodes = problem.notation, stored(problem), sorted(tree.root.bottom_up())
    parent = np.searchsorted([node.number for node in nodes], [node.number // 2 for node in nodes])
    parent[0] = -1
    holds = say.short if cells.values else f"{say.short} at"
    return Tree(
        [f"{say.span(node.b, node.e)}: {holds} {cells.text(int(tree.T[node.number]))}" for node in nodes], parent
    )


def tables(problem: Problem, tree: SegmentTree) -> dict[str, Any]:
    positions = tree.tables(0)["T"]
    return {"T": dict(zip(positions, as_json(problem)[list(positions.values())].tolist(), strict=True))}
