"""The lessons' texts."""

import re
import sys
from itertools import combinations_with_replacement
from random import Random
from types import ModuleType

import numpy as np
import pytest

from rmqviz.inputs import generate
from rmqviz.lessons.catalog import LESSONS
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
        "text": (lambda n, shape, random: generate.text("text", n, shape, random), "two letters"),
    }[lesson.takes]
    for n in (1, 2, 7, 16, 33, 70):
        data = make(n, shape, Random(n))
        structure, built = lesson.build(load(name, data)), snippet.build(data)
        pairs = list(combinations_with_replacement(range(n), 2))
        assert [snippet.query(data, built, a, b) for a, b in pairs] == structure.query_many(*np.array(pairs).T).tolist()


def test_each_text_has_every_part_and_assumes_only_earlier_lessons():
    parts = ["The proof", "What it costs", "Usual mistakes", "In Python"]
    for place, lesson in enumerate(LESSONS.values()):
        assert re.findall(r"^### (.*)", lesson.notes, re.MULTILINE) == parts
        assert set(lesson.assumes) <= set(list(LESSONS)[:place])
