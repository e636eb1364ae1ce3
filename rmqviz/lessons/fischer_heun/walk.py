"""The walk-through: blocks whose Cartesian trees have the same shape share a table, on any array."""

from rmqviz.lessons.cartesian_tree.walk import ask_pops
from rmqviz.lessons.chapters import block_chapters
from rmqviz.lessons.chapters.block_queries import tell_queries
from rmqviz.model.problem import Problem
from rmqviz.scene.deck import BOTTOM_RIGHT
from rmqviz.scene.metrics import first_that_fits, width
from rmqviz.scene.shapes import Area, Box, Hot, Line, Picture, Text
from rmqviz.structures.cartesian_tree import Insertion
from rmqviz.structures.fischer_heun import FischerHeun, quarter_log
from rmqviz.teaching.script import Script
from rmqviz.views import rows
from rmqviz.views.axis import Window
from rmqviz.views.blocks import BELOW, FIRST_ROW, ROW, SECOND_ROW, SKETCH, BlockView
from rmqviz.views.cartesian import draw_stack, shown_ancestors
from rmqviz.views.series import Series
from rmqviz.wording import count, listed, power

_STACK = Area(BELOW.x + 92, BELOW.y, 336, BELOW.h - 4)


class _View(BlockView):
    """Blocks with their Cartesian trees sketched above them, the bits that each value writes, and their types."""

    def __init__(self, rmq: FischerHeun, series: Series) -> None:
        self.trees, self.pops = rmq.trees, rmq.pops
        longest = "0" * int(rmq.pops.max()) + "1"
        super().__init__(rmq, series, "type", self._sketch, longest)
        self._bits = rows.Row("bits", self._written, rows.text_size(longest, self.axis.pitch, ROW), rmq.n)

    def bits(self, i: int) -> str:
        return "0" * int(self.pops[i]) + "1"

    def _written(self, i: int) -> rows.Content:
        return (
            self.bits(i),
            Hot(f"{self.series.fact(i)}: {count(int(self.pops[i]), 'pop')}, then a push", "A", -1, i, i),
        )

    def _sketch(self, picture: Picture, window: Window) -> None:
        found = shown_ancestors(self.trees, window.cells)
        drop = min(26, SKETCH.h / max(1, *(depth for _, depth in found.values())))
        at = {i: (window.centre[i], round(SKETCH.y + drop * depth)) for i, (_, depth) in found.items()}
        for i, (parent, _) in found.items():
            picture[f"dot:{i}"] = rows.dot(*at[i], radius=6)
            if parent >= 0:
                picture[f"slope:{i}"] = Line((*at[i], *at[parent]))
        rows.name(picture, "sketch", window, SKETCH.y + SKETCH.h / 2, "its tree", 18)

    def worked(self, block: int, written: int, typed: int) -> Picture:
        """The focus is on `block`. So many values have `written` their bits, and so many blocks are `typed`."""
        picture = self.framed(*self.rmq.bounds(block), ahead=True)
        self._bits.draw(picture, self.window, FIRST_ROW, ROW, written)
        rows.name(picture, "bits", self.window, FIRST_ROW + ROW / 2, "writes", 18)
        rows.name(picture, "type", self.window, SECOND_ROW + ROW / 2, "type", 18)
        for other, (x, w) in self.window.groups().items():
            pattern = self.rmq.pattern(other) if other < typed else ""
            size = 22 if width(pattern, 22, True) < w - 14 else 16
            text = first_that_fits((pattern, "…"), w - 10, size)
            picture[f"type:{other}"] = Box(
                x + 3,
                SECOND_ROW,
                w - 6,
                ROW,
                "plain" if pattern else "empty",
                text,
                size,
                hot=Hot(f"Type {pattern}") if pattern else None,
            )
        return picture


def _run_stack(script: Script, view: _View, block: int) -> None:
    rmq, series, say = view.rmq, view.series, view.series.say
    first, last = rmq.bounds(block)
    script.heading = f"Number block {say.at(block)}"
    bits = ""

    def draw(written: int, typed: int, stack: list[int], popped: list[int]) -> Picture:
        picture = view.worked(block, written, typed)
        view.outline(picture, block)
        draw_stack(picture, series, _STACK, stack, popped, rmq.b)
        picture["bits.title"] = Text(690, BELOW.y + 84, "Bits so far", 20)
        picture["bits.text"] = Text(690, BELOW.y + 122, bits, 36, "ink", bold=True)
        return picture

    def tell(insertion: Insertion) -> str:
        i, new = insertion.i, series.fact(insertion.i)
        if insertion.popped:
            popped = listed(map(series.fact, insertion.popped), 3)
            return (
                f"{new} is {say.better} than {popped}: {count(len(insertion.popped), 'pop')}, and a pop writes 0.\n"
                "Then push it, and write 1."
            )
        if insertion.stack:
            top = insertion.stack[-1]
            return (
                f"{new} {'only ties with' if series.tied(i, top) else f'is {say.worse} than'} the top, "
                f"{series.fact(top)}, so nothing is popped.\nPush it, and write 1."
            )
        return (
            f"Run the Cartesian tree's stack on block {say.at(block)} alone, and write down what it does.\n"
            f"The stack starts empty: push {new}, and write 1."
        )

    for insertion in view.trees.insertions(first, last):
        i = insertion.i
        if i > first and script.asks("pops", every=1):
            picture = draw(i, block, insertion.stack + insertion.popped[::-1], [])
            picture.light(series.key(i), "active")
            ask_pops(script, series, picture, insertion, first)
        bits += view.bits(i)
        picture = draw(i + 1, block, [*insertion.stack, i], insertion.popped)
        for key in (series.key(i), f"item:{i}", f"bits:{i}"):
            picture.light(key, "active")
        for j in insertion.popped:
            picture.light(f"item:{j}", "second")
            picture.light(series.key(j), "second")
        script.step(
            picture,
            tell(insertion),
            "stack",
            f"Bits: {len(bits)} of {rmq.bits}",
            kind=f"{i == first} {bool(insertion.popped)}",
        )
    padding, bits = rmq.bits - len(bits), rmq.pattern(block)
    picture = draw(last + 1, block + 1, [], [])
    picture.light(f"type:{block}", "answer")
    caption = (
        f"Pad with {count(padding, 'zero')} to 2b = {rmq.bits} bits: "
        f"block {say.at(block)} has the type {bits}, its Cartesian number.\n"
        f"The pushes and pops fix the shape of its tree, and the tree fixes where every {say.best} is."
    )
    script.step(picture, caption, "type", f"Blocks: {block + 1:,} of {len(rmq.kinds):,}")


def teach(script: Script, problem: Problem, rmq: FischerHeun) -> None:
    view, say, blocks = _View(rmq, Series.of(problem)), problem.notation, len(rmq.kinds)
    describe = {"stack": "  run the stack: push 1, pop 0", "type": "  type = those bits, padded with 0"}
    script.code(block_chapters.build_code(view, describe), BOTTOM_RIGHT)
    opening = (
        "Blocks can share tables on any array, with no tour: we only need another idea of a block's shape.\n"
        "The shape of a block's Cartesian tree will do."
    )
    block_chapters.cut(script, view, opening, "¼", quarter_log(rmq.n))
    script.chapter("Number the blocks")
    for block in script.sample(range(blocks)):
        _run_stack(script, view, block)

    def why_same(block: int, owner: int) -> str:
        return (
            f"Blocks {say.at(owner)} and {say.at(block)} have trees of the same shape, "
            f"so every range has its {say.best} at the same offset."
        )

    bound = (
        f"A type has 2b bits, so at most {power(rmq.b, 4)} = {4**rmq.b:,} can exist, however long the array. "
        "With b = ¼ log₂ n that is √n."
    )
    block_chapters.share(script, view, lambda block: view.worked(block, rmq.n, blocks), why_same, bound)
    block_chapters.summarize(script, view)
    tell_queries(script, view)
