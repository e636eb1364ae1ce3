"""What predict mode asks about square-root blocks."""

from rmqviz.structures.sqrt_rmq import whole_blocks
from rmqviz.teaching.script import Script
from rmqviz.views.sqrt_blocks import BlocksView, cell_key

_MOST_PICKS = 12
_NONE = "None of them"


def which_blocks(script: Script, view: BlocksView, l: int, r: int) -> None:
    rmq, say = view.rmq, view.series.say
    first, last = whole_blocks(rmq.n, rmq.b, l, r)
    if not view.numbered or last - first >= _MOST_PICKS or not script.asks("whole"):
        return
    cut = f"Part of that block is outside the range, and its {say.best} may be in that part."
    script.ask(
        "whole",
        (l, r),
        view.swept(l, r, []),
        f"Which cells of B can {say.call(l, r)} use? Pick them all.",
        list(map(cell_key, range(first, last + 1))) or [_NONE],
        "Which blocks lie wholly inside the range?",
        "B:",
        [_NONE],
        {cell_key(end // rmq.b): cut for end in (l, r)},
    )
