"""The lessons, in the order of the course."""

from itertools import pairwise

from rmqviz.errors import InputError, quoted
from rmqviz.lessons import (
    binary_lifting,
    cartesian_tree,
    euler_tour,
    fischer_heun,
    full_table,
    linear_lca,
    linear_rmq,
    plus_minus_one,
    segment_tree,
    sparse_table,
    sqrt_lca,
    sqrt_rmq,
)
from rmqviz.teaching.closing import PLAIN_CLIMBING, PLAIN_SCAN
from rmqviz.teaching.lesson import Lesson
from rmqviz.views.charts.cost_map import Placed
from rmqviz.wording import listed

GROUPS: dict[str, tuple[Lesson, ...]] = {
    "Simple RMQ": (full_table.LESSON, sqrt_rmq.LESSON, sparse_table.LESSON, segment_tree.LESSON),
    "Trees": (sqrt_lca.LESSON, binary_lifting.LESSON),
    "The reductions": (euler_tour.LESSON, cartesian_tree.LESSON),
    "Linear time": (plus_minus_one.LESSON, linear_lca.LESSON, linear_rmq.LESSON, fischer_heun.LESSON),
}
LESSONS = {lesson.name: lesson for group in GROUPS.values() for lesson in group}


def _course() -> list[Placed]:
    """Every method in the order that it is met. Climbing comes with the first lesson on trees."""
    course = [PLAIN_SCAN]
    for lesson in LESSONS.values():
        course += [PLAIN_CLIMBING] * (lesson.takes == "tree" and PLAIN_CLIMBING not in course) + [lesson.placed]
    return course


COURSE = _course()


def following(lesson: Lesson) -> Lesson | None:
    return dict(pairwise(LESSONS.values())).get(lesson)


def find(name: str) -> Lesson:
    if name not in LESSONS:
        raise InputError(f"There is no lesson {quoted(name)}. The lessons are {listed(LESSONS, 20)}.", "options")
    return LESSONS[name]
