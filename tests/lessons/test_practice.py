"""What a seed gives, and that an exercise leaves out no move."""

from collections import Counter
from zlib import crc32

import pytest

from rmqviz import practice
from rmqviz.errors import InputError
from rmqviz.lessons.catalog import LESSONS
from rmqviz.model.notation import Notation


def written(name, seed, notation):
    problem = practice.problem(LESSONS[name], seed, notation)
    if LESSONS[name].takes == "tree":
        return list(problem.tree.labels), problem.tree.parent.tolist(), list(problem.operations)
    values = [*range(problem.n), *(value for _, value, is_update in problem.operations if is_update)]
    return " ".join(map(problem.values.text, values)), list(problem.operations)


def test_a_seed_keeps_its_exercise():
    """Teachers set them by link."""
    assert written("sparse-table", 1, Notation()) == (
        "12 10 4 9 7 13 9 10",
        [(4, 6, False), (0, 2, False), (5, 7, False)],
    )
    sums = {name: crc32(str([written(name, seed, Notation()) for seed in (0, 1, 4711)]).encode()) for name in LESSONS}
    assert sums == {
        "full-table": 3572599956,
        "sqrt-rmq": 2814630359,
        "sparse-table": 3120006817,
        "segment-tree": 470412393,
        "hybrid": 1424246857,
        "disjoint-sparse-table": 2349087670,
        "sqrt-lca": 3576623457,
        "binary-lifting": 895580607,
        "euler-tour": 3061611145,
        "preorder-lca": 2307955721,
        "cartesian-tree": 4266912515,
        "plus-minus-one": 1781795693,
        "linear-lca": 2502199523,
        "linear-rmq": 4059375052,
        "fischer-heun": 3788664412,
        "suffix-lcp": 29253714,
    }


@pytest.mark.parametrize("name", LESSONS)
def test_another_notation_has_the_same_input(name):
    other = Notation(1, half_open=True)
    assert written(name, 5, other) == written(name, 5, Notation())
    answers = [
        [step.question.topic for step in practice.deck(LESSONS[name], 5, say).steps if step.question]
        for say in (other, Notation())
    ]
    assert answers[0] == answers[1]


@pytest.mark.parametrize(
    ("name", "moves"),
    [
        ("full-table", {"winner": 15, "cell": 3}),
        ("sparse-table", {"halves": 7 + 5 + 1, "k": 3, "second": 3}),
        ("hybrid", {"block": 5 + 3}),
        ("euler-tour", {"next": 10, "halves": 10 + 8 + 4, "visit": 2, "lca": 2}),
        ("preorder-lca", {"numbered": 7, "entry": 7, "halves": 6 + 4}),
        ("cartesian-tree", {"pops": 8, "hang": 8, "meet": 3}),
        ("plus-minus-one", {"mask": 5, "share": 4, "halves": 4 + 2}),
    ],
)
def test_every_move_is_asked(name, moves):
    steps = practice.deck(LESSONS[name], 3, Notation()).steps
    assert moves.items() <= Counter(step.question.topic for step in steps if step.question).items()


def test_the_finished_tree_is_not_shown_first():
    opening = practice.deck(LESSONS["cartesian-tree"], 3, Notation()).steps[0]
    assert len(opening.picture.named("node:")) == 2


@pytest.mark.parametrize("text", ["", "x", "-1", "1.5", " 7", "٣", "1" * 10, "9" * 5000])
def test_a_bad_seed(text):
    with pytest.raises(InputError, match="whole number from 0 to 999999999"):
        practice.read_seed(text)
