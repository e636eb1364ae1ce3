"""The lessons, in the order of the course."""

from collections.abc import Iterable
from importlib import import_module
from itertools import pairwise
from pathlib import Path

from rmqviz.errors import InputError, quoted
from rmqviz.teaching.closing import PLAIN_CLIMBING, PLAIN_SCAN
from rmqviz.teaching.lesson import Lesson
from rmqviz.views.charts.cost_map import Placed
from rmqviz.wording import listed

_NAMES = {
    "Simple RMQ": ("full-table", "sqrt-rmq", "sparse-table", "segment-tree"),
    "More RMQ": ("hybrid", "disjoint-sparse-table"),
    "Trees": ("sqrt-lca", "binary-lifting"),
    "The reductions": ("euler-tour", "preorder-lca", "cartesian-tree"),
    "Linear time": ("plus-minus-one", "linear-lca", "linear-rmq", "fischer-heun"),
    "A use": ("suffix-lcp",),
}
GROUPS: dict[str, tuple[Lesson, ...]] = {
    group: tuple(import_module(f"rmqviz.lessons.{name.replace('-', '_')}").LESSON for name in kept)
    for group, names in _NAMES.items()
    if (
        kept := [
            name for name in names if Path(__file__).with_name(name.replace("-", "_")).joinpath("__init__.py").exists()
        ]
    )  # LEGACY
}
LESSONS = {lesson.name: lesson for group in GROUPS.values() for lesson in group}


def methods(lessons: Iterable[Lesson]) -> list[Placed]:
    """The methods that these lessons meet, in order. The plain way comes with the first lesson that improves on it."""
    plain = {"array": (PLAIN_SCAN,), "tree": (PLAIN_CLIMBING,)}
    return list(
        dict.fromkeys(method for lesson in lessons for method in (*plain.get(lesson.takes, ()), *lesson.placed))
    )


def up_to(lesson: Lesson) -> list[Lesson]:
    return list(LESSONS.values())[: list(LESSONS).index(lesson.name) + 1]


def following(lesson: Lesson) -> Lesson | None:
    return dict(pairwise(LESSONS.values())).get(lesson)


def find(name: str) -> Lesson:
    if name not in LESSONS:
        raise InputError(f"There is no lesson {quoted(name)}. The lessons are {listed(LESSONS, 20)}.", "options")
    return LESSONS[name]
