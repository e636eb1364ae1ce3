"""Slips that show only when two values are equal."""

from collections.abc import Callable

import numpy as np

from rmqviz.lessons.pitfalls.trial import Pitfall, Trial
from rmqviz.model.values import Ints
from rmqviz.structures.base import Structure
from rmqviz.structures.cartesian_tree import CartesianTree
from rmqviz.structures.full_table import FullTable


def _later_wins(trial: Trial, title: str, build: Callable[[Ints], Structure], how: str) -> Pitfall:
    """Either change is the same as letting the later of two equal values be the smaller."""
    say, series = trial.say, trial.series
    changed = build(np.unique(trial.keys, return_inverse=True)[1] * trial.n - np.arange(trial.n))
    for l, r in trial.ranges():
        if (wrong := changed.explain(l, r).answer) != (true := trial.best(l, r)):
            story = (
                f"{how.format(series.cell(wrong), series.cell(true))} So {say.call(l, r)} gives position "
                f"{say.at(wrong)}, the rightmost {say.best}, where every other method gives {say.at(true)}. "
                "The value is the same, so a test on distinct values never notices."
            )
            return Pitfall(say.signs(title), story, trial.miss(l, r, true, wrong)[1], (l, r), true, wrong)
    story = (
        f"Nothing, on this array: no range has a tie for its {say.best}. "
        "Repeat a value, and the answer moves to the rightmost of the two."
    )
    return Pitfall(say.signs(title), story)


def strict_comparison(trial: Trial) -> Pitfall:
    return _later_wins(trial, "…the table compares with <, and not with ≤?", FullTable, "{} now beats its equal, {}.")


def popping_on_a_tie(trial: Trial) -> Pitfall:
    how = "{} now pops its equal, {}, and ends up above it."
    return _later_wins(trial, "…the Cartesian tree pops on ≥, and not on >?", CartesianTree, how)
