"""The methods that can be compared, and what one of them costs on a problem."""

from collections.abc import Callable
from typing import NamedTuple

from rmqviz import limits
from rmqviz.lessons import catalog
from rmqviz.model.problem import Problem
from rmqviz.structures.base import Structure
from rmqviz.structures.plain import PlainClimb, PlainScan


class Method(NamedTuple):
    title: str
    takes: str
    cost: tuple[str, str]
    build: Callable[[Problem], Structure]
    largest: int = limits.ELEMENTS


METHODS = (
    Method("Plain scan", "array", ("none", "n"), lambda problem: PlainScan(problem.keys)),
    Method("Plain climbing", "tree", ("none", "h"), lambda problem: PlainClimb(problem.tree)),
    *(
        Method(lesson.title, lesson.takes, lesson.cost, lesson.build, lesson.largest)
        for lesson in catalog.LESSONS.values()
        if lesson.takes != "text"
    ),
)


def methods_for(takes: str) -> list[Method]:
    """The RMQ methods, or for "tree" the LCA methods."""
    return [method for method in METHODS if (method.takes == "tree") == (takes == "tree")]
