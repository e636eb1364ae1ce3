"""The structure and its queries, as they are written out on paper."""

from itertools import pairwise

from rmqviz.model.problem import Problem
from rmqviz.structures.sqrt_lca import SqrtLca
from rmqviz.teaching.grids import Task, Worked, jump_grid, several, working
from rmqviz.wording import count


def grids(problem: Problem, lca: SqrtLca) -> list[Task]:
    labels = problem.tree.labels

    def moves(pairs: list[tuple[int, int]]) -> str:
        steps = (step for before, after in pairwise(pairs) for step in zip(before, after, strict=True))
        return several(f"{labels[start]}→{labels[end]}" for start, end in steps if start != end)

    def work(u: int, v: int) -> Worked:
        found = lca.explain(u, v)
        return {
            "while P[u] ≠ P[v]/jumps": moves(found.jumps),
            "while P[u] ≠ P[v]/then u, v": several(labels[node] for node in found.jumps[-1]),
            "while u ≠ v/moves to a parent": moves(found.climb.pairs),
            "answer/node": labels[found.answer],
        }

    return [
        jump_grid(
            problem.tree,
            "Each node's level, and P[v]: the jump out of v's section",
            {"P": lca.P.tolist()},
            f"Cut the tree into sections of {count(lca.size, 'level')}, from the top. P[v] is v's ancestor on the last "
            "level of the section above. In the top section, P[v] is the root.",
        ),
        working(
            problem,
            "For LCA(u, v), it is always the deeper node that goes, or u on a tie. First it jumps to its P, "
            "and later it moves to its parent. Write each as from→to, and – if there are none.",
            work,
        ),
    ]
