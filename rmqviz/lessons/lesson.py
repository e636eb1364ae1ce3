"""What a lesson is made of."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from rmqviz import limits
from rmqviz.inputs.presets import Preset
from rmqviz.lessons.grids import Grid
from rmqviz.lessons.pitfalls.trial import Pitfall, Trial
from rmqviz.lessons.script import Script
from rmqviz.model.problem import Problem
from rmqviz.model.tree import Tree
from rmqviz.structures.base import Structure


@dataclass(frozen=True)
class Lesson:
    """`build` makes the structure, `teach` writes its steps into a script, and `grids` lays it out for a worksheet.

    A lesson that `takes` "steps" takes an array whose neighbours differ by 1. One with a `small_block` is a block
    method, and starts with that size on a small input, where the formula would show nothing. An array
    lesson that builds a `tree` can give it for the DOT export. One that takes point updates has an
    `example_update`, which follows the first query of its example.
    """

    name: str
    title: str
    takes: Literal["array", "steps", "tree"]
    summary: str
    cost: tuple[str, str]
    assumes: tuple[str, ...]
    example: Preset
    build: Callable[[Problem], Structure]
    teach: Callable[[Script, Problem, Any], None]
    grids: Callable[[Problem, Any], list[Grid]]
    pitfalls: tuple[Callable[[Trial], Pitfall], ...] = ()
    tree: Callable[[Problem, Any], Tree] | None = None
    small_block: int | None = None
    has_blocks: bool = False
    example_update: str = ""
    stages: tuple[str, ...] = ()
    animated: int = limits.ANIMATED
    largest: int = limits.ELEMENTS

    @cached_property
    def notes(self) -> str:
        """The text that goes with the lesson, in Markdown."""
        return (Path(__file__).with_name("notes") / f"{self.name}.md").read_text(encoding="utf-8")
