"""Sheets that were handed out keep their input and their queries, so that a key made today still fits them."""

import json
from pathlib import Path

import pytest

from rmqviz.export.worksheet import exercise
from rmqviz.lessons.catalog import LESSONS
from tests.helpers import request

# As the first release made them, one for each of the `SETTINGS`. Positions count from 0, with both ends included.
RELEASED = json.loads(Path(__file__).with_name("released_sheets.json").read_text(encoding="utf-8"))
SETTINGS = [
    (1, request()),
    (2, request()),
    (7, request(base=1, half_open=True, block_size=2)),
    (2024, request(maximum=True, block_size=5)),
]


def written(lesson, problem):
    if lesson.takes == "tree":
        name = problem.tree.labels.__getitem__
        data = [f"{name(problem.tree.parent[node])}>{name(node)}" for node in problem.tree.by_parent]
    else:
        name, data = str, map(problem.values.text, range(problem.n))
    return " ".join(data) + " | " + "; ".join(f"{name(a)} {name(b)}" for a, b, _ in problem.operations)


@pytest.mark.parametrize("name", RELEASED)
def test_a_released_seed_keeps_its_input_and_its_queries(name):
    lesson = LESSONS[name]
    assert [written(lesson, exercise(lesson, *setting)) for setting in SETTINGS] == RELEASED[name]
