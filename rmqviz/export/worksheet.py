"""Printable exercises: a random input, a lesson's structure left blank, and some queries."""

import io
from random import Random

from rmqviz import exercises, limits, pipeline
from rmqviz.errors import InputError
from rmqviz.export import svg, typeset
from rmqviz.inputs.request import Request
from rmqviz.model.problem import Problem
from rmqviz.model.tree import Tree
from rmqviz.scene.metrics import width
from rmqviz.scene.shapes import Area, Box, Line, Picture, Text
from rmqviz.scene.theme import THEMES
from rmqviz.structures.euler_tour import Tour
from rmqviz.teaching.grids import Grid
from rmqviz.teaching.lesson import Lesson
from rmqviz.teaching.storing import stores_values
from rmqviz.views.trees.tree import TreeView

PAGE = Area(0, 0, 1000, 1414)
_LEFT, _WIDTH, _LABELS, _ROW, _QUERIES_TOP = 70, 860, 84, 42, 1200
_SIZES = {"array": 12, "steps": 20, "tree": 11, "text": 9}
_CHAIN_SIZE = 9  # a lesson that goes through several forms has more to fill in


def exercise(lesson: Lesson, seed: int, settings: Request) -> Problem:
    n = _CHAIN_SIZE if lesson.stages else _SIZES[lesson.takes]
    return exercises.drawn(lesson, Random(f"{lesson.name} {seed}"), n, settings)


class _Page:
    def __init__(self, filled: bool) -> None:
        self.picture, self.filled, self.y = Picture(), filled, 170.0

    def add(self, *shapes: Box | Text | Line) -> None:
        self.picture.update((f"shape:{number}", shape) for number, shape in enumerate(shapes, len(self.picture)))

    def heading(self, text: str) -> None:
        self.add(Text(_LEFT, self.y + 12, text, 20, "ink", "start", True))
        self.y += 32

    def grid(self, grid: Grid, given: bool = False) -> None:
        self.heading(grid.title)
        texts = [*grid.columns, *(cell for _, cells in grid.rows for cell in cells if cell)]
        needed = max(38, *(width(text, 18, True) + 18 for text in texts))
        bands = -(-len(grid.columns) // int((_WIDTH - _LABELS) // needed))
        across = -(-len(grid.columns) // bands)
        pitch = min(max(64, needed), (_WIDTH - _LABELS) / across)
        for first in range(0, len(grid.columns), across):
            xs = {
                column: _LEFT + _LABELS + pitch * (column - first)
                for column in range(len(grid.columns))[first : first + across]
            }
            self.add(*(Text(x + pitch / 2, self.y + 8, grid.columns[column], 16) for column, x in xs.items()))
            self.y += 20
            for name, cells in grid.rows:
                self.add(Text(_LEFT + _LABELS - 10, self.y + _ROW / 2, name, 18, "ink", "end"))
                for column, x in xs.items():
                    if (cell := cells[column]) is not None:
                        text = cell if given or self.filled else ""
                        self.add(
                            Box(
                                x + 1, self.y + 1, pitch - 2, _ROW - 2, "node" if given else "blank", text, 18, radius=4
                            )
                        )
                self.y += _ROW
            self.y += 8
        self.y += 12

    def tree(self, tree: Tree, height: float, in_order: bool = False) -> None:
        view = TreeView(tree, Tour(tree), Area(_LEFT, self.y, _WIDTH, height), in_order)
        if view.whole:
            self.add(*view.draw().values())
        self.y += height + 16


def sheet(lesson: Lesson, problem: Problem, seed: int, filled: bool) -> Picture:
    page, say, wants_values = _Page(filled), problem.notation, stores_values(problem)
    rules = (
        f"Positions count from {say.base}. A range {'leaves out its end' if say.half_open else 'includes both ends'}."
    ) + " On a tie the leftmost wins." * (not wants_values and lesson.results(problem) is None)
    page.add(
        Text(_LEFT, 84, lesson.title + ": answers" * filled, 34, "ink", "start", True),
        Text(
            _LEFT + _WIDTH,
            88,
            f"Sheet {seed}" if filled else f"Name: ______________________   Sheet {seed}",
            18,
            align="end",
        ),
        Text(
            _LEFT,
            128,
            "The root has level 0. " * (lesson.takes == "tree")
            + (rules.partition(" A range")[0] if lesson.takes == "text" else rules),
            18,
            align="start",
        ),
        Line((_LEFT, 152, _LEFT + _WIDTH, 152)),
    )
    if lesson.takes == "tree":
        page.heading("The tree")
        page.tree(problem.tree, 52 * problem.tree.height + 44)
    else:
        values = [problem.values.text(i) for i in range(problem.n)]
        title, name = ("The text", "S") if lesson.takes == "text" else ("The array", "A")
        page.grid(Grid(title, list(map(say.at, range(problem.n))), [(name, values)]), given=True)
    structure = lesson.build(problem)
    for grid in lesson.grids(problem, structure):
        page.grid(grid)
    if (room := _QUERIES_TOP - page.y - 48) > 120:
        page.heading("Draw the tree" if lesson.tree else "Room to work" * (not filled))
        if lesson.tree and filled:
            tree = lesson.tree(problem, structure)
            page.tree(tree, room, in_order=tree.n == problem.n)
    page.y = max(page.y, _QUERIES_TOP)
    page.heading(
        "Answer these with the structure"
        + f", giving the {'value' if wants_values else 'position'}"
        * (lesson.takes != "tree" and lesson.query_name(problem) == "RMQ")
    )
    for i, ((a, b, _), answer) in enumerate(
        zip(problem.operations, pipeline.answer_lines(lesson, problem), strict=True)
    ):
        call = f"LCA({problem.tree.labels[a]}, {problem.tree.labels[b]})" if lesson.takes == "tree" else say.call(a, b)
        call = call if lesson.takes == "tree" else call.replace("RMQ", lesson.query_name(problem))
        x, y = _LEFT + 160 + _WIDTH / 2 * (i % 2), page.y + 6 + 54 * (i // 2)
        page.add(Text(x - 10, y + _ROW / 2, f"{call} =", 20, "ink", "end"))
        page.add(Box(x, y, 90, _ROW, "blank", answer.split("\t")[-wants_values] * filled, 20, radius=4))
    return page.picture


def worksheets(lesson: Lesson, seed: int, count: int, filled: bool, settings: Request) -> bytes:
    """One page for each of `count` seeds, from `seed` upwards."""
    if not 1 <= count <= limits.WORKSHEETS:
        raise InputError(f"The count is {count:,}, and must be from 1 to the limit of {limits.WORKSHEETS}.", "options")
    pages = []
    for number in range(seed, seed + count):
        picture = sheet(lesson, exercise(lesson, number, settings), number, filled)
        pages.append(
            typeset.Page(svg.drawing(picture.stacked().values(), THEMES["light"], area=PAGE), f"Sheet {number}")
        )
    file = io.BytesIO()
    typeset.pdf(pages, f"{lesson.title}: {'answers' if filled else 'worksheet'}", file, typeset.A4)
    return file.getvalue()
