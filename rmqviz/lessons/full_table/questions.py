"""What predict mode asks about the full table."""

from rmqviz.teaching.script import Script
from rmqviz.views.triangle import TriangleView, cell_key


def which_cell(script: Script, view: TriangleView, l: int, r: int) -> None:
    if not script.asks("cell"):
        return
    script.ask(
        "cell",
        (l, r),
        view.asked(l, r),
        f"Which cell of M answers {view.series.say.call(l, r)}?",
        [cell_key(l, r)],
        "The row is where the range starts. The column is its last position.",
        "M:",
        slips={cell_key(l, r + 1): "That range has one value too many. Its column is the last position inside it."},
    )
