"""Explore: jumps from section to section, and then a short climb."""

from rmqviz.model.problem import Problem
from rmqviz.structures.sqrt_lca import SqrtLca
from rmqviz.teaching.exploring import Follower, Outcome, of_two_nodes
from rmqviz.views.trees.sections import SectionSearch, SectionView
from rmqviz.wording import count


def follow(problem: Problem, lca: SqrtLca) -> Follower:
    view = SectionView(lca)

    def outcome(u: int, v: int) -> Outcome:
        found = lca.explain(u, v)
        search = SectionSearch(view, found, problem.tree.edges_between(u, v, found.answer))
        climbs = len(search.pairs) - 1 - search.jumps
        how = (
            f"It takes {count(search.jumps, 'jump')} until both nodes have the same P, "
            f"and then {count(climbs, 'step')} to a parent."
        )
        return of_two_nodes(search.answered(), how, view.tree, (u, v), found.answer, found.reads)

    return Follower(outcome)
