"""The lesson that joins the Euler tour to the ±1 blocks."""

import pytest

from rmqviz.lessons.catalog import LESSONS
from rmqviz.structures.euler_tour import EulerLca
from tests.helpers import deck, load, made


@pytest.mark.parametrize("n", [None, 1, 2, 40, 3000])
def test_the_build_ends_on_all_that_is_stored_against_the_tour_with_a_sparse_table(n):
    text = n and made("linear-lca", n)
    problem, shown = load("linear-lca", text, block_size=3), deck("linear-lca", text, block_size=3)
    ours, theirs = LESSONS["linear-lca"].build(problem).cells, EulerLca(problem.tree).cells
    caption = shown.steps[next(chapter.first for chapter in shown.chapters if chapter.query) - 1].caption
    assert f"{ours:,} cells" in caption and (f"the {theirs:,} of" in caption or ours == theirs)
    assert ("more than" in caption) == (ours > theirs)


def test_it_is_said_each_time_that_the_picture_turns_over():
    shown = deck("linear-lca", queries="8 11")
    assert "turns over" in shown.steps[shown.chapters[1].first].caption
    assert "turned over" in shown.steps[shown.chapters[-1].first + 3].caption
    assert "level 0 on top again" in shown.steps[-2].caption
