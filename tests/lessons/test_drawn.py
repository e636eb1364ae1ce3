"""What is drawn is true: the pictures hold the structures' tables, and light what the queries read."""

import re
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rmqviz import pipeline
from rmqviz.lessons.catalog import LESSONS
from rmqviz.player import wire
from rmqviz.scene.shapes import Box, Line
from tests.helpers import ARRAY_LESSONS, TREE_LESSONS, ancestors, best, deck, lca, load, made

VALUES = [3, 1, 4, 1, 5, 2, 2, 6, 1, 3]
TREE = "a: b c\nc: d e\nd: f\ne: g h"


def last_of(shown, title):
    number = max(i for i, chapter in enumerate(shown.chapters) if chapter.title.startswith(title))
    return shown.steps[shown.steps_of(number)[-1]].picture


def row(picture, prefix):
    cells = {
        int(key[len(prefix) :]): shape.text for key, shape in picture.items() if re.fullmatch(rf"{prefix}\d+", key)
    }
    return [cells[i] for i in sorted(cells)]


def lit(picture, role, prefix=""):
    return {key for key, shape in picture.items() if shape.role == role and key.startswith(prefix)}


def under(picture, span, prefix="A:"):
    bar = picture[span]
    return [int(key[2:]) for key in picture.named(prefix) if bar.x < picture[key].centre[0] < bar.x + bar.w]


def drawn_parents(picture):
    nodes = {picture[key].centre: int(key[5:]) for key in picture.named("node:")}
    edges = [shape.points for key, shape in picture.items() if key.startswith("edge:") and isinstance(shape, Line)]
    return {nodes[points[:2]]: nodes[points[2:]] for points in edges}


@pytest.mark.parametrize("maximum", [False, True])
@pytest.mark.parametrize("base", [0, 1])
def test_the_sparse_table(base, maximum):
    picture = last_of(deck("sparse-table", VALUES, base=base, maximum=maximum), "Row")
    for j in range(4):
        assert row(picture, f"M:{j}:") == [str(best(VALUES, i, i + 2**j - 1, maximum) + base) for i in range(11 - 2**j)]
    assert picture["M:2:3"].x == picture["A:3"].x


def test_a_query_lights_the_two_blocks_that_it_read():
    for l in range(10):
        for r in range(l, 10):
            picture = deck("sparse-table", VALUES, f"{l} {r}").steps[-1].picture
            k = max(j for j in range(4) if 2**j <= r - l + 1)
            assert lit(picture, "first", "M:") | lit(picture, "second", "M:") == {f"M:{k}:{l}", f"M:{k}:{r - 2**k + 1}"}
            assert under(picture, "span.left") == list(range(l, l + 2**k))
            assert under(picture, "span.right") == list(range(r - 2**k + 1, r + 1))


def test_the_full_table():
    picture = last_of(deck("full-table", VALUES), "Extend")
    for i in range(10):
        assert row(picture, f"M:{i}:") == [str(best(VALUES, i, j)) for j in range(i, 10)]


def test_the_cartesian_tree_after_every_insertion():
    pushes = [step.picture for step in deck("cartesian-tree", VALUES).steps if step.caption.startswith("Push")]
    assert len(pushes) == len(VALUES)
    for size, picture in enumerate(pushes, 1):
        parents = pipeline.tables(LESSONS["cartesian-tree"], load("cartesian-tree", VALUES[:size]))["parent"]
        assert drawn_parents(picture) == {i: parent for i, parent in enumerate(parents) if parent is not None}
        assert picture.named("item:") == [f"item:{i}" for i in range(size) if best(VALUES, i, size - 1) == i]


@pytest.mark.parametrize("name", ["euler-tour", "linear-lca"])
def test_the_tour(name):
    picture = last_of(deck(name, TREE), "Walk")
    assert "".join(row(picture, "E:")) == "abacdfdcegeheca"
    assert "".join(row(picture, "L:")) == "010123212323210"
    assert dict(zip(row(picture, "index.H:"), map(int, row(picture, "H:")), strict=True)) == {
        v: "abacdfdcegeheca".index(v) for v in "abcdefgh"
    }
    assert drawn_parents(picture) == {v: p for v, p in enumerate(load(name, TREE).tree.parent) if p >= 0}


@pytest.mark.parametrize(
    ("name", "values"), [("plus-minus-one", [0, 1, 2, 1, 0, -1, 0, 1, 2, 1, 2]), ("fischer-heun", VALUES)]
)
def test_blocks_their_tables_and_their_summary(name, values):
    shown, b = deck(name, values, "1 9", block_size=3), 3
    kinds = pipeline.tables(LESSONS[name], load(name, values, block_size=b))
    kinds = kinds.get("masks") or kinds["types"]
    shared = last_of(shown, "Share")
    drawn = "".join(row(shared, "bit:") or row(shared, "type:"))
    assert "".join(kinds).startswith(drawn) and len(drawn) > 6
    for block in range(3):
        table = list(dict.fromkeys(kinds)).index(kinds[block])
        for i in range(b):
            assert row(shared, f"table{table}:{i}:") == [str(best(values[block * b :], i, j)) for j in range(i, b)]
    minima = [min(values[start : start + b]) for start in range(0, len(values), b)]
    assert row(last_of(shown, "A sparse"), "M:1:") == [str(best(minima, i, i + 1)) for i in range(3)]
    asked = shown.steps[-1].picture
    assert [under(asked, f"span.part.{role}") for role in ("first", "third", "second")] == [
        [1, 2],
        [3, 4, 5, 6, 7, 8],
        [9],
    ]
    assert lit(asked, "first", "left.") | lit(asked, "second", "right.") | lit(asked, "third", "M:") == {
        "left.table:1:2",
        "right.table:0:0",
        "M:1:1",
    }


def test_an_euler_query_lights_its_walk_and_shows_the_row_only_once_it_is_known():
    shown = deck("euler-tour", TREE, "f h")
    steps, tree = shown.steps[shown.chapters[-1].first :], load("euler-tour", TREE).tree
    assert {tree.labels[int(key[5:])] for key in lit(steps[2].picture, "active", "edge:")} == set("fdegh")
    levels = list(map(int, "010123212323210"))
    assert row(steps[-1].picture, "M:2:") == [str(best(levels, i, i + 3)) for i in range(12)]
    assert steps[3].question.topic == "k" and not steps[3].question.picture.named("M:")


def test_blocks_and_segments_after_an_update():
    after = [*VALUES[:3], 9, *VALUES[4:]]
    assert row(last_of(deck("sqrt-rmq", VALUES, "set 3 9"), "Set"), "B:") == [
        str(best(after, i, min(9, i + 2))) for i in (0, 3, 6, 9)
    ]
    picture = last_of(deck("segment-tree", VALUES, "set 3 9"), "Set")
    assert row(picture, "A:") == list(map(str, after))
    assert len(picture.named("T:")) == 19
    for key in picture.named("T:"):
        cells = under(picture, key)
        assert picture[key].text == str(best(after, cells[0], cells[-1]))


def test_the_jump_tables():
    text = made("binary-lifting", 14, "deep")
    tree = load("binary-lifting", text).tree
    lifting, sections = last_of(deck("binary-lifting", text), "Row"), last_of(deck("sqrt-lca", text), "Build")
    size = int(tree.height**0.5)
    for column, label in enumerate(row(lifting, "index.P:")):
        chain = [tree.labels[node] for node in ancestors(tree.parent, tree.find(label))]
        for j in range(tree.height.bit_length()):
            assert lifting[f"P:{j}:{column}"].text == (chain[2**j] if 2**j < len(chain) else "–")
        assert sections[f"P:0:{column}"].text == chain[::-1][max(0, (len(chain) - 1) // size * size - 1)]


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


def test_the_chain_keeps_the_ends_colours_and_visits_every_form():
    shown = deck("linear-rmq", VALUES, "2 9")
    steps = shown.steps[shown.chapters[-1].first :]
    stages = [step.stage for step in steps]
    assert stages[0] == stages[-1] == 0 and set(stages) == set(range(5))
    for step in steps:
        if "node:2" in step.picture:
            assert (step.picture["node:2"].role, step.picture["node:9"].role) == ("first", "second")


def test_a_chosen_query_sees_the_updates_before_it():
    lesson = LESSONS["segment-tree"]
    shown = pipeline.deck(lesson, load(lesson.name, VALUES, "0 9; set 7 -5; 0 9"), first_query=3)
    assert lit(shown.steps[-1].picture, "answer", "A:") == {"A:7"}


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


def test_hovering_tells_what_a_cell_covers():
    cell = last_of(deck("sparse-table", VALUES), "Row")["M:2:3"]
    assert isinstance(cell, Box) and (cell.hot.track, cell.hot.low, cell.hot.high) == ("A", 3, 6)
