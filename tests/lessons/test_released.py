"""Links and `--step` name steps and chapters by number, so a released walk-through keeps them."""

import pytest

from tests.helpers import deck, made

# The steps in each chapter: of the lesson's example, of 21 random elements, and of 300.
RELEASED = {
    "full-table": ([3, 29, 2, 2], [3, 232, 2, 2], [3, 2, 2, 2]),
    "sqrt-rmq": ([8, 5, 2, 5, 3], [9, 5, 3], [4, 5, 3]),
    "sparse-table": ([2, 9, 7, 4, 6, 5, 6], [2, 20, 18, 14, 7, 6, 6], [4, 6, 6]),
    "segment-tree": ([21, 11, 4, 11, 11], [43, 19, 17], [5, 29, 17]),
    "sqrt-lca": ([19, 12, 6, 9], [23, 7, 7], [3, 11, 9]),
    "binary-lifting": ([2, 15, 12, 5, 9, 4, 7], [2, 16, 11, 8, 7], [4, 9, 9]),
    "euler-tour": ([27, 14, 10, 10, 10], [43, 17, 10, 10], [5, 3, 10, 10]),
    "cartesian-tree": ([46, 3, 3, 3], [100, 3, 3], [13, 3, 3]),
    "plus-minus-one": ([2, 5, 5, 6, 5, 9, 6, 3, 4], [2, 6, 6, 7, 6, 11, 6, 4], [2, 1, 1, 3, 1, 4, 6, 4]),
    "linear-lca": (
        [27, 2, 9, 9, 10, 9, 19, 11, 9, 9],
        [43, 2, 14, 14, 15, 14, 12, 9, 11],
        [5, 2, 1, 1, 3, 1, 4, 11, 11],
    ),
    "linear-rmq": (
        [1, 46, 21, 2, 7, 7, 8, 7, 13, 15, 13, 15],
        [1, 100, 43, 2, 14, 14, 15, 14, 12, 15, 13],
        [1, 13, 5, 2, 1, 1, 3, 1, 4, 15, 15],
    ),
    "fischer-heun": ([2, 20, 6, 5, 9, 6, 4, 3], [2, 28, 8, 7, 13, 6, 4], [2, 3, 3, 1, 4, 6, 4]),
    "hybrid": ([9, 4, 2, 5, 4, 3], [8, 4, 2, 5, 4], [3, 2, 2, 4, 4]),
    "disjoint-sparse-table": ([12, 7, 9, 2, 5, 5, 1], [21, 15, 18, 15, 2, 5, 5], [6, 5, 5]),
    "preorder-lca": ([12, 11, 8, 7, 2], [23, 15, 7, 8], [5, 4, 8, 8]),
    "suffix-lcp": ([3, 12, 5, 5, 5], [3, 22, 5, 5], [6, 5, 5]),
}


@pytest.mark.parametrize("name", RELEASED)
def test_each_chapter_keeps_its_steps(name):
    for data, steps in zip((None, made(name, 21), made(name, 300)), RELEASED[name], strict=True):
        shown = deck(name, data)
        assert [len(shown.steps_of(chapter)) for chapter in range(len(shown.chapters))] == steps
