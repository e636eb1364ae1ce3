"""The idea: keep only the lengths 1, 2, 4, …, and cover any range with two of them."""

from rmqviz.inputs import presets
from rmqviz.lessons.sparse_table import questions
from rmqviz.model.problem import Problem
from rmqviz.structures.full_table import FullTable
from rmqviz.structures.sparse_table import Cover, SparseTable
from rmqviz.teaching.examples import asked, own_or, size_flaw
from rmqviz.teaching.phrases import verdict
from rmqviz.teaching.script import Script
from rmqviz.views.arrays.powers import MOST_LENGTHS, ByLength, Planks
from rmqviz.views.arrays.sparse import SparseView
from rmqviz.views.series import Series
from rmqviz.wording import listed


def tell(script: Script, own: Problem) -> None:
    _thin_out(script, own_or(script, own, presets.TOPCODER, size_flaw(own, 5, MOST_LENGTHS)))
    problem = own_or(script, own, presets.TOPCODER, size_flaw(own, 5, own.n))
    table = SparseTable(problem.keys)
    _two_blocks(script, Series.of(problem), uneven_ranges(problem, table)[0])
    _doubling(script, SparseView.under_bars(table, Series.of(problem)))


def uneven_ranges(problem: Problem, table: SparseTable) -> list[Cover]:
    """Ranges whose length is no power of two: the user's first, then some from the middle of the array."""
    n = problem.n
    lengths = (length for length in (3 * n // 4, 3 * n // 4 - 1, 6, 5, 3) if 0 < length <= n)
    ranges = [*asked(problem), *((l, l + length - 1) for length in lengths for l in ((n - length) // 2, 0, n - length))]
    covers = [table.explain(l, r) for l, r in ranges if (r - l + 1).bit_count() > 1]
    return sorted(covers, key=lambda found: found.r - found.l < n // 5)


def _thin_out(script: Script, problem: Problem) -> None:
    series, say, full, sparse = Series.of(problem), problem.notation, FullTable(problem.keys), SparseTable(problem.keys)
    view, powers, found = (
        ByLength(full, series),
        [2**j for j in range(len(sparse.rows))],
        uneven_ranges(problem, sparse)[0],
    )
    script.show(
        view.one_cell(found.l, found.r),
        "The last method still had to scan. The full table needs just one read: here it is again, "
        "with a row for each length.\n"
        f"The green cell is for {say.span(found.l, found.r)}, under its start. "
        f"But {series.n} values take {full.cells} cells. Do we need them all?",
    )
    script.show(
        view.draw(powers),
        f"Keep only the ranges of length {listed(powers)}: the powers of two. In this lesson, "
        "such a range is called a block.\n"
        f"That throws away {full.cells - sparse.cells} of the {full.cells} cells.",
    )
    script.show(
        view.draw(powers, closed_up=True),
        "What is left is the sparse table, M. The length doubles from row to row, "
        "so there are only about log₂ n rows.\n"
        f"But the row for length {found.r - found.l + 1} is gone. How do we answer {say.span(found.l, found.r)} now?",
    )


def _two_blocks(script: Script, series: Series, found: Cover) -> None:
    say, size, length = series.say, 2**found.k, found.r - found.l + 1
    view, label = Planks(series, found.l, found.r), f"a block of {size:,}"
    one_side = view.blocks(size, label, label, sides=1)
    script.show(
        one_side,
        f"The range {say.span(found.l, found.r)} has length {length:,}, and no block has. "
        f"The longest block that fits in it has length {size:,}.\n"
        f"Take two of those. Laid at the left end, they fall short by {length - size:,}.",
    )
    questions.what_about_the_rest(script, one_side, found)
    script.show(
        view.blocks(size, label, label),
        "Slide one to the right end. Now every bar of the range is over a block, and no other bar is.\n"
        f"Some bars are over both. Looking at a bar twice cannot change which is the {say.best}.",
    )
    script.show(
        view.answered(size, found.a, found.b, found.answer),
        f"The table knows the {say.best} of each block. {verdict(series, found.a, found.b, found.answer)}.\n"
        "Two reads and one comparison answer the range, however long it is.",
    )


def _doubling(script: Script, view: SparseView) -> None:
    j = max(1, len(view.table.rows) - 2)
    script.show(
        view.filled(len(view.table.rows[j]) // 2, j),
        "The same trick fills the table. Row j holds the blocks of length 2ʲ, "
        f"and a block of {2**j:,} is two of {2**j // 2:,}.\n"
        "So each cell is the better of two cells in the row above: one comparison, with no scanning.",
    )
