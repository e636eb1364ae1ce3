"""What goes wrong if the method is changed a little."""

import numpy as np

from rmqviz.lessons.full_table.pitfalls import later_wins
from rmqviz.model.values import Ints
from rmqviz.structures.cartesian_tree import CartesianTree
from rmqviz.teaching.trial import Pitfall, Trial


def popping_on_a_tie(trial: Trial) -> Pitfall:
    how = "{} now pops its equal, {}, and ends up above it."
    return later_wins(trial, "…the Cartesian tree pops on ≥, and not on >?", CartesianTree, how)


def popping_equals(keys: Ints) -> CartesianTree:
    """The tree that popping on ≥ builds: the later of two equal values counts as the smaller."""
    return CartesianTree(np.unique(keys, return_inverse=True)[1] * len(keys) - np.arange(len(keys)))


def tied_range(keys: Ints) -> tuple[int, int] | None:
    """A long range whose best value occurs twice, if there is one."""
    tree = CartesianTree(keys)
    tied = [int(above) for i, above in enumerate(tree.parent) if above >= 0 and keys[above] == keys[i]]
    if not tied:
        return None
    w = max(tied, key=lambda i: tree.high[i] - tree.low[i])
    last = w + int(np.flatnonzero(keys[w : tree.high[w] + 1] == keys[w])[-1])
    return int(tree.low[w] + w) // 2, int(tree.high[w] + last + 1) // 2
