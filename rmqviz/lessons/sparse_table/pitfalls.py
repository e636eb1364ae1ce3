"""What goes wrong if the method is changed a little."""

from decimal import Context, Decimal, localcontext

from rmqviz.model.values import Values
from rmqviz.structures.sparse_table import SparseTable
from rmqviz.teaching.trial import Pitfall, Trial
from rmqviz.views.series import brief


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
            view, picture = trial.draw()
            view.mark(picture, l, r)
            view.span(picture, "left", (l, end), 0, "first", f"sum {text(left)}", text(left))
            view.span(picture, "right", (second, r), 1, "second", f"sum {text(right)}", text(right))
            view.wash(picture, "overlap", second, end, "glow", 2)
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
            view, picture = trial.miss(l, r, true, wrong)
            view.span(picture, "left", (l, end), 1, "first", f"left block of {size}")
            view.span(picture, "right", (second, r), 2, "second", f"right block of {size}")
            story = (
                f"{say.span(l, r)} of {series.name} holds {r - l + 1} values, so rounding up gives k = {k}: "
                f"blocks of {size}, which stick out of the range. "
                f"They report {series.fact(wrong)}, which is not in it. The right answer is {series.fact(true)}."
            )
            return Pitfall(title, story, picture, (l, r), true, wrong)
    short = "The blocks stick out of any range whose length is not a power of two. This input is too short to have one."
    return Pitfall(title, story or short)
