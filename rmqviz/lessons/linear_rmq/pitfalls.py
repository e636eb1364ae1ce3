"""What goes wrong if the method is changed a little."""

from itertools import combinations

from rmqviz.lessons.sqrt_rmq.pitfalls import show_block
from rmqviz.structures.sqrt_rmq import SqrtRmq
from rmqviz.teaching.trial import Pitfall, Trial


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
                view, picture = trial.miss(l, r, true, wrong)
                for other, role in ((owner, "first"), (block, "second")):
                    show_block(trial, view, picture, rmq, other, role, 1)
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
