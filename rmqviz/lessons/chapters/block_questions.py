"""What predict mode asks about blocks that share tables."""

from rmqviz.structures.blocks import Part
from rmqviz.teaching.script import Script
from rmqviz.views.blocks.framed import offset
from rmqviz.views.blocks.query import QueryView
from rmqviz.views.blocks.shelf import Shelf

NEW, SHARED = "A new table", "One that exists"


def new_or_shared(script: Script, shelf: Shelf, block: int, kind: str) -> None:
    if not block or not script.asks("share"):
        return
    rmq, word, at = shelf.view.rmq, shelf.view.word, shelf.view.series.say.at
    owner = int(rmq.owner[rmq.table_of[block]])
    script.ask(
        "share",
        (block,),
        shelf.shared(block, block),
        f"Which table does block {at(block)} use?",
        [NEW if owner == block else SHARED],
        f"Has an earlier block had the {kind}?",
        choices=(NEW, SHARED),
        slips={NEW: f"Block {at(owner)} has the same {word}, and only the {word} matters, not the values."},
    )


def which_cell(script: Script, shown: QueryView, part: Part) -> None:
    b, say = shown.view.rmq.b, shown.view.series.say
    if b == 1 or not script.asks("offsets"):
        return
    first, last = shown.ends(part)
    span = say.span(first, last)
    script.ask(
        "offsets",
        (first, last),
        shown.end(part, read=False),
        f"Which cell of block {say.at(part.block)}'s table answers {span}?",
        [f"table:{part.i}:{part.j}"],
        f"Its first position is {say.at(first)} and its last is {say.at(last)}. "
        f"Subtract the block's start, {say.at(part.block * b)}, from each: that gives the row, and then the column.",
        "table:",
        slips={
            f"table:0:{b - 1}": f"That is the whole block. Its {say.best} may lie outside {span}.",
            f"table:{part.i}:{part.j + 1}": f"Column {offset(part.j + 1)} takes in one value too many.",
        },
    )
