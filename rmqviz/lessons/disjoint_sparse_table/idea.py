"""The idea: an overlap ruins a sum, so cut each range at a middle, into two pieces that touch."""

from rmqviz.errors import InputError
from rmqviz.lessons.disjoint_sparse_table import operations, questions
from rmqviz.lessons.disjoint_sparse_table.example import EXAMPLE, reading
from rmqviz.lessons.sparse_table.idea import uneven_ranges
from rmqviz.lessons.sparse_table.pitfalls import Sums, sums
from rmqviz.model.problem import Problem
from rmqviz.structures.disjoint_sparse_table import Disjoint, Split
from rmqviz.structures.sparse_table import Cover, SparseTable
from rmqviz.teaching.examples import asked, own_or, size_flaw
from rmqviz.teaching.script import Script
from rmqviz.views.arrays.middles import MiddlesView, Reading
from rmqviz.views.arrays.outwards import Staircase, rival_sums
from rmqviz.views.series import Series
from rmqviz.wording import count

_MOST_ADDED, _MOST_STEPS = 256, 32


def tell(script: Script, own: Problem) -> None:
    flaw = size_flaw(own, 5, _MOST_ADDED) or _sum_flaw(own) or "has no sums that show this" * (not _spoilt(own))
    problem = own_or(script, own, EXAMPLE, flaw)
    _overlap_or_touch(script, reading(operations.summed(problem)), *_spoilt(problem)[0])

    flaw = flaw or size_flaw(own, 5, _MOST_STEPS)
    flaw = flaw or "has sums too long for this" * (not MiddlesView(reading(operations.summed(own))).aligned)
    problem = own_or(script, own, EXAMPLE, flaw)
    added = reading(operations.summed(problem))
    across, beside = _ranges(problem, added.table)
    _one_middle(script, Staircase(added), across, beside)
    _every_middle(script, MiddlesView(added, code=False), beside)
    if operations.chosen(problem) != "sum":
        _other_operation(script, MiddlesView(reading(problem), code=False), across)


def _sum_flaw(problem: Problem) -> str:
    try:
        operations.checked(operations.summed(problem))
    except InputError:
        return "has no exact sums"
    return ""


def _spoilt(problem: Problem) -> list[tuple[Cover, Sums]]:
    series = Series.of(problem)
    tried = ((found, sums(series, found)) for found in uneven_ranges(problem, SparseTable(problem.keys)))
    return [(found, added) for found, added in tried if added]


def _ranges(problem: Problem, table: Disjoint) -> tuple[Split, Split]:
    """One across the top middle, and one across the first middle of the next row that stops short of the top one."""
    m = 2 ** (len(table.lengths) - 1)
    ranges = [*asked(problem), (m // 2 - 1, min(table.n - 1, m + m // 4)), (max(1, m // 8), m - 2)]
    found = [table.explain(l, r) for l, r in ranges if l < r]
    return next(it for it in found if it.middle == m), next(it for it in found if it.middle == m // 2 and it.r < m - 1)


def _overlap_or_touch(script: Script, added: Reading, cover: Cover, wrong: Sums) -> None:
    span, found = added.say.span(cover.l, cover.r), added.table.explain(cover.l, cover.r)
    overlapping, touching = wrong[:3], [added.value(total) for total in (found.a, found.b, found.answer)]
    script.show(
        rival_sums(added.series, cover, overlapping),
        f"A new question: the sum of {span}. A sparse table of sums would add up its two blocks, "
        f"and get {wrong.wrong}.\n"
        f"That is wrong. The red overlap, worth {wrong.twice}, is counted twice. A minimum did not mind, "
        "but a sum does.",
    )
    script.show(
        rival_sums(added.series, cover, overlapping, found, touching),
        f"Two pieces that only touch give the true sum, {touching[2]}: each value is in exactly one of them.\n"
        "A segment tree has no overlap, but takes about log n pieces. Can we store enough to always take just two?",
    )


def _one_middle(script: Script, view: Staircase, across: Split, beside: Split) -> None:
    say, m, n = view.reading.say, view.middle, view.reading.table.n
    script.show(
        view.draw(sides=1),
        f"Fix a place to cut, and call it the middle: here after the first {m} values, as {m} is a power of two.\n"
        "Walk left from it with a running total. That gives the sum of every range that ends at the middle.",
    )
    script.show(
        view.draw(),
        "Walk right in the same way, for every range that starts at the middle.\n"
        f"That is one row of {n} cells. Each stands under the outer end of its range.",
    )
    picture = view.across(across)
    script.show(
        picture,
        f"The range {say.span(across.l, across.r)} is one of the left pieces and one of the right pieces.\n"
        f"Read the cells under its two ends, and add them. These {n} cells answer {m * (n - m)} ranges in this way.",
    )
    questions.out_of_reach(script, view.draw(), say, beside, n, m)


def _every_middle(script: Script, view: MiddlesView, found: Split) -> None:
    span, rows = view.series.say.span(found.l, found.r), len(view.table.lengths)
    script.show(
        view.answered(found, rest=False),
        f"{span} does not cross the middle. But then it lies on one side, and that is the same problem, smaller.\n"
        "So our table, D, gets another row, with middles twice as close. Each one's totals stay inside its frame.",
    )
    script.show(
        view.all_middles(),
        "Go on halving, until every gap between two neighbours is a middle in some row. "
        f"That takes {count(rows, 'row')}: about log₂ n.\n"
        "This is the disjoint sparse table. Any range of two or more values is two cells of one row.",
    )


def _other_operation(script: Script, view: MiddlesView, across: Split) -> None:
    held = f"the position of its piece's {view.reading.noun}" if view.reading.of_positions else "its piece's gcd"
    script.show(
        view.answered(view.table.explain(across.l, across.r)),
        f"Nothing here was special to sums. Now each cell holds {held}"
        f"{', the greatest common divisor' * (view.reading.op == 'gcd')}.\n"
        "The middles and the pieces stay as they were. The walk-through builds a table of this kind.",
    )
