"""Why it works: both nodes stay below the LCA, and every try halves the levels where it can be."""

from functools import cache

from rmqviz.lessons.binary_lifting import questions
from rmqviz.lessons.binary_lifting.idea import Search, telling_search
from rmqviz.lessons.binary_lifting.pitfalls import first_match
from rmqviz.lessons.chapters.forks import Climbers, far_apart, fitting, forked
from rmqviz.model.problem import Problem
from rmqviz.structures.binary_lifting import BinaryLifting, Trial
from rmqviz.structures.sqrt_lca import SqrtLca
from rmqviz.teaching.closing import cost_chart
from rmqviz.teaching.script import Script
from rmqviz.views.charts.chart import Chart, Curve
from rmqviz.views.trees.fork import Fork, Try
from rmqviz.views.trees.lifting import verdict
from rmqviz.views.trees.lifting_arguments import Lifts
from rmqviz.views.trees.tall_tree import MOST_NODES
from rmqviz.wording import count

HEIGHTS = tuple(4**exponent for exponent in range(1, 8))


def tell(script: Script, own: Problem) -> None:
    _halving(script, fitting(script, own, telling_search, MOST_NODES))
    _jump_on_a_match(script, fitting(script, own, _overshooting, MOST_NODES))
    _three_methods(script, far_apart(script, own))
    _growth(script)
    cost_chart(
        script,
        "Binary lifting is ⟨n log n, log n⟩, as the height h is less than n: far quicker on a deep tree, "
        "for more cells.\n"
        "Arrays got down to two reads a query. Could a tree be turned into an array?",
    )


def _overshooting(problem: Problem) -> Search | None:
    search = telling_search(problem)
    match = search and first_match(search.found)
    return search if search and match and match.u_target != search.found.answer else None


def _halving(script: Script, search: Search) -> None:
    view, (u, v), found = search
    level, first = view.tree.level, found.trials[0]
    script.show(
        view.about_to_try(first),
        "Take two different nodes on one level. Claim: just before we try a jump, "
        "their LCA is at most twice that far up.\n"
        f"That holds at the start: the first jump to try is {2**first.j}, "
        f"and {2 * 2**first.j} is more than the height, "
        f"{view.tree.tree.height}.",
    )
    differ = next(it for it in found.trials if it.u_target != it.v_target)
    match = next(it for it in reversed(found.trials) if it.u_target == it.v_target >= 0)
    for trial in (it for it in found.trials if it in (differ, match)):
        _half(script, view, trial)
    questions.same_jump_twice(script, view, differ)
    tries = [Try(level(it.u), 2**it.j, it.u_target != it.v_target, verdict(it)) for it in found.trials]
    script.show(
        Fork((level(u), level(v)), level(found.answer)).halving(tries, level(found.last[0])),
        "Differ, match or no target at all: each try halves the limit, so no jump is needed twice, "
        "and the claim still holds.\n"
        f"The nodes never reach the LCA, and after {count(len(tries), 'try', 'tries')} it is at most 1 level up. "
        "So it is their parent.",
    )


def _half(script: Script, view: Lifts, trial: Trial) -> None:
    (j, u, v, a, b), name = trial, view.tree.name
    levels, start = count(2**j, "level"), f"from nodes {name(u)} and {name(v)}"
    caption = (
        f"Try {levels} up {start}. The two targets differ, so the LCA is higher still.\n"
        f"Both jump. By the claim it was at most {2 ** (j + 1)} levels above them, so now it is at most {2**j}."
        if a != b
        else f"Try {levels} up {start}. The two targets match, so the LCA is no higher than that.\n"
        f"Both stay. By the claim it was at most {2 ** (j + 1)} levels above them, and now it is at most {2**j}."
    )
    script.show(view.tried(trial), caption)


def _jump_on_a_match(script: Script, search: Search) -> None:
    view, match = search.view, first_match(search.found)
    assert match
    script.show(
        view.overshot(match, search.found.answer),
        f"What if they jump on a match? Both land on node {view.tree.name(match.u_target)}: a common ancestor, "
        "but not the lowest.\nJumps only go up, so there is no way back. "
        "That is why the search stops just short of the LCA.",
    )


def _three_methods(script: Script, deep: Climbers) -> None:
    sections, lifting = SqrtLca(deep.tree), BinaryLifting(deep.tree)
    script.show(
        deep.fork.ways(deep.plainly(), deep.by_sections(sections), deep.by_lifting(lifting)),
        f"At height {deep.tree.height:,} there are {len(lifting.rows)} rows. "
        "Each costs at most one read to lift, and two to try. The parent is one more.\n"
        f"The price is space: {lifting.cells:,} cells, against {sections.cells:,} for sections "
        f"and {deep.tree.n:,} for plain climbing.",
    )


@cache
def reads_by_height() -> tuple[list[int], list[int], list[int]]:
    """Of plain climbing, sections and lifting, between the ends of two long paths."""
    deep = list(map(forked, HEIGHTS))
    return (
        [it.plain_reads for it in deep],
        [SqrtLca(it.tree).explain(it.u, it.v).reads for it in deep],
        [BinaryLifting(it.tree).explain(it.u, it.v).reads for it in deep],
    )


def _growth(script: Script) -> None:
    plain, sections, lifting = reads_by_height()
    title = "Reads for one query (each line up is 10 times more)"
    chart = Chart(title, [f"{height:,}" for height in HEIGHTS], "height, h", plain[-1], log=True)
    curves = [
        Curve("plain climbing", plain, "edge"),
        Curve("sections", sections, "third"),
        Curve("binary lifting", lifting, "answer"),
    ]
    script.source = "Counted between the ends of two long paths"
    script.show(
        chart.curves(curves),
        f"Doubling the height adds just one row. At height {HEIGHTS[-1]:,}, lifting takes {lifting[-1]} reads "
        f"where sections take {sections[-1]:,}.\n"
        f"It loses on a short way: a search tries every row, so two siblings there take "
        f"{2 * HEIGHTS[-1].bit_length() + 1} reads, and plain climbing 2.",
    )
