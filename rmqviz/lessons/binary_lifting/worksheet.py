"""The structure and its queries, as they are written out on paper."""

from rmqviz.model.problem import Problem
from rmqviz.structures.binary_lifting import BinaryLifting
from rmqviz.teaching.grids import NOTHING, Task, Worked, jump_grid, node_name, several, under, working


def grids(problem: Problem, lifting: BinaryLifting) -> list[Task]:
    tree = problem.tree

    def names(*nodes: int) -> str:
        return several(node_name(tree, node) for node in nodes)

    def work(u: int, v: int) -> Worked:
        found = lifting.explain(u, v)
        level = (found.trials[0].u, found.trials[0].v) if found.trials else found.last
        tried = [names(trial.u_target, trial.v_target) for trial in found.trials]
        return {
            "lift the deeper/d": str(abs(tree.level[u] - tree.level[v])),
            "lift the deeper/rows j": several(lift.j for lift in found.lifts),
            "lift the deeper/then u, v": names(*level),
            **under("P[u][j], P[v][j]", [f"j = {j}" for j in reversed(range(len(lifting.rows)))], tried or None),
            "last u, v": names(*found.last) if tried else NOTHING,
            "answer/node": names(found.answer),
        }

    return [
        jump_grid(
            tree,
            "Each node's level, and P[v][j]: the ancestor 2ʲ levels above v",
            {f"j = {j}": row.tolist() for j, row in enumerate(lifting.rows)},
            "Row 0 holds the parents. Each later row is two jumps of the row before. Write – for no ancestor.",
        ),
        working(
            problem,
            "For LCA(u, v), d is the difference of their levels. Write d as a sum of powers 2ʲ, and lift the deeper "
            "node by those rows, largest first. If now u = v, that is the answer: write – for the rest. Otherwise "
            "try each row from the largest, and let both jump only if the two cells differ. The answer is then their "
            "parent.",
            work,
        ),
    ]
