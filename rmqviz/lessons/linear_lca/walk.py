"""The walk-through: the Euler tour, searched by ±1 blocks."""

from typing import Any

from rmqviz.lessons.chapters.block_queries import BlockQueries
from rmqviz.lessons.euler_tour import walk as euler_tour
from rmqviz.lessons.plus_minus_one import walk as plus_minus_one
from rmqviz.model.problem import Problem
from rmqviz.structures.euler_tour import TourQuery
from rmqviz.structures.linear_lca import LinearLca
from rmqviz.teaching.script import Script
from rmqviz.views.tour import TourView


class Chain:
    """Tree → tour → blocks. Making one writes the build; `ask` follows a query down and back up."""

    def __init__(self, script: Script, problem: Problem, lca: LinearLca, opening: str, in_order: bool = False) -> None:
        self.script = script
        self.tour = TourView(lca.tree, lca.tour, problem.notation, in_order)
        euler_tour.walk(script, self.tour, opening)
        blocks = plus_minus_one.MaskView(lca.rmq, self.tour.series)
        why = (
            "What is left is a range minimum on L, where neighbours differ by exactly 1.\n"
            "A sparse table over L would cost n log n. Blocks get that down to n."
        )
        plus_minus_one.build(script, blocks, why)
        self._blocks = BlockQueries(script, blocks)

    def ask(self, query: TourQuery[Any], opening: str) -> None:
        script, view, say = self.script, self.tour, self.tour.series.say
        code = euler_tour.query_code(say, {"search": "p = the minimum of L there, by blocks"})
        script.code(code)
        euler_tour.to_range(script, view, query, opening)
        down = f"Down to the blocks: where in {say.span(query.l, query.r)} is the smallest level?"
        self._blocks.tell(query.inner, down, euler_tour.end_roles(view, query), reads=2)
        script.code(code)
        euler_tour.from_range(script, view, query)


def teach(script: Script, problem: Problem, lca: LinearLca) -> None:
    chain = Chain(script, problem, lca, euler_tour.opening(problem.n))
    for u, v in script.queries():
        script.chapter(f"Query {chain.tour.tree.call(u, v)}", (u, v))
        chain.ask(lca.explain(u, v), euler_tour.query_opening(chain.tour, u, v))
