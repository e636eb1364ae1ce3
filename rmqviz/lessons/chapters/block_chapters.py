"""The build chapters that ±1 RMQ and Fischer–Heun share: cutting, sharing tables, and the summary table."""

from collections.abc import Callable
from functools import cache

import numpy as np

from rmqviz.lessons.chapters.block_costs import Costs, sparse_cells
from rmqviz.lessons.sparse_table import legacy as sparse_table
from rmqviz.lessons.sparse_table.worksheet import table_grid
from rmqviz.model.notation import Notation
from rmqviz.scene.deck import BOTTOM_RIGHT
from rmqviz.scene.shapes import Picture, Text
from rmqviz.structures.blocks import BlockRmq
from rmqviz.teaching.grids import Grid
from rmqviz.teaching.phrases import against
from rmqviz.teaching.script import Code, Script
from rmqviz.views.array import ArrayView
from rmqviz.views.axis import Axis
from rmqviz.views.blocks import BELOW, BlockView
from rmqviz.views.legacy_sparse import SparseView, Stretch
from rmqviz.wording import count

NEW, SHARED = "A new table", "One that exists"


def build_code(view: BlockView, describe: Code) -> Code:
    """`describe` holds the lines that give a block its kind."""
    return {
        "cut": f"cut {view.series.name} into blocks of b = {view.rmq.b}",
        "loop": "for each block:",
        **describe,
        "table": f"  fill a table if the {view.word} is new",
        "least": view.series.say.signs("  B[block] = its minimum"),
    }


def notes(picture: Picture, *lines: str) -> None:
    """A few lines of text where the tables will go."""
    top = BELOW.y + BELOW.h / 2 - 19 * (len(lines) - 1)
    for i, line in enumerate(lines):
        picture[f"note:{i}"] = Text(BELOW.x + 92, top + 38 * i, line, 24, align="start")


def sizes(rmq: BlockRmq) -> str:
    return f"{count(len(rmq.kinds), 'block')} of b = {rmq.b}"


def cut(script: Script, view: BlockView, opening: str, formula: str, by_formula: int) -> None:
    rmq, n = view.rmq, view.series.n
    script.chapter("Cut into blocks")
    script.stage("Blocks")
    picture = view.draw(0)
    plan = (
        "The plan",
        "1.  Cut the array into small blocks.",
        "2.  Blocks of the same shape share one table of answers.",
        "3.  A sparse table searches across the blocks.",
    )
    notes(picture, *plan)
    picture.light("note:0", "ink")
    script.step(picture, opening, "cut", count(n, "value"), kind="goal")
    picture.update(view.framed(0))
    picture.light("note:1", "ink")
    short = f" The last has only {n % rmq.b}." if n % rmq.b and n > rmq.b else ""
    caption = f"Cut {count(n, 'value')} into {sizes(rmq)}.{short}\n" + (
        f"That is the size that the method asks for: b = ⌊{formula} log₂ {n:,}⌋ = {by_formula}."
        if by_formula == rmq.b and rmq.b > 1
        else f"The formula b = max(1, ⌊{formula} log₂ {n:,}⌋) gives {by_formula}"
        + (". Larger blocks show the idea better." if by_formula < rmq.b else ".")
    )
    script.step(picture, caption, "cut", sizes(rmq))


def share(
    script: Script, view: BlockView, draw: Callable[[int], Picture], why_same: Callable[[int, int], str], bound: str
) -> None:
    """`draw(block)` shows the blocks with their kinds. `why_same(block, owner)` says why two agree."""
    rmq, say, word = view.rmq, view.series.say, view.word
    script.chapter("Share the tables")
    pitch = view.table_width() + 14
    tables = len(rmq.owner)

    @cache
    def shelf(made: int) -> Axis:
        return Axis(made, BELOW.x, BELOW.w, pitch)

    def with_tables(block: int, made: int) -> Picture:
        picture = draw(block)
        window = shelf(made).follow(min(int(rmq.table_of[block]), made - 1))
        for table in window.cells:
            users = np.flatnonzero(rmq.table_of[: block + 1] == table)
            name = rmq.pattern(int(rmq.owner[table])) or "no steps"
            names = ", ".join(say.at(int(user)) for user in users[:12])
            titles = (f"{name}: block{'s' * (len(users) > 1)} {names}", f"{name}: {count(len(users), 'block')}", name)
            view.table(
                picture, f"table{table}", int(rmq.owner[table]), window.left(table) + 7, titles[len(users) > 12 :]
            )
        for number, (_, _, x) in enumerate(window.gaps):
            picture[f"gap.tables:{number}"] = Text(x, BELOW.y + BELOW.h / 2, "…", 18)
        return picture

    for block in (0, *script.sample(range(len(rmq.kinds)))) if script.brief else range(len(rmq.kinds)):
        table, name = int(rmq.table_of[block]), rmq.pattern(block) or "with no bits"
        owner, made = int(rmq.owner[table]), int(np.searchsorted(rmq.owner, block, side="right"))
        if block and script.asks("share"):
            picture = with_tables(block, made - (owner == block))
            for key in [key for key in picture if key.startswith("table") and key.endswith(".title")]:
                title = picture[key]
                assert isinstance(title, Text)
                picture[key] = title._replace(text=title.text.partition(":")[0])
            view.outline(picture, block)
            slips = {NEW: f"Block {say.at(owner)} has other values, but the same {word}, and only the {word} matters."}
            prompt = f"Which table does block {say.at(block)} use?"
            script.ask(
                "share",
                (block,),
                picture,
                prompt,
                [NEW if owner == block else SHARED],
                f"Has an earlier block had the {word} {name}?",
                choices=(NEW, SHARED),
                slips=slips,
            )
        picture = with_tables(block, made)
        view.outline(picture, block)
        view.outline(picture, owner)
        for key in picture.named(f"table{table}:"):
            picture.light(key, "active")
        if owner == block:
            caption = (
                f"The {word} {name} is new, so fill its table: "
                f"row i, column j holds the offset of the {say.best} from i to j.\n"
                "Offsets count from 0 inside the block. "
                f"For example, from 0 to {rmq.b - 1} the {say.best} is at offset {rmq.inside[table, 0, -1]}."
            )
        else:
            caption = (
                f"{why_same(block, owner)}\n"
                f"Both have the {word} {name}, so they share one table, and nothing is computed."
            )
        script.step(picture, caption, "table", f"Blocks: {block + 1:,}  ·  Tables: {made:,}", kind=str(owner == block))
    caption = (
        f"So {count(len(rmq.owner), 'table')} can serve {count(len(rmq.kinds), 'block')}, "
        f"with {count(rmq.table_cells, 'cell')} in all.\n{bound}"
    )
    script.step(
        with_tables(len(rmq.kinds) - 1, tables),
        caption,
        "table",
        f"Blocks: {len(rmq.kinds):,}  ·  Tables: {tables:,}",
        kind="done",
    )


def summary_view(
    view: BlockView, start: float, length: float, backdrop: Callable[[list[Stretch]], Picture], lane: int
) -> SparseView:
    array = ArrayView(view.minima, view.minima.axis(start, length), BELOW.y + 34, 32, 22)
    top = array.y + array.height + 6 + lane
    return SparseView(view.rmq.summary, array, top, BELOW.y + BELOW.h + 4 - top, backdrop, 42)


def summarize(script: Script, view: BlockView, costs: Costs | None = None) -> None:
    """The block minima, and the sparse table over them."""
    rmq, series, say = view.rmq, view.series, view.series.say
    blocks = len(rmq.kinds)
    script.chapter(f"Block {say.best[:-2]}a")
    for block in script.sample(range(blocks)):
        (first, last), best = rmq.bounds(block), int(rmq.minima[block])
        picture = view.framed(first, best, last, ahead=True, kinds=True, minima=block + 1)
        view.outline(picture, block)
        view.table(
            picture,
            "table",
            block,
            BELOW.x + (BELOW.w - view.table_width()) // 2,
            (f"{view.word} {rmq.pattern(block)}", rmq.pattern(block)),
        )
        picture.light(f"table:0:{rmq.b - 1}", "active")
        picture.light(series.key(best), "active")
        picture.light(f"least:{block}", "answer")
        caption = (
            f"The corner of its table gives the {say.best} of block {say.at(block)}: "
            f"offset {best - first}, which is {series.fact(best)}.\n"
            f"Keep that value as B[{say.at(block)}], and its position beside it. "
            "A query that covers the whole block needs no more."
        )
        script.step(picture, caption, "least", f"B: {block + 1:,} of {blocks:,}")

    def board(lit: list[Stretch]) -> Picture:
        stretches = [(rmq.bounds(first)[0], rmq.bounds(last)[1], role, first, last) for first, last, role in lit]
        focus = [end for stretch in stretches for end in stretch[:1]] + [stretch[1] for stretch in stretches[-1:]]
        picture = view.framed(*focus, ahead=True, kinds=True, minima=blocks)
        for start, end, role, first, last in stretches:
            view.span(
                picture, f"blocks.{role}", start, end, 1, role, block_names(say, first, last), say.span(first, last)
            )
        return picture

    script.chapter("A sparse table over B")
    script.stage("Sparse table")
    script.code(sparse_table.build_code(view.minima), BOTTOM_RIGHT)
    summary = summary_view(view, 140, 732, board, 28)
    sparse_table.fill(script, summary, hurried=blocks > 10)
    costs = costs or Costs({}, f"a sparse table over {series.name}", sparse_cells(rmq.n))
    total = sum(costs.parts(rmq, view.word).values())
    caption = (
        f"In all we store {against(total, costs.rival, costs.rival_cells, 'cell')}.\n"
        "With about n / log n blocks the log factor of M cancels, so the build is linear."
    )
    script.step(summary.draw(), caption, "loop", f"Cells in all: {total:,}", kind="linear")


def block_names(say: Notation, first: int, last: int) -> str:
    return f"block {say.at(first)}" if first == last else f"blocks {say.at(first)} to {say.at(last)}"


def block_grids(rmq: BlockRmq, say: Notation, word: str) -> list[Grid]:
    blocks = range(len(rmq.kinds))
    found = [
        (word, [rmq.pattern(block) for block in blocks]),
        (f"{say.short} at", [say.at(int(rmq.minima[block])) for block in blocks]),
    ]
    return [
        Grid(
            f"Blocks of b = {rmq.b}: each one's {word}, and the position of its {say.best}",
            [f"block {say.at(block)}" for block in blocks],
            found,
        ),
        table_grid(rmq.summary, say, f"M[i][j]: the block with the {say.best} of the 2ʲ blocks from block i"),
    ]
