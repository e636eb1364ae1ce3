"""The idea: blocks with different values can agree on every range, and their Cartesian trees say when."""

from functools import cache
from itertools import permutations

import numpy as np

from rmqviz.inputs import presets
from rmqviz.lessons.chapters.block_arguments import twins
from rmqviz.lessons.fischer_heun import questions
from rmqviz.model.notation import Notation
from rmqviz.model.problem import Problem
from rmqviz.model.values import Values
from rmqviz.structures.fischer_heun import FischerHeun
from rmqviz.structures.linear_rmq import LinearRmq
from rmqviz.structures.sparse_table import cells_for
from rmqviz.teaching.examples import own_or, size_flaw
from rmqviz.teaching.script import Script
from rmqviz.views.blocks import sharing
from rmqviz.views.blocks.types import TypeView
from rmqviz.views.charts.chart import Tally
from rmqviz.views.series import Series
from rmqviz.wording import listed

_MOST, _B = 39, 3


def tell(script: Script, own: Problem) -> None:
    flaw = size_flaw(own, 6, _MOST)
    if not flaw and not ((view := types_of(own, _B)).aligned and twins(view.rmq)):
        flaw = "has no blocks that show this"
    view = types_of(own_or(script, own, presets.STANFORD, flaw), _B)
    alike = sorted(twins(view.rmq))
    _equal_tables(script, view, alike)
    _five_shapes(script, view, alike)


def types_of(problem: Problem, b: int) -> TypeView:
    return TypeView(FischerHeun(problem.keys, b), Series.of(problem))


@cache
def every_shape(b: int, maximum: bool = False) -> TypeView:
    """An array with one block for each tree that b values can have."""
    orders = np.array(list(permutations(range(b))))
    keys = orders[FischerHeun(orders.ravel(), b).owner].ravel()
    values = Values(-keys if maximum else keys)
    return TypeView(FischerHeun(keys, b), Series("shapes", values, np.arange(len(keys)), Notation(maximum=maximum)))


def _equal_tables(script: Script, view: TypeView, alike: list[int]) -> None:
    rmq, say = view.rmq, view.series.say
    chain = LinearRmq(rmq.keys, _B)
    tallies = [
        Tally("the chain's tree and tour", chain.cells - chain.rmq.cells, "second"),
        Tally("the chain's blocks", chain.rmq.cells, "first"),
        Tally("a plain sparse table", cells_for(rmq.n), "bar"),
    ]
    links = "Array", "Cartesian tree", "Euler tour", "Blocks"
    script.show(
        sharing.detour(view, links, "a short cut?", f"Cells stored for these {rmq.n} values", tallies),
        f"The chain is ⟨n, 1⟩, but a long way round: it stores {chain.cells} cells for these {rmq.n} values.\n"
        "Its tree and its tour are only there to get blocks that share tables. Could the blocks of A itself share?",
    )
    script.show(
        sharing.table_each(view),
        f"Try it. Cut A into blocks of {_B}, and give each its table: "
        f"the offset of the {say.best} of every range in it.\n"
        "Steps can now have any size, so the blocks have endlessly many outlines. But look at the tables.",
    )
    picture = sharing.table_each(view, alike)
    unlike = len({rmq.keys[block * _B :][:_B].tobytes() for block in alike}) == len(alike)
    script.show(
        picture,
        f"Blocks {listed(map(say.at, alike))} {'hold different' if unlike else 'do not all hold the same'} "
        "values, and yet they agree on every range.\n"
        "One table would serve them. We need to see that from the blocks, without filling their tables first.",
    )
    questions.what_decides(script, picture)


def _five_shapes(script: Script, view: TypeView, alike: list[int]) -> None:
    say, shapes = view.series.say, every_shape(_B, view.series.say.maximum)
    gallery = sharing.Gallery(view, shapes, alike)
    script.show(
        gallery.standing(),
        f"Draw each block's Cartesian tree. A range's {say.best} is the LCA of its ends, whatever the values are.\n"
        f"So the tree's shape gives the whole table. Blocks {listed(map(say.at, alike))} have the same shape.",
    )
    script.show(
        gallery.sorted(),
        f"Three values can make only these {shapes.blocks} trees. Every block of three falls into one of them,\n"
        "however large its values, and however long the array."
        + " The short last block gets a table of its own."
        * bool(view.rmq.n % _B),
    )
    script.show(
        gallery.sorted(moves=[shapes.moves(block) for block in gallery.owners]),
        "To look a shape up, it needs a number. The stack builds a tree by pushes and pops alone.\n"
        "Write 1 for a push and 0 for a pop, and pad with 0 to two bits a value. That is the block's type.",
    )
    script.show(
        gallery.sorted(tables=True),
        "So types take the place of masks: one table for each type that occurs, shared by all its blocks.\n"
        "The rest is as in ±1 RMQ, with a sparse table for whole blocks. No big tree and no tour are needed.",
    )
