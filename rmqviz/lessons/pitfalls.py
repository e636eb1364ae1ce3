"""What goes wrong if…: three tempting changes, tried on the user's own array."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Context, Decimal, localcontext

import numpy as np

from rmqviz import limits
from rmqviz.lessons.series import Series, brief
from rmqviz.lessons.views.array import ArrayView
from rmqviz.model.problem import Problem
from rmqviz.model.tree import Tree
from rmqviz.model.values import Values
from rmqviz.scene.shapes import Picture
from rmqviz.structures.cartesian_tree import CartesianTree
from rmqviz.structures.euler_tour import Tour
from rmqviz.structures.sparse_table import SparseTable

SIZE = (860, 216)


@dataclass(frozen=True)
class Pitfall:
    """`shown` is the range on which the change goes wrong, with the `right` and the `wrong` result, if there is one."""

    title: str
    story: str
    picture: Picture | None = None
    shown: tuple[int, int] | None = None
    right: object = None
    wrong: object = None


def excerpt(problem: Problem) -> Problem:
    """The array to try them on, and its queries: a tree gives its levels, and a long input its beginning."""
    operations, data, what = problem.operations[: limits.DRAWN_QUERIES], problem.data, "your array"
    operations = operations[~operations.is_update]
    if isinstance(data, Tree):
        tour = Tour(data)
        a, b = tour.H[operations.a], tour.H[operations.b]
        operations = replace(operations, a=np.minimum(a, b), b=np.maximum(a, b))
        data, what = Values(tour.L.astype(np.int64)), "the levels L of your tree's Euler tour"
    total = problem.n if data is problem.data else len(data)
    n = min(total, limits.ANIMATED)
    how = what if n == total else f"the first {n} values of {what}"
    return Problem(n, Values(data.items[:n].copy()), how, operations[operations.b < n], problem.notation)


class _Trials:
    def __init__(self, problem: Problem, name: str) -> None:
        self.problem, self.say = problem, problem.notation
        self.series = replace(Series.of(problem), name=name)
        self.table = SparseTable(problem.keys)

    def ranges(self) -> Iterator[tuple[int, int]]:
        """The user's queries first, and then short ranges."""
        yield from ((l, r) for l, r, _ in self.problem.operations)
        n = self.problem.n
        yield from ((l, l + length - 1) for length in (3, 5, 6, 7, 2, 1, n) for l in range(n - length + 1))

    def draw(self, l: int, r: int, *focus: int) -> tuple[ArrayView, Picture]:
        view = ArrayView(self.series, self.series.axis(40, SIZE[0] - 48), 82)
        picture = view.draw(l, r, *focus)
        view.mark(picture, l, r)
        return view, picture

    def total(self, first: int, last: int) -> Decimal:
        return sum((Decimal(self.problem.values.text(i)) for i in range(first, last + 1)), Decimal(0))

    def sum(self) -> Pitfall:
        title, say = "…the two blocks are added up, for a range sum?", self.say

        def text(number: Decimal) -> str:
            return brief(Values([number]).text(0))

        for l, r in self.ranges():
            cover = self.table.explain(l, r)
            end = l + 2**cover.k - 1
            with localcontext(Context(prec=1000, traps=[])):
                left, right, true, twice = (
                    self.total(l, end),
                    self.total(cover.second, r),
                    self.total(l, r),
                    self.total(cover.second, end),
                )
                added = left + right
            if added.is_finite() and added != true and (cover.second > l or self.series.n < 3):
                view, picture = self.draw(l, r, cover.second, end)
                del picture["bracket.text"]
                view.span(picture, "left", l, end, 0, "first", f"sum {text(left)}", text(left))
                view.span(picture, "right", cover.second, r, 1, "second", f"sum {text(right)}", text(right))
                for i in range(cover.second, end + 1):
                    picture.light(self.series.key(i), "active")
                story = (
                    f"The two blocks that cover {say.span(l, r)} add up to {text(left)} + {text(right)} = "
                    f"{text(added)}, but the true "
                    f"sum is {text(true)}. "
                    f"The overlap, {say.span(cover.second, end)}, is worth {text(twice)} and was counted twice. "
                    "Overlapping blocks are safe only for an operation that ignores repeats: minimum, maximum or gcd."
                )
                return Pitfall(title, story, picture, (l, r), true, added)
        return Pitfall(
            title,
            (
                "The overlap is counted twice. "
                "Here that does not show, because the overlaps tried add up to 0 or to infinity."
            ),
        )

    def ceiling(self) -> Pitfall:
        title, say, series = "…k is ⌈log₂⌉ of the length, and not ⌊log₂⌋?", self.say, self.series
        missing = None
        for l, r in self.ranges():
            k = (r - l).bit_length()
            size, true = 2**k, self.table.explain(l, r).answer
            second = r - size + 1
            if second < 0 or l + size > series.n:
                missing = missing or Pitfall(
                    title,
                    f"{say.call(l, r)} would use blocks of {size}, and one of them runs off the end of {series.name}. "
                    "That cell of the table does not exist, so the program crashes or reads rubbish.",
                )
            elif (wrong := self.table.explain(second, l + size - 1).answer) != true:
                view, picture = self.draw(l, r, wrong, true, second, l + size - 1)
                view.span(picture, "left", l, l + size - 1, 0, "first", f"left block of {size}")
                view.span(picture, "right", second, r, 1, "second", f"right block of {size}")
                picture.light(series.key(true), "answer")
                picture.light(series.key(wrong), "active")
                story = (
                    f"{say.span(l, r)} holds {r - l + 1} values, so rounding up gives k = {k}: "
                    f"blocks of {size}, which stick out of the range. "
                    f"They report {series.fact(wrong)}, which is not in it. The right answer is {series.fact(true)}."
                )
                return Pitfall(title, story, picture, (l, r), true, wrong)
        return missing or Pitfall(
            title,
            (
                "The blocks stick out of any range whose length is not a power of two. "
                "This array is too short to have one."
            ),
        )

    def ties(self) -> Pitfall:
        say, series, keys = self.say, self.series, self.problem.keys
        title = say.signs("…the Cartesian tree pops on ≥, and not on >?")
        # Popping on a tie is the same as letting the later of two equal values be the smaller.
        ranks = np.unique(keys, return_inverse=True)[1]
        true_tree, popping = CartesianTree(keys), CartesianTree(ranks * series.n - np.arange(series.n))
        twins = ((i, j) for j in range(series.n) for i in np.flatnonzero(keys[:j] == keys[j])[-1:].tolist())
        for l, r in (*((l, r) for l, r, _ in self.problem.operations), *twins):
            true, wrong = true_tree.explain(l, r).answer, popping.explain(l, r).answer
            if true != wrong:
                view, picture = self.draw(l, r, true, wrong)
                for at, role, lane, label in (
                    (true, "answer", 0, say.signs(">")),
                    (wrong, "active", 0, say.signs("≥")),
                ):
                    view.span(picture, role, at, at, lane, role, label)
                    picture.light(series.key(at), role)
                story = (
                    f"{series.cell(wrong)} now pops its equal, {series.cell(true)}, and ends up above it. "
                    f"So {say.call(l, r)} gives position "
                    f"{say.at(wrong)}, the rightmost {say.best}, where every other method gives {say.at(true)}. "
                    "The value is the same, "
                    "so a test on distinct values never notices."
                )
                return Pitfall(title, story, picture, (l, r), true, wrong)
        return Pitfall(
            title,
            (
                f"Nothing, on this array: no range has a tie for its {say.best}. "
                "Repeat a value, and the answer moves to the rightmost of the two."
            ),
        )


def pitfalls(problem: Problem, name: str) -> list[Pitfall]:
    trials = _Trials(problem, name)
    return [trials.sum(), trials.ceiling(), trials.ties()]
