"""The structure as it is written out on paper."""

from rmqviz.model.problem import Problem
from rmqviz.model.tree import Tree
from rmqviz.structures.cartesian_tree import CartesianTree
from rmqviz.teaching.grids import Grid


def named_tree(problem: Problem, tree: CartesianTree) -> Tree:
    at = problem.notation.at
    return Tree([f"A[{at(i)}] = {problem.values.text(i)}" for i in range(tree.n)], tree.parent)


def parent_grid(problem: Problem, tree: CartesianTree) -> Grid:
    at = problem.notation.at
    parents = [at(parent) if parent >= 0 else "–" for parent in tree.parent.tolist()]
    return Grid(
        "The Cartesian tree: the position of each node's parent", list(map(at, range(tree.n))), [("parent", parents)]
    )
