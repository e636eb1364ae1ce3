"""The walk-through: scan the loose cells at a range's ends, and skip over the whole blocks between."""

from collections.abc import Callable

from rmqviz.model.problem import Problem
from rmqviz.scene.metrics import first_that_fits
from rmqviz.scene.shapes import BACK, Box, Hot, Picture, Text
from rmqviz.structures.sqrt_rmq import SqrtRmq
from rmqviz.teaching.phrases import query_opening, scan_cost
from rmqviz.teaching.ranges import ask_winner
from rmqviz.teaching.script import CENTRED, Script
from rmqviz.teaching.updates import Changing
from rmqviz.views import rows
from rmqviz.views.array import ArrayView
from rmqviz.views.axis import Window
from rmqviz.views.series import Series, brief
from rmqviz.wording import count

_FRAME_TOP, _FRAME_BOTTOM, _B_ROW = 126, 590, 496
_BARS_BOTTOM, _BARS = 322, 180


class _View(ArrayView):
    """Bars for the values, the array, a lane for spans, and B."""

    def __init__(self, rmq: SqrtRmq, series: Series) -> None:
        super().__init__(series, series.axis(96, 772, rmq.b, 12), 356, 54, 40)
        self.rmq, self.bracket_y = rmq, _FRAME_TOP - 16

    def labels(self, window: Window) -> Picture:
        picture = Picture()
        rows.name(picture, "A", window, self.y + self.height / 2, "A")
        rows.indexes(picture, "A", window, self.y - 15, self.series.say.at)
        rows.overview(picture, "A", window, _FRAME_BOTTOM + 12)
        return picture

    def board(self, *focus: int, known: int | None = None, framed: bool = True) -> Picture:
        """B is drawn for the first `known` blocks, or for all."""
        picture, rmq, series = self.draw(*focus, ahead=known is not None), self.rmq, self.series
        window, at = self.window, series.say.at
        order = sorted({int(rmq.keys[i]) for i in window.cells}, reverse=series.say.maximum)
        for i, x in window.centre.items():  # heights follow the order of the values, so that every difference shows
            h = round(_BARS * (order.index(int(rmq.keys[i])) + 1) / len(order))
            picture[f"bar:{i}"] = Box(x - 12, _BARS_BOTTOM - h, 24, h, radius=4, hot=Hot(series.fact(i), "A", i))
        for block, (x, w) in window.groups().items() if framed else ():
            picture[f"block:{block}"] = Box(
                x - 3, _FRAME_TOP, w + 6, _FRAME_BOTTOM - _FRAME_TOP, "frame", radius=8, layer=BACK
            )
            picture[f"block.title:{block}"] = Text(
                x + w / 2, _B_ROW + 74, first_that_fits((f"block {at(block)}", at(block)), w, 18, False)
            )
            cell = Box(x + 3, _B_ROW, w - 6, 54, "empty")
            if known is None or block < known:
                best = int(rmq.B[block])
                roomy = rows.holds_sub(series.last_index, series.text(best), w)
                sub = ""
                text, hot = series.pointer(f"B[{at(block)}]", best, *rmq.bounds(block), roomy)
                cell = cell._replace(
                    role="plain", text=text, size=rows.text_size(series.last_index, w, 54, sub), hot=hot
                )
            picture[f"B:{block}"] = cell
            rows.name(picture, "B", window, _B_ROW + 27, "B")
        return picture

    def light(self, picture: Picture, first: int, last: int, role: str) -> None:
        for i in self.window.within(first, last):
            picture.light(f"bar:{i}", role)
            picture.light(self.series.key(i), role)


def _scan_block(script: Script, view: _View, block: int, known: int | None, line: str, *counters: str) -> None:
    rmq, series, say = view.rmq, view.series, view.series.say
    (first, last), best = rmq.bounds(block), int(rmq.B[block])
    if known is not None and first < last and script.asks("winner"):
        picture = view.board(first, best, last, known=block)
        picture.light(f"B:{block}", "active")
        ask_winner(script, series, picture, first, last, best)
    picture = view.board(first, best, last, known=known)
    view.found(picture, "scan", "scan", (first, last), best, 0, "active")
    view.light(picture, best, best, "answer")
    picture.light(f"B:{block}", "answer")
    why = "B holds the position, not the value." if known else "No other block has changed, so that is all."
    caption = (
        f"Scan block {say.at(block)}, which is {say.span(first, last)}. Its {say.best} is {series.fact(best)}.\n"
        f"So B[{say.at(block)}] = {say.at(best)}. {why}"
    )
    script.step(picture, caption, line, *counters)


def _build(script: Script, view: _View) -> None:
    rmq, say, n = view.rmq, view.series.say, view.series.n
    script.chapter("Build the blocks")
    code = {
        "cut": f"cut A into blocks of b = {rmq.b:,}",
        "loop": "for each block:",
        "scan": say.signs("  B[block] = position of its min"),
    }
    script.code(code, CENTRED)
    caption = (
        "Scanning needs no table, but is slow. The full table is fast, but huge. There is a middle way.\n"
        "Summarize the array in blocks, so that a scan can skip a whole block in one read."
    )
    script.step(view.board(0, framed=False), caption, "cut", count(n, "value"), kind="goal")
    size = f"⌊√{n:,}⌋ = {rmq.b:,}" if rmq.b**2 <= n < (rmq.b + 1) ** 2 else f"{rmq.b:,}"
    caption = (
        f"Cut {count(n, 'value')} into {count(rmq.cells, 'block')} of b = {size}.\n"
        "Longer blocks leave more loose cells, and shorter ones more blocks. The two balance at √n."
    )
    script.step(view.board(0, known=0), caption, "cut", f"Blocks: 0 of {rmq.cells:,}")
    for block in script.sample(range(rmq.cells)):
        counters = f"Blocks: {block + 1:,} of {rmq.cells:,}", f"Comparisons: {rmq.bounds(block)[1] - block:,}"
        _scan_block(script, view, block, block + 1, "scan", *counters)
    caption = (
        f"B is complete: {count(rmq.cells, 'cell')}, for {count(rmq.work, 'comparison')}.\n"
        "Each value was looked at once, so the build is linear."
    )
    script.step(view.board(), caption, "loop", f"Blocks: {rmq.cells:,}", f"Comparisons: {rmq.work:,}")


def _query(script: Script, view: _View, l: int, r: int) -> None:
    rmq, series, say = view.rmq, view.series, view.series.say
    sweep = rmq.explain(l, r)
    code = {
        "cut": "cut the range at the blocks' edges",
        "left": "scan the loose cells on the left",
        "whole": "scan B for the whole blocks",
        "right": "scan the loose cells on the right",
        "pick": f"return the {say.better[:-1]}st seen",
    }
    script.code(code, CENTRED)
    whole, reads = sweep.whole, 0
    found = [
        part.answer if part is not whole else int(rmq.B[part.answer])
        for part in (sweep.left, whole, sweep.right)
        if part
    ]
    picture = view.board(l, r, sweep.answer, *found)
    view.mark(picture, l, r)
    rows.dim_outside(picture, "bar", view.window, l, r)

    def step(caption: str, line: str) -> None:
        script.step(picture, caption, line, f"This query: {count(reads, 'read')}", scan_cost(l, r))

    step(f"{query_opening(say, l, r)}\nB can speak only for a block that lies wholly inside the range.", "cut")
    if script.asks("whole"):
        inside = [f"B:{block}" for block in view.window.groups() if whole and whole.first <= block <= whole.last]
        slips = {
            f"B:{end // rmq.b}": f"Part of that block is outside the range, and its {say.best} may be in that part."
            for end in (l, r)
        }
        if whole is None or len(inside) == whole.reads:
            prompt = f"Which cells of B can {say.call(l, r)} use? Pick them all."
            script.ask(
                "whole",
                (l, r),
                picture,
                prompt,
                inside or ["None of them"],
                "Which blocks lie wholly inside the range?",
                "B:",
                ["None of them"],
                slips,
            )
    for line, part, role in (
        ("left", sweep.left, "first"),
        ("whole", whole, "third"),
        ("right", sweep.right, "second"),
    ):
        if part is None:
            continue
        reads += part.reads
        if part is whole:
            ends, best = (rmq.bounds(part.first)[0], rmq.bounds(part.last)[1]), int(rmq.B[part.answer])
            for block in view.window.groups():
                if part.first <= block <= part.last:
                    picture.light(f"B:{block}", role)
            what = (
                f"{say.span(*ends)} is {count(part.reads, 'whole block')}: "
                f"{count(part.reads, 'read')} of B, in place of {ends[1] - ends[0] + 1:,} of A."
            )
        else:
            ends, best = (part.first, part.last), part.answer
            view.light(picture, *ends, role)
            what = (
                f"{say.span(*ends)} holds no whole block, so B cannot help: "
                f"read {count(part.reads, 'value')} of A itself."
            )
        view.found(picture, line, "from B," if part is whole else "loose", ends, best, 0, role)
        view.light(picture, best, best, role)
        step(f"{what}\nThe {say.best} of this part is {series.fact(best)}.", line)
    view.light(picture, sweep.answer, sweep.answer, "answer")
    tie = " (on a tie, the leftmost)" if any(series.tied(other, sweep.answer) for other in found) else ""
    caption = (
        f"The {say.better[:-1]}st value seen{tie} is {brief(series.text(sweep.answer))}, "
        f"so the answer is position {say.at(sweep.answer)}.\n"
        "Each end has under b loose cells, and there are at most n / b blocks: about 3√n reads at worst."
    )
    step(caption, "pick")


def _update(script: Script, view: _View, position: int, apply: Callable[[], str]) -> None:
    say, block = view.series.say, position // view.rmq.b
    script.code(
        {
            "set": "A[i] = the new value",
            "scan": "scan i's block again",
            "store": say.signs("B[block] = position of its min"),
        },
        CENTRED,
    )
    said, (first, last) = apply(), view.rmq.bounds(block)
    picture = view.board(position, first, int(view.rmq.B[block]), last)
    view.light(picture, position, position, "active")
    picture[f"B:{block}"] = picture.box(f"B:{block}")._replace(role="empty", text="?", hot=None)
    script.step(
        picture,
        f"{said}\nOnly block {say.at(block)} holds it, so only B[{say.at(block)}] can be out of date.",
        "set",
        "This update: 0 reads",
    )
    _scan_block(script, view, block, None, "scan store", f"This update: {count(last - first + 1, 'read')}")


def teach(script: Script, problem: Problem, rmq: SqrtRmq) -> None:
    array = Changing(problem, rmq)
    view = _View(rmq, array.series)
    _build(script, view)
    for l, r, apply in array.operations(script, view.row.forget):
        if apply:
            _update(script, view, l, apply)
        else:
            _query(script, view, l, r)
