"""Range minimum queries and lowest common ancestors, step by step. Only the names in `__all__` are public."""

from rmqviz.api import Lesson, Step, lecture, lesson, lesson_names
from rmqviz.errors import InputError

__all__ = ["InputError", "Lesson", "Step", "lecture", "lesson", "lesson_names"]
