"""The walk-through: each cell from its two halves, and each query from two blocks that overlap."""

from collections.abc import Callable

from rmqviz.model.problem import Problem
from rmqviz.scene.shapes import BACK, Box, Picture, Text
from rmqviz.structures.sparse_table import Cover, SparseTable
from rmqviz.teaching.phrases import query_opening, scan_cost
from rmqviz.teaching.ranges import ask_winner
from rmqviz.teaching.script import CENTRED, Code, Script
from rmqviz.views.array import ArrayView
from rmqviz.views.legacy_sparse import SparseView, cell_key
from rmqviz.views.series import Series
from rmqviz.wording import count, power


def build_code(series: Series) -> Code:
    name = series.name
    return {
        "base": "M[i][0] = i, for every i",
        "loop": "for j = 1, 2, … and each i that fits:",
        "left": "  a = M[i][j − 1]",
        "right": "  b = M[i + 2ʲ / 2][j − 1]",
        "pick": series.say.signs(f"  M[i][j] = a if {name}[a] ≤ {name}[b] else b"),
    }


def cover_code(series: Series, result: str) -> Code:
    name, plus_one = series.name, "" if series.say.half_open else " + 1"
    return {
        "k": f"k = ⌊log₂(r − l{plus_one})⌋",
        "left": "a = M[l][k]",
        "right": f"b = M[r − 2ᵏ{plus_one}][k]",
        "pick": series.say.signs(f"{result} a if {name}[a] ≤ {name}[b] else b"),
    }


def fill(script: Script, view: SparseView, chapter_per_row: bool = False, hurried: bool = False) -> None:
    """The table, row by row; if `hurried`, each row in one go after its first two cells.

    The caller has opened a chapter and shown `build_code`.
    """
    table, series, say = view.table, view.series, view.series.say
    done = table.n

    def counters() -> tuple[str, ...]:
        return (f"Cells: {done:,} of {table.cells:,}  ·  Comparisons: {done - table.n:,}",)

    picture = view.draw((0,), (0,), (0, table.n))
    for key in picture.named("M:0:"):
        picture.light(key, "active")
    caption = (
        f"Row 0 is free: a range of one value is its own {say.best}, so M[i][0] = i.\n"
        f"Mind that a cell holds a {series.place}, not a value"
        + (f". The value of {series.name} there is in small type." if view.with_values else ".")
    )
    script.step(picture, caption, "base", *counters())
    for j in script.sample(range(1, len(table.rows))):
        if chapter_per_row and not script.brief:
            script.chapter(f"Row {j}: length {2**j}")
        length, before = len(table.rows[j]), sum(map(len, table.rows[:j]))
        told = 2 if hurried and length > 3 and not script.brief else length
        for i in script.sample(range(told)):
            done = before + i + 1
            _fill_cell(script, view, i, j, counters())
        if told < length:
            done = before + length
            picture = view.draw((told,), (j,), (j, length))
            for i in view.array.window.within(told, length - 1):
                picture.light(cell_key(i, j), "active")
            caption = (
                f"The other {length - told:,} cells of row {j} are filled in the same way, "
                f"each from two cells of row {j - 1}.\n"
                f"The row stops where a block of {2**j:,} would run off the end of {series.name}."
            )
            script.step(picture, caption, "loop", *counters(), kind="rest")
    done = table.cells
    caption = (
        f"The table is complete: {count(len(table.rows), 'row')} and {count(done, 'cell')}, "
        f"for {count(table.work, 'comparison')}.\n"
        f"Row {len(table.rows)} would cover {2 ** len(table.rows):,} values, and {series.name} has only {table.n:,}. "
        "Doubling needs only a logarithmic number of rows."
    )
    script.step(view.draw(), caption, "loop", *counters(), key=True)


def _fill_cell(script: Script, view: SparseView, i: int, j: int, counters: tuple[str, ...]) -> None:
    rows, series, say = view.table.rows, view.series, view.series.say
    middle, end = i + 2 ** (j - 1), i + 2**j - 1
    a, b, winner = int(rows[j - 1][i]), int(rows[j - 1][middle]), int(rows[j][i])
    focus, levels = (i, middle, end, a, b), (j, j - 1)
    if script.asks("halves", after=1):
        picture = view.draw(focus, levels, (j, i))
        picture.light(cell_key(i, j), "active")
        slips = {
            cell_key(
                i + 1, j - 1
            ): f"That block overlaps the first half. The second half starts {middle - i:,} further on.",
            cell_key(
                end + 1, j - 1
            ): f"That starts past {say.span(i, end)}. Move on by half the length, not all of it.",
        }
        prompt = f"{view.cell(i, j)} will cover {say.span(i, end)}. Which two cells feed it?"
        hint = f"Cut {say.span(i, end)} in half. Each half is a cell of row {j - 1}, under the place where it starts."
        answers = (cell_key(i, j - 1), cell_key(middle, j - 1))
        script.ask("halves", (i, j), picture, prompt, answers, hint, f"M:{j - 1}:", slips=slips)
    picture = view.draw(focus, levels, (j, i + 1), ((i, middle - 1, "first"), (middle, end, "second")))
    view.array.found(picture, "left", "left half", (i, middle - 1), a, 0, "first")
    view.array.found(picture, "right", "right half", (middle, end), b, 0, "second")
    picture.light(cell_key(i, j - 1), "first")
    picture.light(cell_key(middle, j - 1), "second")
    picture.light(cell_key(i, j), "answer")
    caption = (
        f"{view.cell(i, j)} covers {say.span(i, end)}. Its two halves, {say.span(i, middle - 1)} and "
        f"{say.span(middle, end)}, are already solved in row {j - 1}.\n"
        f"{series.verdict(a, b, winner)}, so the cell gets {series.place} {say.at(winner)}."
    )
    script.step(picture, caption, "left right pick", *counters, kind=f"{j == 1} {series.tied(a, b)}")


def cover_steps(
    script: Script,
    array: ArrayView,
    cover: Cover,
    picture: Picture,
    counters: Callable[[int, int], tuple[str, ...]],
    roles: tuple[str, str] = ("first", "second"),
    show_row: Callable[[Picture, int], None] = lambda picture, k: None,
) -> None:
    """Two blocks cover a range that `picture` already shows. `counters` is given the reads and comparisons so far.

    `show_row` adds row k to a picture that lacks the table.
    """
    series, say = array.series, array.series.say
    l, r, k, second = cover.l, cover.r, cover.k, cover.second
    size, length = 2**k, r - l + 1
    if script.asks("k"):
        slips = {
            f"k = {k + 1}": (
                f"{power(k + 1)} = {2 * size:,} values would stick out of the range. Round the logarithm down."
            ),
            f"k = {k - 1}": f"Blocks of {size // 2:,} fit, but longer ones do too. Take the longest that fits.",
        }
        choices = (f"k = {j}" for j in range(max(0, k - 1 - l % 2), k + 3 - l % 2))
        prompt = f"{say.span(l, r)} holds {count(length, 'value')}. Which row k of the table does the query read?"
        hint = "Row k holds blocks of 2ᵏ values. Which is the longest that fits inside the range?"
        script.ask("k", (l, r), picture, prompt, [f"k = {k}"], hint, choices=choices, slips=slips)
    if "bracket" in picture:
        array.mark(picture, l, r, f": length {length:,}, so k = {k}")
    show_row(picture, k)
    picture.light(f"name.M:{k}", "active")
    chosen = Picture(picture)
    for key in chosen.named(f"M:{k}:"):
        chosen.light(key, "active")
    caption = (
        f"The range holds {count(length, 'value')}. "
        f"The longest power of two that fits is {power(k)} = {size:,}, so k = {k}.\n"
        + (
            "It fits exactly, so one block of that row is the whole range."
            if size == length
            else f"One block of {size:,} is more than half of the range, so one from each end will cover it."
        )
    )
    script.step(chosen, caption, "k", *counters(0, 0))

    array.found(picture, "left", "left block", (l, l + size - 1), cover.a, 0, roles[0])
    picture.light(cell_key(l, k), roles[0])
    caption = (
        f"The left block starts where the range does, and covers {say.span(l, l + size - 1)}.\n"
        f"One read answers it: M[{say.at(l)}][{k}] = {say.at(cover.a)}, so its {say.best} is {series.fact(cover.a)}."
    )
    script.step(picture, caption, "left", *counters(1, 0))

    if script.asks("second"):
        slips = {
            series.key(l + size): f"From there a block of {size:,} runs past the range. The two blocks may overlap.",
            series.key(second - 1): f"Off by one: a block of {size:,} from there stops just short of the range's end.",
            series.key(r): "That is where the block must end. The table is indexed by where it starts.",
        }
        prompt = f"The right block also holds {count(size, 'value')}. Where does it start?"
        hint = f"It has to end on {series.cell(r)}. Count {size:,} back from there, that cell included."
        script.ask("second", (l, r), picture, prompt, [series.key(second)], hint, f"{series.name}:", slips=slips)
    array.found(picture, "right", "right block", (second, r), cover.b, 1, roles[1])
    picture.light(cell_key(second, k), roles[1])
    caption = (
        f"The right block must end where the range does, so it covers {say.span(second, r)}"
        + (": the same block again.\n" if second == l else ".\n")
        + f"A second read: M[{say.at(second)}][{k}] = {say.at(cover.b)}, so its {say.best} is {series.fact(cover.b)}."
    )
    script.step(picture, caption, "right", *counters(2, 0))

    if second > l:
        _overlap(picture, array, second, l + size - 1)
        caption = (
            f"Together the blocks cover all of {say.span(l, r)}, and nothing else. They overlap on "
            f"{say.span(second, l + size - 1)}.\nThat is harmless: seeing a value twice cannot change a {say.best}, "
            "though it would spoil a sum."
        )
        script.step(picture, caption, "left right", *counters(2, 0))

    if cover.a != cover.b and script.asks("winner"):
        ask_winner(script, series, picture, l, r, cover.answer)
    picture.light(series.key(cover.answer), "answer")
    caption = (
        f"{series.verdict(cover.a, cover.b, cover.answer)}.\n"
        f"So the {say.best} of {say.span(l, r)} is at position {say.at(cover.answer)}: "
        "two reads and one comparison, however long the range."
    )
    script.step(picture, caption, "pick", *counters(2, 1))


def _overlap(picture: Picture, array: ArrayView, first: int, last: int) -> None:
    left, right, top = array.window.left(first) - 1, array.window.right(last) + 1, array.top - 24
    picture["overlap"] = Box(left, top, right - left, array.lane(2) - top - 1, "active", layer=BACK)
    on_right = right + 80 < array.axis.start + array.axis.length
    x, y = (right + 8, array.lane(0)) if on_right else (left - 8, array.lane(1))
    picture["overlap.text"] = Text(
        x, y + array.lane_height / 2, "overlap", 18, "active", "start" if on_right else "end", True
    )


def teach(script: Script, problem: Problem, table: SparseTable) -> None:
    series, say = Series.of(problem), problem.notation
    array = ArrayView(series, series.axis(140, 732, roomy=58), 156)
    legend = f"M[i][j]: position of the {say.best} of the 2ʲ values from i"
    view = SparseView(table, array, 322, 290, lambda _: Picture(legend=Text(506, 304, legend)))

    script.chapter("Row 0: length 1" if not script.brief else "The build, in brief")
    script.code(build_code(series), CENTRED)
    caption = (
        f"We want the {say.best} of any range of this array at once, "
        "without storing every range.\n"
        "The idea: store only the ranges of length 1, 2, 4, 8, … Any range can be covered by two of them."
    )
    script.step(
        view.draw((0,), (0,), (0, 0)), caption, "loop", f"Cells: 0 of {table.cells:,}  ·  Comparisons: 0", kind="goal"
    )
    fill(script, view, chapter_per_row=True)

    script.code(cover_code(series, "return"), CENTRED)
    for l, r in script.queries():
        _query(script, view, table.explain(l, r))


def _query(script: Script, view: SparseView, cover: Cover) -> None:
    l, r, say = cover.l, cover.r, view.series.say

    def counters(reads: int, comparisons: int) -> tuple[str, ...]:
        return f"This query: {count(reads, 'read')}, {count(comparisons, 'comparison')}", scan_cost(l, r)

    script.chapter(f"Query {say.call(l, r)}", (l, r))
    picture = view.draw((l, r, cover.answer, cover.second, cover.a, cover.b, l + 2**cover.k - 1), (cover.k,))
    view.array.mark(picture, l, r)
    caption = (
        f"{query_opening(say, l, r)}\n"
        "The table knows only ranges whose length is a power of two, so we cover it with those."
    )
    script.step(picture, caption, "k", *counters(0, 0), kind="ask")
    cover_steps(script, view.array, cover, picture, counters)
