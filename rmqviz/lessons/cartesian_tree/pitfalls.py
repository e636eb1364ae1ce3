"""What goes wrong if the method is changed a little."""

from rmqviz.lessons.full_table.pitfalls import later_wins
from rmqviz.structures.cartesian_tree import CartesianTree
from rmqviz.teaching.trial import Pitfall, Trial


def popping_on_a_tie(trial: Trial) -> Pitfall:
    how = "{} now pops its equal, {}, and ends up above it."
    return later_wins(trial, "…the Cartesian tree pops on ≥, and not on >?", CartesianTree, how)
