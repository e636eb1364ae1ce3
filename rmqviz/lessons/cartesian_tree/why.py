"""Why it works: the LCA is in the range, a new node can only join the right spine, and a push pays for its pop."""

from dataclasses import replace
from typing import Any

import numpy as np

from rmqviz import limits
from rmqviz.lessons.cartesian_tree import questions
from rmqviz.lessons.cartesian_tree.idea import EXAMPLE, telling_range
from rmqviz.lessons.cartesian_tree.pitfalls import popping_equals, tied_range
from rmqviz.model.problem import Problem
from rmqviz.model.values import Values
from rmqviz.structures.cartesian_tree import CartesianTree, Insertion
from rmqviz.teaching.closing import cost_chart
from rmqviz.teaching.examples import own_or, size_flaw
from rmqviz.teaching.script import Script
from rmqviz.views.cartesian.growing import CartesianView
from rmqviz.views.cartesian.ledger import Ledger
from rmqviz.views.cartesian.splits import SplitView
from rmqviz.views.charts.chart import Chart, Curve
from rmqviz.views.series import Series
from rmqviz.wording import count, rounded


def tell(script: Script, own: Problem) -> None:
    flaw = size_flaw(own, 5, limits.ANIMATED) or _shape_flaw(CartesianTree(own.keys))
    problem = own_or(script, own, EXAMPLE, flaw)
    tree, series = CartesianTree(problem.keys), Series.of(problem)
    _lca_is_the_answer(script, SplitView(tree, series), *telling_range(problem, tree))
    _only_the_spine(script, CartesianView(tree, series), max(_cuts(tree), key=lambda it: len(it.popped)))

    _ties(script, _with_a_tie(script, own))

    own_or(script, own, EXAMPLE, flaw)
    _pushes_pay(script, tree, series)
    _against_splitting(script)
    cost_chart(
        script,
        "With a tour and a sparse table for the LCA, this is ⟨n log n, 1⟩ again. Have we only gone round in a circle?\n"
        "Not quite: the tour’s levels move by exactly 1. Can such an array be prepared in linear time?",
    )


def _shape_flaw(tree: CartesianTree) -> str:
    nodes = np.arange(tree.n)
    if not ((tree.low < nodes) & (nodes < tree.high)).any():
        return "gives no node two children"
    return "never pops just a part of the stack" * (not _cuts(tree))


def _with_a_tie(script: Script, own: Problem) -> Problem:
    """If the user's array has no tie that matters, its best value is copied to a second place."""
    flaw = size_flaw(own, 5, limits.ANIMATED)
    if flaw or tied_range(own.keys):
        return own_or(script, own, EXAMPLE, flaw)
    items: Any = own.values.items.copy()
    best = int(own.keys.argmin())
    other = (best + own.n // 2) % own.n
    items[other] = items[best]
    script.source = f"With {Series.of(own).cell(other)} changed to make a tie"
    return replace(own, data=Values(items))


def _cuts(tree: CartesianTree) -> list[Insertion]:
    """The insertions that pop some of the stack, and leave some."""
    return [it for it in tree.insertions(0, tree.n - 1) if it.popped and it.stack]


def _lca_is_the_answer(script: Script, view: SplitView, l: int, r: int) -> None:
    say, w = view.series.say, view.tree.meet(l, r)
    script.show(
        view.parted(l, r),
        f"The LCA is the {say.best} of its stretch, in yellow. That stretch holds u and v, "
        f"and so all of {say.span(l, r)}.\n"
        f"With u in the blue stretch and v in the orange, node {say.at(w)} is between them. So it is the answer.",
    )


def _only_the_spine(script: Script, view: CartesianView, it: Insertion) -> None:
    series, say = view.series, view.series.say
    script.show(
        view.arrived(it),
        f"Why is the stack enough? Node {say.at(it.i)} is to the right of all the others, "
        "so it is in no left subtree.\n"
        "The way down to it turns right every time: it can only join the right spine, in blue.",
    )
    script.show(
        view.linked(it),
        f"Down the spine the values never get {say.better}, "
        f"so those {say.worse} than {series.fact(it.i)} are its lower end.\n"
        f"That end is cut off, and hung to the left of node {say.at(it.i)}. Two links change, and nothing else.",
    )


def _pushes_pay(script: Script, tree: CartesianTree, series: Series) -> None:
    ledger, names = Ledger(tree, series), ("a comparison that pops", "a comparison that stops the climb")
    longest = max(ledger.insertions, key=lambda it: len(it.popped) + bool(it.stack))
    picture = ledger.draw(*names, prepaid=False)
    script.show(
        picture,
        "What does it cost? Here is each comparison of the build, piled over the value that was being inserted.\n"
        f"One insertion can be long: {series.fact(longest.i)} takes "
        f"{count(len(longest.popped) + bool(longest.stack), 'comparison')}.",
    )
    questions.most_pops(script, picture)
    script.show(
        ledger.draw(*names, prepaid=True),
        "Move each pop to the position that was popped. A position is pushed once, so it is popped at most once.\n"
        f"Now no pile is higher than 2. The total is {tree.work}, under 2n = {2 * tree.n}: "
        "a push pays for its own pop.",
    )


def _ties(script: Script, problem: Problem) -> None:
    series, say, ends = Series.of(problem), problem.notation, tied_range(problem.keys)
    assert ends
    trees = CartesianTree(problem.keys), popping_equals(problem.keys)
    (true, wrong), depth = (tree.meet(*ends) for tree in trees), max(int(tree.level.max()) for tree in trees)
    script.show(
        SplitView(trees[0], series, depth).tied(*ends, "answer", wrong, "its equal"),
        f"Ties need care. {series.fact(true)} has an equal at position {say.at(wrong)}, "
        f"and we pop only on {say.signs('>')}.\n"
        f"So node {say.at(true)} stays above, and {say.call(*ends)} gives the leftmost {say.best}, "
        "as every method does.",
    )
    script.show(
        SplitView(trees[1], series, depth).tied(*ends, "wrong", true, "its equal"),
        f"What if we pop on {say.signs('≥')}? Then {series.cell(wrong)} pops its equal, and ends up above it.\n"
        f"The same query now gives position {say.at(wrong)}, the rightmost {say.best}. "
        "A test without ties would never notice.",
    )


def _against_splitting(script: Script) -> None:
    sizes = [10**exponent for exponent in range(1, 7)]
    splitting, stack = [n * (n - 1) // 2 for n in sizes], [n - 1 for n in sizes]
    title = "Comparisons to build the tree of a sorted array (each line up is 100 times more)"
    chart = Chart(title, list(map(rounded, sizes)), "values, n", splitting[-1], log=True)
    script.source = ""
    script.show(
        chart.curves([Curve("splitting", splitting, "second"), Curve("the stack", stack, "answer")]),
        f"On a million sorted values, splitting takes {rounded(splitting[-1])} comparisons, "
        f"and the stack {stack[-1]:,}.\n"
        "On any other array the stack takes at most twice that. So RMQ becomes LCA in linear time.",
    )
