"""The variants that some lessons offer. Each has one name, as a flag, a link's parameter and an argument."""

from collections.abc import Mapping
from typing import NamedTuple

from rmqviz.model.problem import Chosen, Problem


class Choice(NamedTuple):
    """The first of the options is the default."""

    name: str
    label: str
    options: tuple[str, ...]

    def of(self, problem: Problem) -> str:
        return dict(problem.chosen).get(self.name, self.options[0])


STORE = Choice("store", "A cell holds", ("positions", "values"))
OP = Choice("op", "Operation", ("min", "max", "sum", "gcd"))
SUMMARY = Choice("summary", "Over the blocks", ("sparse", "scan", "full"))
INSIDE = Choice("inside", "Inside a block", ("scan", "full", "sparse", "hybrid"))
CHOICES = {choice.name: choice for choice in (STORE, OP, SUMMARY, INSIDE)}


def chosen(given: Mapping[str, object]) -> Chosen:
    """The choices among some settings."""
    return tuple((name, str(given[name])) for name in CHOICES if given.get(name) is not None)
