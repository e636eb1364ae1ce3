"""The idea: the best value splits the array, the splits are a tree, and a range's answer is an LCA in it."""

from dataclasses import replace

import numpy as np

from rmqviz import limits
from rmqviz.inputs import presets
from rmqviz.lessons.cartesian_tree import questions
from rmqviz.model.problem import Problem
from rmqviz.structures.cartesian_tree import CartesianTree
from rmqviz.teaching.examples import asked, own_or, size_flaw
from rmqviz.teaching.script import Script
from rmqviz.views.cartesian.splits import SplitView
from rmqviz.views.series import Series

EXAMPLE = replace(presets.TOPCODER, queries="5 9")
_MOST_SORTED = 12


def tell(script: Script, own: Problem) -> None:
    problem = own_or(script, own, EXAMPLE, size_flaw(own, 5, limits.ANIMATED) or lopsided(own))
    view = SplitView(CartesianTree(problem.keys), Series.of(problem))
    _first_split(script, view)
    _split_again(script, view)
    _a_range(script, view, *telling_range(problem, view.tree))
    _sorted(script, problem, view.series)


def lopsided(problem: Problem) -> str:
    at_an_end = int(problem.keys.argmin()) in (0, problem.n - 1)
    return f"has its {problem.notation.best} at one end" * at_an_end


def telling_range(problem: Problem, tree: CartesianTree) -> tuple[int, int]:
    """A range with its answer strictly inside: the user's or another, and if possible not answered by the root."""
    nodes = np.arange(tree.n)
    room = np.minimum(nodes - tree.low, tree.high - nodes) * (nodes != tree.root)
    w = int(room.argmax()) if room.any() else tree.root
    ranges = [*asked(problem), (int(tree.low[w] + w) // 2, int(tree.high[w] + w + 1) // 2)]
    return min(((l, r) for l, r in ranges if l < tree.meet(l, r) < r), key=lambda ends: ends[0] <= tree.root <= ends[1])


def _first_split(script: Script, view: SplitView) -> None:
    series, say, root, last = view.series, view.series.say, view.tree.root, view.tree.n - 1
    ranges = dict.fromkeys([(0, last), (root // 2, (root + last + 1) // 2), (root, root + (last - root + 2) // 3)])
    tie = ", the leftmost of its equals" * series.tied(root, view.tree.meet(root + 1, last))
    script.show(
        view.answered_by_root(list(ranges)),
        "The Euler tour turned an LCA into a range minimum. To go the other way, we must find a tree in the array.\n"
        f"Start with the {say.best}, {series.fact(root)}{tie}. It answers every range that contains it.",
    )
    script.show(
        view.sides("the left side", "the right side"),
        "Any other range lies wholly to its left, or wholly to its right. "
        f"So position {say.at(root)} splits the array.\n"
        "Give that split a node, named by its position. What remains is the same problem twice, but smaller.",
    )


def _split_again(script: Script, view: SplitView) -> None:
    series, say, tree = view.series, view.series.say, view.tree
    left, right = tree.meet(0, tree.root - 1), tree.meet(tree.root + 1, tree.n - 1)
    script.show(
        view.split(1),
        f"Lift that node over the stretch that it splits. Each side has a {say.best} of its own:\n"
        f"{series.fact(left)} on the left, and {series.fact(right)} on the right.",
    )
    script.show(
        view.split(2),
        f"Nodes {say.at(left)} and {say.at(right)} become the left and the right child of node {say.at(tree.root)}.\n"
        f"They split their sides in turn, and each smaller stretch has its own {say.best}.",
    )
    script.show(
        view.whole(),
        "Go on until every bar has its node. This is the Cartesian tree of the array.\n"
        f"Each subtree stands over one stretch of bars, and its root is over the {say.best} of that stretch.",
    )


def _a_range(script: Script, view: SplitView, l: int, r: int) -> None:
    say, w = view.series.say, view.tree.meet(l, r)
    start = (
        "The very first split falls in it."
        if w == view.tree.root
        else "Go down from the root: a split that misses it leaves all of it on one side."
    )
    script.show(
        view.descent(l, r, "first split in the range"),
        f"Now take a range, {say.span(l, r)}. {start}\n"
        f"The first split in it, node {say.at(w)}, is the {say.best} of a stretch that holds the whole range. "
        "It is the answer.",
    )
    met = view.met(l, r)
    script.show(
        met,
        "That split is also the first to part the range’s two ends, u and v. So it is where their paths up meet.\n"
        f"{say.call(l, r)} = LCA({say.at(l)}, {say.at(r)}) = {say.at(w)}. "
        f"A range {say.best} is a lowest common ancestor.",
    )
    questions.slowest_array(script, met, say)


def _sorted(script: Script, problem: Problem, series: Series) -> None:
    n = min(problem.n, _MOST_SORTED)
    in_order = replace(series, held=np.argsort(problem.keys[:n], kind="stable"), pickable=False)
    script.show(
        SplitView(CartesianTree(np.arange(n)), in_order).scanned(),
        f"Finding each split by a scan can be slow. Sort {'the' if n == problem.n else 'the first'} {n} values, "
        "and each split takes off just one bar.\n"
        f"That is {n - 1} + {n - 2} + … + 1 = {n * (n - 1) // 2} comparisons, about n² / 2. "
        "The walk-through builds the tree in one pass instead.",
    )
