"""The idea: go round the circle, from RMQ to LCA to RMQ, and come back with an easier problem."""

import numpy as np

from rmqviz import limits
from rmqviz.lessons.cartesian_tree.idea import EXAMPLE, lopsided, telling_range
from rmqviz.lessons.linear_rmq import questions
from rmqviz.lessons.linear_rmq.pitfalls import misled_by_masks
from rmqviz.model.problem import Problem
from rmqviz.structures.linear_rmq import LinearRmq
from rmqviz.teaching.examples import own_or, size_flaw
from rmqviz.teaching.script import Script
from rmqviz.views.cartesian.chain import ChainView
from rmqviz.views.cartesian.lookalikes import lookalikes
from rmqviz.views.cartesian.splits import SplitView
from rmqviz.views.series import Series
from rmqviz.wording import count

_BLOCK, _MOST_BARS = 3, 64


def tell(script: Script, own: Problem) -> None:
    flaw = size_flaw(own, 6, _MOST_BARS) or "has no blocks that show this" * (not misled_by_masks(own.keys, _BLOCK))
    _masks_fail(script, own_or(script, own, EXAMPLE, flaw))
    problem, rmq = fit_chain(script, own, limits.ANIMATED)
    _round_the_circle(script, problem, rmq)


def fit_chain(script: Script, own: Problem, most: int) -> tuple[Problem, LinearRmq]:
    flaw = size_flaw(own, 5, most) or lopsided(own)
    problem = own_or(script, own, EXAMPLE, flaw, own.block_size or _BLOCK)
    return problem, LinearRmq(problem.keys, problem.block_size, problem.notation.base)


def _masks_fail(script: Script, problem: Problem) -> None:
    misled, say = misled_by_masks(problem.keys, _BLOCK), problem.notation
    assert misled
    first, second = (range(block * _BLOCK, (block + 1) * _BLOCK) for block in (misled.owner, misled.block))
    blocks = [(first, misled.wrong - second.start + first.start), (second, misled.true)]
    keys, series = problem.keys, Series.of(problem)
    ups = [bool(keys[i + 1] >= keys[i]) != say.maximum for i in first[:-1]]
    level = any(series.tied(i, i + 1) for i in (*first[:-1], *second[:-1]))
    tie = f" (a tie counts as {'down' if say.maximum else 'up'})" * level
    script.show(
        lookalikes(series, blocks, ups, "ups and downs"),
        "Shared tables gave ⟨n, 1⟩ on ±1 arrays. We want that on any array, "
        "but there the ups and downs say too little.\n"
        f"These two blocks rise and fall alike{tie}, but have their {say.best} at different offsets.",
    )


def _round_the_circle(script: Script, problem: Problem, rmq: LinearRmq) -> None:
    series, say, blocks = Series.of(problem), problem.notation, rmq.rmq
    view, (l, r) = ChainView(rmq, series, no_code=True), telling_range(problem, rmq.cartesian)
    forms = [f"a range {say.best}", "an LCA", "a range minimum again"]
    script.show(
        SplitView(rmq.cartesian, series).met(l, r),
        f"So take a detour. In the Cartesian tree, built in linear time, a range {say.best} is an LCA.\n"
        "The tree’s shape keeps all that matters about the values, and forgets by how much they differ.",
    )
    picture = view.unblocked(forms)
    script.show(
        picture,
        "The tree’s Euler tour turns an LCA into a range minimum, over the tour’s levels, L.\n"
        "We have gone round in a circle, from one array to another.",
    )
    questions.what_was_gained(script, picture)
    script.show(
        view.unblocked([*forms[:2], "every step is +1 or −1"], as_steps=True),
        f"L is longer than A, with {len(rmq.tour.L):,} entries for {problem.n:,}. "
        "But each step of the tour crosses one edge.\n"
        "So neighbours in L differ by exactly 1, whatever the values were: the ups and downs now say everything.",
    )
    whole = blocks.table_of[: blocks.n // blocks.b]
    twins = np.flatnonzero(whole == np.bincount(whole, minlength=1).argmax())[:5].tolist()
    shapes = count(len(blocks.inside), "shape")
    script.show(
        view.overview([*forms, shapes], twins if len(twins) > 1 else ()),
        f"So the blocks of L can share tables. Here {count(len(blocks.kinds), 'block')} of {blocks.b} "
        f"{'has' if len(blocks.kinds) == 1 else 'have'} {shapes}{'; the yellow ones are alike' * (len(twins) > 1)}.\n"
        "That closes the chain: tree, tour, blocks. Each link is an earlier lesson, and each is built in linear time.",
    )
