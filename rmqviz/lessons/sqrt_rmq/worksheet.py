"""The structure and its queries, as they are written out on paper."""

from rmqviz.model.problem import Problem
from rmqviz.structures.plain import Scan
from rmqviz.structures.sqrt_rmq import SqrtRmq
from rmqviz.teaching.grids import Grid, Task, Worked, under, working


def grids(problem: Problem, rmq: SqrtRmq) -> list[Task]:
    say = problem.notation
    best_at = f"{say.short} at"

    def loose(heading: str, found: Scan | None) -> Worked:
        cells = (say.span(found.first, found.last), say.at(found.answer)) if found else None
        return under(heading, ("positions", best_at), cells)

    def work(l: int, r: int) -> Worked:
        found = rmq.explain(l, r)
        blocks = found.whole
        whole = (say.span(blocks.first, blocks.last), say.at(int(rmq.B[blocks.answer]))) if blocks else None
        return {
            **loose("loose, on the left", found.left),
            **under("whole blocks", ("blocks", best_at), whole),
            **loose("loose, on the right", found.right),
            "reads": str(found.reads),
            "answer/position": say.at(found.answer),
        }

    return [
        Grid(
            f"B: the position of the {say.best} of each block",
            list(map(say.at, range(rmq.cells))),
            [("B", list(map(say.at, rmq.B.tolist())))],
            f"Cut A into blocks of b = {rmq.b}, from the left." + " The last is shorter." * bool(rmq.n % rmq.b),
            "block",
        ),
        working(
            problem,
            "A block is whole if all of it is in the range, and then takes one read of B. The other values are "
            "loose, and take one read each. With no whole block, put them all on the left. Write – for a part that "
            "is missing.",
            work,
        ),
    ]
