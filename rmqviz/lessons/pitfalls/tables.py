"""Slips in the full table, the sparse table and the segment tree."""

from decimal import Context, Decimal, localcontext

from rmqviz.lessons.pitfalls.trial import Pitfall, Trial
from rmqviz.lessons.series import brief
from rmqviz.model.values import Values
from rmqviz.structures.segment_tree import SegmentTree
from rmqviz.structures.sparse_table import SparseTable
from rmqviz.wording import count


def other_end(trial: Trial) -> Pitfall:
    say, series = trial.say, trial.series
    title = f"…r is taken to be {'inside' if say.half_open else 'outside'} the range?"
    for l, r in trial.ranges():
        last = r + (1 if say.half_open else -1)
        if l <= last < trial.n and (wrong := trial.best(l, last)) != (true := trial.best(l, r)):
            slip = f"takes in {series.fact(last)}" if say.half_open else f"leaves out {series.fact(r)}"
            story = (
                f"{say.call(l, r)} then {slip}, and reports {series.fact(wrong)}. "
                f"The right answer is {series.fact(true)}. Both notations are common, so check which a problem uses."
            )
            return Pitfall(title, story, trial.miss(l, r, true, wrong)[1], (l, r), true, wrong)
    return Pitfall(
        title, f"Nothing, on the ranges tried: it shows only when the last value is {say.better} than the rest."
    )


def added_up(trial: Trial) -> Pitfall:
    title, say, table = "…the two blocks are added up, for a range sum?", trial.say, SparseTable(trial.keys)

    def total(first: int, last: int) -> Decimal:
        return sum((Decimal(trial.series.plain(i)) for i in range(first, last + 1)), Decimal(0))

    def text(number: Decimal) -> str:
        return brief(Values([number]).text(0))

    for l, r in trial.ranges():
        cover = table.explain(l, r)
        second, end = cover.second, l + 2**cover.k - 1
        with localcontext(Context(prec=1000, traps=[])):
            left, right, true, twice = total(l, end), total(second, r), total(l, r), total(second, end)
            added = left + right
        if added.is_finite() and added != true and (second > l or trial.n < 3):
            view, picture = trial.draw(l, r, second, end)
            view.mark(picture, l, r)
            del picture["bracket.text"]
            view.span(picture, "left", l, end, 0, "first", f"sum {text(left)}", text(left))
            view.span(picture, "right", second, r, 1, "second", f"sum {text(right)}", text(right))
            for i in range(second, end + 1):
                picture.light(trial.series.key(i), "active")
            story = (
                f"The two blocks that cover {say.span(l, r)} add up to {text(left)} + {text(right)} = {text(added)}, "
                f"but the true sum is {text(true)}. "
                f"The overlap, {say.span(second, end)}, is worth {text(twice)} and was counted twice. "
                "Overlapping blocks are safe only for an operation that ignores repeats: minimum, maximum or gcd."
            )
            return Pitfall(title, story, picture, (l, r), true, added)
    story = "The overlap is counted twice. Here that does not show: the overlaps tried add up to 0 or to infinity."
    return Pitfall(title, story)


def rounded_up(trial: Trial) -> Pitfall:
    title, say, series = "…k is ⌈log₂⌉ of the length, and not ⌊log₂⌋?", trial.say, trial.series
    story = ""
    for l, r in trial.ranges():
        k = (r - l).bit_length()
        size, true = 2**k, trial.best(l, r)
        second, end = r - size + 1, l + size - 1
        if second < 0 or end >= trial.n:
            story = story or (
                f"{say.call(l, r)} would use blocks of {size}, and one of them runs off the end of {series.name}. "
                "That cell of the table does not exist, so the program crashes or reads rubbish."
            )
        elif (wrong := trial.best(second, end)) != true:
            view, picture = trial.miss(l, r, true, wrong, second, end)
            view.span(picture, "left", l, end, 1, "first", f"left block of {size}")
            view.span(picture, "right", second, r, 2, "second", f"right block of {size}")
            story = (
                f"{say.span(l, r)} of {series.name} holds {r - l + 1} values, so rounding up gives k = {k}: "
                f"blocks of {size}, which stick out of the range. "
                f"They report {series.fact(wrong)}, which is not in it. The right answer is {series.fact(true)}."
            )
            return Pitfall(title, story, picture, (l, r), true, wrong)
    short = "The blocks stick out of any range whose length is not a power of two. This input is too short to have one."
    return Pitfall(title, story or short)


def short_array(trial: Trial) -> Pitfall:
    title, n, say = "…T is an array of 2n cells?", trial.problem.n, trial.say
    tree = SegmentTree(trial.problem.keys)
    highest = tree.highest
    if highest < 2 * n:
        story = (
            f"Nothing, with {count(n, 'value')}: the numbers stop at {highest:,}, which fits. "
            "Try 6 or 10 values, where the lowest level has gaps and its numbers run further."
        )
        return Pitfall(title, story)
    node = tree.root
    for bit in f"{highest:b}"[1:]:
        node = node.halves()[int(bit)]
    story = (
        f"There are only {tree.cells:,} nodes, but the lowest level has gaps. The leaf for position {say.at(node.b)} "
        f"is node {highest:,}, and the last of {2 * n:,} cells is T[{2 * n - 1:,}]. "
        "So the build writes past the end of T. An array of 4n cells is always enough."
    )
    return Pitfall(title, story, None, (node.b, node.e), highest + 1, 2 * n)
