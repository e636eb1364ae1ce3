"""What holds for the pictures of every lesson."""

from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rmqviz.lessons.catalog import LESSONS
from rmqviz.player import wire
from tests.helpers import ARRAY_LESSONS, TREE_LESSONS, best, deck, lca, load, made
from tests.lessons.pictures import drawn_parents, lit


@pytest.mark.parametrize("name", [*ARRAY_LESSONS, "plus-minus-one"])
@settings(max_examples=15)
@given(st.sampled_from([1, 2, 5, 13, 31, 300, 1500]), st.integers(0, 999), st.booleans(), st.none() | st.integers(1, 8))
def test_a_range_query_ends_with_its_answer_lit(name, n, seed, maximum, block_size):
    random = Random(seed)
    values = list(map(int, made(name, n, "ties" if name in ARRAY_LESSONS else "random", seed).split()))
    values = (
        [value + random.choice([0, 10**9, 10**17]) for value in values]
        if seed % 2 and name in ARRAY_LESSONS
        else values
    )
    l, r = sorted(random.choices(range(n), k=2))
    shown = deck(name, values, f"{l} {r}", block_size, maximum=maximum)
    assert lit(shown.steps[-1].picture, "answer", "A:") == {f"A:{best(values, l, r, maximum)}"}
    assert all(step.caption and step.lit and step.counters for step in shown.steps)


@pytest.mark.parametrize("name", TREE_LESSONS)
@settings(max_examples=15)
@given(
    st.sampled_from([1, 2, 9, 40, 400, 3000]),
    st.sampled_from(["random", "deep", "path", "star", "balanced"]),
    st.integers(0, 999),
)
def test_an_lca_query_ends_with_its_answer_lit_and_a_folded_tree_tells_no_lie(name, n, shape, seed):
    text = made(name, n, shape, seed)
    tree, random = load(name, text).tree, Random(seed)
    u, v = random.choices(range(n), k=2)
    shown = deck(name, text, f"{tree.labels[u]} {tree.labels[v]}")
    assert lit(shown.steps[-1].picture, "answer", "node:") == {f"node:{lca(tree.parent, u, v)}"}
    for step in random.sample(shown.steps, 3):
        parents = drawn_parents(step.picture)
        drawn = [parents.get(node, -1) for node in range(n)]
        for a, b in zip(parents, reversed(parents), strict=True):
            assert lca(drawn, a, b) == lca(tree.parent, a, b)


@pytest.mark.parametrize("name", LESSONS)
def test_a_large_build_is_summarized_and_what_is_sent_stays_small(name):
    shown = deck(name, made(name, min(LESSONS[name].largest, 30_000)))
    assert next(chapter.first for chapter in shown.chapters if chapter.query) < 45
    assert max(len(step.picture) for step in shown.steps) < 500
    assert len(wire.packed(shown)) < 300_000


def test_only_changes_are_sent():
    shown = deck("sparse-table", made("sparse-table", 16))
    sent = sum(len(step["changes"]) // 2 for step in wire.payload(shown)["steps"])
    assert sent < sum(len(step.picture) for step in shown.steps) / 3
