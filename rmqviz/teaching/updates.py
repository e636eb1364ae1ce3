"""What the lessons with point updates share: the array as it stands now, and a list of queries and updates."""

from collections.abc import Callable, Iterator

from rmqviz.model.problem import Problem
from rmqviz.structures.base import Updatable
from rmqviz.teaching.script import Script
from rmqviz.views.series import Series, brief


class Changing:
    """The problem's array while updates change it."""

    def __init__(self, problem: Problem, structure: Updatable) -> None:
        self.problem, self.structure = problem, structure
        self.series = Series.of(problem)

    def _set(self, position: int, value: int) -> None:
        self.series.held[position] = value
        self.structure.update(position, int(self.problem.all_keys[value]))

    def operations(
        self, script: Script, redraw: Callable[[], None]
    ) -> Iterator[tuple[int, int, Callable[[], str] | None]]:
        """Opens a chapter for each operation shown, after making the updates that came before them.

        A query is (l, r, None). An update is (position, position, apply), where `apply` makes it and describes it.
        """
        say = self.problem.notation
        for position, value, _ in script.earlier[script.earlier.is_update]:
            self._set(position, value)
        redraw()
        for a, b, is_update in script.shown:
            if not is_update:
                script.chapter(f"Query {say.call(a, b)}", (a, b))
                yield a, b, None
                continue
            new = brief(self.problem.values.text(b).replace("-", "−"))
            script.chapter(f"Set {self.series.cell(a)} = {new}", apart=True)

            def apply(position: int = a, value: int = b, new: str = new) -> str:
                old = brief(self.series.text(position))
                self._set(position, value)
                redraw()
                return f"{self.series.cell(position)} changes from {old} to {new}."

            yield a, a, apply
