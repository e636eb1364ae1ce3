"""The lessons' texts, the comparison and the colours."""

import re
import sys
from itertools import combinations_with_replacement
from random import Random
from types import ModuleType

import numpy as np
import pytest

from rmqviz.compare import growth
from rmqviz.compare.agreement import run_all
from rmqviz.inputs import generate
from rmqviz.lessons.catalog import LESSONS
from rmqviz.scene.theme import THEMES
from tests.helpers import load


@pytest.fixture
def snippets(monkeypatch):
    """Each text's Python, as the module that a student would save it in."""
    modules = {}
    for name, lesson in LESSONS.items():
        modules[name] = module = ModuleType(name.replace("-", "_"))
        exec(re.search(r"```python\n(.*?)```", lesson.notes, re.DOTALL)[1], module.__dict__)
        monkeypatch.setitem(sys.modules, module.__name__, module)
    return modules


@pytest.mark.parametrize("name", LESSONS)
def test_the_python_in_the_text_agrees_with_the_structure(snippets, name):
    lesson, snippet = LESSONS[name], snippets[name]
    make, shape = {
        "array": (generate.array, "ties"),
        "steps": (generate.steps, "random"),
        "tree": (generate.parents, "deep"),
    }[lesson.takes]
    for n in (1, 2, 7, 16, 33, 70):
        data = make(n, shape, Random(n))
        structure, built = lesson.build(load(name, data)), snippet.build(data)
        pairs = list(combinations_with_replacement(range(n), 2))
        assert [snippet.query(data, built, a, b) for a, b in pairs] == structure.query_many(*np.array(pairs).T).tolist()


def test_each_text_has_every_part_and_assumes_only_earlier_lessons():
    parts = ["The problem", "The idea", "Why it is right", "What it costs", "Usual mistakes", "In Python"]
    for place, lesson in enumerate(LESSONS.values()):
        assert re.findall(r"^### (.*)", lesson.notes, re.MULTILINE) == parts
        assert set(lesson.assumes) <= set(list(LESSONS)[:place])


def test_the_comparison_counts_what_was_built():
    found = run_all(load("sparse-table", "2 4 3 1 6 7 8 9 1 7", "2 7"))
    runs = {run.title: run for run in found.runs}
    assert found.agree and runs["±1 RMQ"].skipped
    assert (runs["Sparse table"].work, runs["Sparse table"].cells, runs["Sparse table"].reads) == (19, 29, (2,))
    assert (runs["Full table"].work, runs["Full table"].cells, runs["Plain scan"].reads) == (45, 55, (6,))
    assert run_all(load("euler-tour")).agree


def test_linear_methods_grow_linearly_and_the_lead_changes_where_the_totals_cross():
    small, large = growth.costs("array", 2**9), growth.costs("array", 2**13)
    for title in ("±1 RMQ", "Linear RMQ", "Fischer–Heun"):
        assert large[title].cells / small[title].cells < 20 < large["Sparse table"].cells / small["Sparse table"].cells
    costs = {"scan": growth.Cost(0, 0, 100), "table": growth.Cost(990, 0, 2)}
    assert growth.cheapest(costs, 10**6) == [(1, "scan"), (11, "table")]
    summary, tables = zip(*growth.by_block_size(2**11).values(), strict=True)
    assert list(summary) == sorted(summary, reverse=True) and tables[10] > 20 * tables[4]


def luminance(colour):
    channels = [int(colour[i : i + 2], 16) / 255 for i in (1, 3, 5)]
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels]
    return np.dot(linear, [0.2126, 0.7152, 0.0722])


@pytest.mark.parametrize("theme", THEMES.values())
def test_text_meets_wcag_aa(theme):
    roles = theme.roles
    grounds = {theme.paper, *(style.fill for name, style in roles.items() if name not in ("edge", "guide"))} - {"none"}
    pairs = [(roles[ink].accent, ground) for ink in ("ink", "note") for ground in grounds]
    pairs += [
        (roles[role].accent, ground)
        for role in ("first", "second", "third", "active", "answer")
        for ground in (theme.paper, roles["band"].fill)
    ]
    for pair in pairs:
        dark, light = sorted(map(luminance, pair))
        assert (light + 0.05) / (dark + 0.05) >= 4.5, pair
