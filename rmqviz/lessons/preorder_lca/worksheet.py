"""The structure as it is written out on paper."""

from rmqviz.model.problem import Problem
from rmqviz.structures.preorder_lca import PreorderLca
from rmqviz.teaching.grids import Grid, node_grid


def preorder_grids(problem: Problem, lca: PreorderLca) -> list[Grid]:
    at, labels = problem.notation.at, lca.tree.labels

    def number(t: int) -> str:
        return f"#{at(t)}"

    numbers = list(map(number, range(lca.tree.n)))
    return [
        Grid("V: the nodes in preorder, by number", numbers, [("V", [labels[node] for node in lca.V])]),
        node_grid(lca.tree, "T: each node's number", {"T": lca.T.tolist()}, number),
        Grid(
            "P: for each step down, the number of the parent",
            list(map(at, range(len(lca.P)))),
            [("P", list(map(number, lca.P.tolist())))],
        ),
    ]
