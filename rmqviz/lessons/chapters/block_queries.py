"""A query on blocks, told in its up to three parts."""

from rmqviz.lessons.chapters.block_chapters import block_names, summary_view
from rmqviz.model.notation import Notation
from rmqviz.scene.deck import BOTTOM_RIGHT
from rmqviz.scene.shapes import Picture
from rmqviz.structures.blocks import BlockQuery, Part
from rmqviz.teaching.phrases import query_opening
from rmqviz.teaching.ranges import ask_winner
from rmqviz.teaching.script import Code, Script
from rmqviz.views.blocks import BELOW, BlockView
from rmqviz.views.legacy_sparse import cell_key
from rmqviz.wording import count, listed


def query_code(say: Notation) -> Code:
    return {
        "cut": "cut the range at the blocks' edges",
        "one": "in one block: read its table, done",
        "left": "left = the rest of the first block",
        "middle": "middle = the whole blocks, from M",
        "right": "right = the start of the last block",
        "pick": f"p = the {say.better[:-1]}st of the three",
    }


class BlockQueries:
    """Tells each query in its up to three parts."""

    def __init__(self, script: Script, view: BlockView) -> None:
        self.script, self.view = script, view
        w = view.table_width()
        self.summary = summary_view(view, BELOW.x + w + 92, BELOW.w - 2 * w - 112, lambda _: Picture(), 0)

    def tell(
        self, query: BlockQuery, opening: str, roles: tuple[str, str] = ("first", "second"), reads: int = 0
    ) -> None:
        """`reads` were made before the query came down to these blocks."""
        script, view, rmq, series, say = self.script, self.view, self.view.rmq, self.view.series, self.view.series.say
        l, r, left, middle, right = query.l, query.r, query.left, query.middle, query.right
        script.stage("Blocks")
        script.code(query_code(say), BOTTOM_RIGHT)
        picture = view.framed(l, r, query.answer, *query.candidates, kinds=True, minima=len(rmq.kinds))
        view.dim(picture, l, r)
        parts = [(roles[0], l, rmq.bounds(left.block)[1] if right else r)]
        if right:
            parts += [("third", parts[0][2] + 1, rmq.bounds(right.block)[0] - 1)] * bool(middle)
            parts += [(roles[1], rmq.bounds(right.block)[0], r)]
        for role, first, last in parts:
            view.span(picture, f"part.{role}", first, last, 0, role, say.span(first, last))
        picture.light(series.key(r), roles[1])
        picture.light(series.key(l), roles[0])
        if not right:
            how = f"It lies inside block {say.at(left.block)}, so one read of that block's table will do."
        else:
            between = f"whole {block_names(say, middle.l, middle.r)}, " if middle else ""
            how = (
                f"It falls into {len(parts)} parts: "
                f"the rest of block {say.at(left.block)}, {between}and the start of block {say.at(right.block)}."
            )
        script.step(picture, f"{opening}\n{how}", "cut", f"Reads: {reads}")
        picture.light(series.key(l), "plain")
        picture.light(series.key(r), "plain")

        reads += 2
        self._end(picture, "left" if right else "one", left, roles[0], BELOW.x, reads)
        if middle:
            reads += 3
            self._middle(picture, query, parts[1][1:], reads)
        if right:
            self._end(picture, "right", right, roles[1], BELOW.x + BELOW.w - view.table_width(), reads + 2)
            reads += 2
            if script.asks("winner"):
                ask_winner(script, series, picture, l, r, query.answer)
        picture.light(series.key(query.answer), "answer")
        tie = any(series.tied(other, query.answer) for other in query.candidates)
        first_line = (
            f"The candidates are {listed(map(series.fact, query.candidates))}." + " On a tie the leftmost wins." * tie
            if right
            else "There is no other part to compare it with."
        )
        caption = (
            f"{first_line}\nSo the {say.best} of {say.span(l, r)} is at position {say.at(query.answer)}, "
            "found in a fixed number of reads."
        )
        script.step(picture, caption, "pick" if right else "one", f"Reads: {reads}", kind="answer")

    def _end(self, picture: Picture, line: str, part: Part, role: str, x: float, reads: int) -> None:
        script, view, rmq, series, say = self.script, self.view, self.view.rmq, self.view.series, self.view.series.say
        script.stage("Blocks")
        start, pattern, number = rmq.bounds(part.block)[0], rmq.pattern(part.block), say.at(part.block)
        key, ends = f"{line}.table", (start + part.i, start + part.j)
        view.table(picture, key, part.block, x, (f"block {number}: {pattern}", pattern), part.i)
        if rmq.b > 1 and script.asks("offsets"):
            slips = {
                f"{key}:0:{rmq.b - 1}": f"That is the whole block. Its {say.best} may lie outside {say.span(*ends)}."
            }
            prompt = f"Which cell of block {number}'s table answers {say.span(*ends)}?"
            hint = (
                f"Subtract the block's start, {say.at(start)}, from both ends. "
                "The row is “from”, and the column is “to”."
            )
            script.ask("offsets", ends, picture, prompt, [f"{key}:{part.i}:{part.j}"], hint, f"{key}:", slips=slips)
        picture.light(f"{key}:{part.i}:{part.j}", role)
        view.found(picture, f"part.{role}", "", ends, part.answer, 0, role)
        least = int(rmq.minima[part.block])
        aside = "" if ends[0] <= least <= ends[1] else f" The block's own {say.best} is outside the range."
        caption = (
            f"{say.span(*ends)} is offsets {part.i} to {part.j} of block {number}. "
            f"The table for its {view.word} says offset {part.offset}.\n"
            f"Add the block's start: {say.at(start)} + {part.offset} = {say.at(part.answer)}, "
            f"so this part gives {series.fact(part.answer)}.{aside}"
        )
        script.step(picture, caption, line, f"Reads: {reads}")

    def _middle(self, picture: Picture, query: BlockQuery, ends: tuple[int, int], reads: int) -> None:
        view, rmq, series, say, cover = self.view, self.view.rmq, self.view.series, self.view.series.say, query.middle
        assert cover is not None
        self.script.stage("Sparse table")
        size = 2**cover.k
        picture.update(self.summary.draw((cover.l, cover.second, cover.a, cover.b, cover.r), (cover.k,)))
        self.summary.array.dim(picture, cover.l, cover.r)
        for lane, first in enumerate(sorted({cover.l, cover.second}), 1):
            last, cell = first + size - 1, self.summary.cell(first, cover.k)
            stretch = rmq.bounds(first)[0], rmq.bounds(last)[1]
            view.span(
                picture, f"cover:{lane}", *stretch, lane, "third", f"{cell}: {block_names(say, first, last)}", cell
            )
            picture.light(cell_key(first, cover.k), "third")
        targets = listed(f"block {say.at(block)}" for block in dict.fromkeys((cover.a, cover.b)))
        cells = f"{self.summary.cell(cover.l, cover.k)} and {self.summary.cell(cover.second, cover.k)}"
        caption = (
            f"The middle is {count(cover.r - cover.l + 1, 'whole block')}, which is a range of B. "
            f"The sparse table covers it with k = {cover.k}.\n"
            + (
                f"Both covering blocks are {self.summary.cell(cover.l, cover.k)}, "
                f"and it points to block {say.at(cover.a)}."
                if cover.l == cover.second
                else f"Its two covering blocks are {cells}. They point to {targets}."
            )
        )
        self.script.step(picture, caption, "middle", f"Reads: {reads - 1}")
        best = query.candidates[1]
        picture.light(view.minima.key(cover.answer), "third")
        picture.light(f"least:{cover.answer}", "third")
        view.found(picture, "part.third", "", ends, best, 0, "third")
        caption = (
            f"{view.minima.verdict(cover.a, cover.b, cover.answer)}.\n"
            f"Block {say.at(cover.answer)} kept the position of that value, so the middle gives {series.fact(best)}."
        )
        self.script.step(picture, caption, "middle", f"Reads: {reads}", kind="winner")


def tell_queries(script: Script, view: BlockView) -> None:
    """A chapter for each of a lesson's own range queries."""
    queries, say = BlockQueries(script, view), view.series.say
    for l, r in script.queries():
        script.chapter(f"Query {say.call(l, r)}", (l, r))
        queries.tell(view.rmq.explain(l, r), query_opening(say, l, r))
