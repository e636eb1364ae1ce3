"""The lessons, in the order of the course."""

from rmqviz.errors import InputError, quoted
from rmqviz.lessons import cartesian_tree, euler_tour, plus_minus_one, sparse_table
from rmqviz.lessons.lesson import Lesson
from rmqviz.wording import listed

GROUPS: dict[str, tuple[Lesson, ...]] = {
    "Simple RMQ": (sparse_table.LESSON,),
    "The reductions": (euler_tour.LESSON, cartesian_tree.LESSON),
    "Linear time": (plus_minus_one.LESSON,),
}
LESSONS = {lesson.name: lesson for group in GROUPS.values() for lesson in group}


def find(name: str) -> Lesson:
    if name not in LESSONS:
        raise InputError(f"There is no lesson {quoted(name)}. The lessons are {listed(LESSONS, 20)}.", "options")
    return LESSONS[name]
