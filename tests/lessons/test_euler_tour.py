"""The Euler tour's lesson."""

import pytest

from tests.helpers import best, deck, load
from tests.lessons.pictures import TREE, drawn_parents, last_of, lit, row


@pytest.mark.parametrize("name", ["euler-tour", "linear-lca"])
def test_the_tour(name):
    picture = last_of(deck(name, TREE), "Walk")
    assert "".join(row(picture, "E:")) == "abacdfdcegeheca"
    assert "".join(row(picture, "L:")) == "010123212323210"
    assert dict(zip(row(picture, "index.H:"), map(int, row(picture, "H:")), strict=True)) == {
        v: "abacdfdcegeheca".index(v) for v in "abcdefgh"
    }
    assert drawn_parents(picture) == {v: p for v, p in enumerate(load(name, TREE).tree.parent) if p >= 0}


def test_an_euler_query_lights_its_walk_and_shows_the_row_only_once_it_is_known():
    shown = deck("euler-tour", TREE, "f h")
    steps, tree = shown.steps[shown.chapters[-1].first :], load("euler-tour", TREE).tree
    assert {tree.labels[int(key[5:])] for key in lit(steps[2].picture, "active", "edge:")} == set("fdegh")
    levels = list(map(int, "010123212323210"))
    assert row(steps[-1].picture, "M:2:") == [str(best(levels, i, i + 3)) for i in range(12)]
    assert steps[3].question.topic == "k" and not steps[3].question.picture.named("M:")
