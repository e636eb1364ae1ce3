"""Slips in the methods that cut an array into blocks."""

from itertools import combinations

import numpy as np

from rmqviz.lessons.pitfalls.trial import Pitfall, Trial
from rmqviz.lessons.views.array import ArrayView
from rmqviz.scene.shapes import Picture
from rmqviz.structures.sqrt_rmq import SqrtRmq
from rmqviz.wording import count


def _blocks(trial: Trial) -> SqrtRmq:
    return SqrtRmq(trial.keys, min(trial.n, trial.b))


def _show(trial: Trial, view: ArrayView, picture: Picture, rmq: SqrtRmq, block: int, role: str, lane: int) -> None:
    number = trial.say.at(block)
    view.span(picture, f"block:{block}", *rmq.bounds(block), lane, role, f"block {number}", number)


def partial_block(trial: Trial) -> Pitfall:
    say, series, rmq = trial.say, trial.series, _blocks(trial)
    title = f"…a block's {say.best} is used when only part of the block is in the range?"
    for l, r in trial.ranges():
        true, wrong = trial.best(l, r), trial.best(rmq.bounds(l // rmq.b)[0], rmq.bounds(r // rmq.b)[1])
        if trial.keys[wrong] < trial.keys[true]:
            view, picture = trial.miss(l, r, true, wrong)
            _show(trial, view, picture, rmq, wrong // rmq.b, "first", 1)
            story = (
                f"{say.span(l, r)} takes in only part of block {say.at(wrong // rmq.b)} of {series.name}. That block's "
                f"{say.best}, {series.fact(wrong)}, is in the other part, and would win. "
                f"The right answer is {series.fact(true)}. That is why a query treats its two ends apart."
            )
            return Pitfall(title, story, picture, (l, r), true, wrong)
    return Pitfall(
        title, f"Nothing, on the ranges tried: no block that they cut has a {say.better} value in its other part."
    )


def lazy_update(trial: Trial) -> Pitfall:
    say, series, rmq = trial.say, trial.series, _blocks(trial)
    title = f"…an update only compares the new value with its block's {say.best}?"
    if rmq.b == 1:
        return Pitfall(title, "Nothing here: a block of one value has no other that could take over.")
    (l, r), wrong = rmq.bounds(0), int(rmq.B[0])
    rmq.keys = np.unique(rmq.keys, return_inverse=True)[1]
    true = rmq.update(wrong, trial.n).answer
    view, picture = trial.miss(l, r, true, wrong)
    _show(trial, view, picture, rmq, 0, "first", 1)
    picture[series.key(wrong)] = picture.box(series.key(wrong))._replace(text="↓" if say.maximum else "↑")
    story = (
        f"Say that {series.fact(wrong)}, the {say.best} of block {say.at(0)}, is set to something {say.worse} than all "
        f"the rest. The new value wins no comparison, so B[{say.at(0)}] stays {say.at(wrong)}. "
        f"But the block's {say.best} is now {series.fact(true)}, and only a new scan of the block finds it."
    )
    return Pitfall(title, story, picture, (l, r), true, wrong)


def bad_padding(trial: Trial) -> Pitfall:
    say, n, b = trial.say, trial.problem.n, trial.b
    title = f"…the short last block is padded with steps {'up' if say.maximum else 'down'}?"
    lacks, first, keys = -n % b, (n - 1) // b * b, trial.problem.keys
    if not lacks:
        story = (
            f"Nothing here: {n:,} is a multiple of b = {b}, so no block is short. Take a value off the end, and see."
        )
        return Pitfall(title, story)
    true = first + int(keys[first:].argmin())
    if int(keys[-1]) - lacks >= int(keys[true]):
        story = (
            f"Nothing here, by luck: {count(lacks, 'such step')} from the last value "
            f"cannot beat the block's {say.best}, at position {say.at(true)}."
        )
        return Pitfall(title, story)
    wrong = n - 1 + lacks
    story = (
        f"The last block lacks {count(lacks, 'value')}. Padded that way, it ends on a value {say.better} than any that "
        f"it really has, so its {say.best} is recorded at position {say.at(wrong)}. But A ends at {say.at(n - 1)}. "
        f"The right position is {say.at(true)}."
    )
    return Pitfall(title, story, None, (first, n - 1), true, wrong)


def masks_on_any_array(trial: Trial) -> Pitfall:
    title, say, series = "…blocks of A with the same ups and downs share a table?", trial.say, trial.series
    b = trial.b
    rmq, owners = SqrtRmq(trial.keys, b), dict[bytes, int]()
    for block in range(trial.n // b):
        start, keys = block * b, trial.keys[block * b : (block + 1) * b]
        owner = owners.setdefault((keys[1:] >= keys[:-1]).tobytes(), block)
        for l, r in combinations(range(start, start + b), 2):
            apart = start - owner * b
            if (wrong := trial.best(l - apart, r - apart) + apart) != (true := trial.best(l, r)):
                view, picture = trial.miss(l, r, true, wrong, *rmq.bounds(owner))
                for other, role in ((owner, "first"), (block, "second")):
                    _show(trial, view, picture, rmq, other, role, 1)
                story = (
                    f"Blocks {say.at(owner)} and {say.at(block)} rise and fall in the same places, but by different "
                    f"amounts. With the first one's table, {say.call(l, r)} reports {series.fact(wrong)}. "
                    f"The right answer is {series.fact(true)}. Ups and downs fix a shape only if every step is ±1."
                )
                return Pitfall(title, story, picture, (l, r), true, wrong)
    story = (
        f"Nothing with these blocks of {b}, by luck. Try 1 5 3 3 5 1 with blocks of 3: both go up and then down, "
        "but their minima are at opposite ends. Ups and downs fix a shape only if every step is ±1."
    )
    return Pitfall(title, story)
