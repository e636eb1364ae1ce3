"""An array as a lesson speaks of it and draws it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

from rmqviz.model.notation import Notation
from rmqviz.model.problem import Problem
from rmqviz.model.values import Ints
from rmqviz.scene.metrics import shorten
from rmqviz.scene.shapes import Hot
from rmqviz.views import rows
from rmqviz.views.axis import Axis

# Values and labels of up to so many characters share one size. A longer one is set smaller by itself.
EVERYDAY = 10


def brief(text: str) -> str:
    """A value or a label, short enough for a caption."""
    return text if len(text) < 10 and text.isascii() and text.isprintable() else shorten(text, 230, 24, False)


@dataclass(frozen=True)
class Series:
    """`plain(i)` is value i as a plain number. A `pickable` series can be dragged across to ask a query."""

    name: str
    n: int
    plain: Callable[[int], str]
    say: Notation
    pickable: bool = False
    place: str = "position"

    @classmethod
    def of(cls, problem: Problem, updated: dict[int, int] | None = None) -> "Series":
        """The problem's array. `updated` maps a position to the number of the value that it holds now."""
        now = {} if updated is None else updated
        return cls("A", problem.n, lambda i: problem.values.text(now.get(i, i)), problem.notation, True)

    @classmethod
    def levels(cls, levels: Ints, say: Notation) -> "Series":
        return cls("L", len(levels), lambda i: str(levels[i]), replace(say, maximum=False))

    def text(self, i: int) -> str:
        return self.plain(i).replace("-", "−").replace("inf", "∞")

    @cached_property
    def widest(self) -> str:
        """Of an even sample: on a long array a rare wider value is shortened where it is drawn."""
        return max(map(self.text, range(0, self.n, 1 + self.n // 600)), key=len)

    @property
    def last_index(self) -> str:
        return self.say.at(self.n - 1)

    def key(self, i: int) -> str:
        return f"{self.name}:{i}"

    def cell(self, i: int) -> str:
        return f"{self.name}[{self.say.at(i)}]"

    def fact(self, i: int) -> str:
        return f"{self.cell(i)} = {brief(self.text(i))}"

    def tied(self, a: int, b: int) -> bool:
        return a != b and self.plain(a) == self.plain(b)

    def verdict(self, a: int, b: int, winner: int) -> str:
        """Why `winner` is the better of positions a and b."""
        if a == b:
            return f"Both lead to the same cell, {self.fact(a)}"
        if self.tied(a, b):
            return (
                f"{self.cell(min(a, b))} and {self.cell(max(a, b))} tie at {brief(self.text(a))}, and the leftmost wins"
            )
        return f"{self.fact(winner)} is {self.say.better} than {self.fact(a + b - winner)}"

    def slips(self, winner: int, others: list[int]) -> dict[str, str]:
        """Why each of the other positions is not the answer."""
        return {
            self.key(i): f"{self.fact(i)} ties for the {self.say.best}, and on a tie the leftmost {self.place} wins."
            for i in others
            if i > winner and self.tied(i, winner)
        }

    def axis(
        self, start: float, length: float, group: int = 1, group_gap: int = 0, roomy: int = 46, also: str = ""
    ) -> Axis:
        return Axis.fitted(self.n, start, length, (self.widest, self.last_index, also), group, group_gap, roomy)

    def row(self, pitch: float, height: float) -> rows.Row:
        def content(i: int) -> rows.Content:
            text = self.text(i)
            return text, "", Hot(f"{self.cell(i)} = {text[:300]}", self.name, i, pick=i if self.pickable else -1)

        return rows.Row(self.name, content, rows.text_size(self.widest[:EVERYDAY], pitch, height), self.n)

    def pointer(self, cell: str, position: int, first: int, last: int, with_value: bool) -> rows.Content:
        """What a cell shows that holds the position of the best value in first..last."""
        tip = f"{cell} covers {self.say.span(first, last)}: {self.say.short} is {self.fact(position)}"
        return self.say.at(position), self.text(position) if with_value else "", Hot(tip, self.name, -1, first, last)
