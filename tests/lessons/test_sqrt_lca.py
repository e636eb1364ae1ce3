"""The lesson on square-root sections."""

from math import isqrt
from random import Random

import pytest

from rmqviz.structures.plain import PlainClimb
from rmqviz.structures.sqrt_lca import SqrtLca
from tests.helpers import ancestors, deck, lca, load, made
from tests.lessons.climbs import drawn_jump, level, numbers
from tests.lessons.pictures import last_of, row


def jump(tree, node, size):
    return ancestors(tree.parent, node)[::-1][max(0, level(tree, node) // size * size - 1)]


def test_the_table_and_each_arrow_of_the_build():
    text = made("sqrt-lca", 14, "deep")
    tree, shown = load("sqrt-lca", text).tree, deck("sqrt-lca", text)
    table, size = last_of(shown, "Build"), isqrt(tree.height)
    nodes = [tree.find(label) for label in row(table, "P.node:")]
    assert sorted(nodes) == list(range(14))
    assert row(table, "P:0:") == [tree.labels[jump(tree, node, size)] for node in nodes]
    assert row(table, "P.level:") == [str(level(tree, node)) for node in nodes]
    for node, step in zip(nodes[1:], shown.steps[2:], strict=False):
        assert drawn_jump(step.picture, "whole") == (node, jump(tree, node, size))
        band, y = step.picture[f"section:{level(tree, node) // size}"], step.picture[f"node:{node}"].centre[1]
        assert band.y < y < band.y + band.h


@pytest.mark.parametrize(("n", "shape"), [(1, "path"), (12, "random"), (40, "deep"), (900, "deep"), (900, "path")])
def test_reads_are_counted_and_set_against_plain_climbing(n, shape):
    text = made("sqrt-lca", n, shape)
    tree = load("sqrt-lca", text).tree
    size = max(1, isqrt(tree.height))
    for seed in range(6):
        u, v = a, b = Random(seed).choices(range(n), k=2)
        plain, reads = level(tree, u) + level(tree, v) - 2 * level(tree, lca(tree.parent, u, v)), 2
        while a != b:
            a, b = (a, b) if level(tree, a) >= level(tree, b) else (b, a)
            a, reads = tree.parent[a] if jump(tree, a, size) == jump(tree, b, size) else jump(tree, a, size), reads + 1
        shown = deck("sqrt-lca", text, f"{tree.labels[u]} {tree.labels[v]}")
        counted = [numbers(*shown.steps[i].counters)[0] for i in shown.steps_of(1)]
        assert counted == sorted(counted) and counted[-2] == reads
        assert numbers(*shown.steps[-1].counters) == [reads, plain]
        assert ("more than" in shown.steps[-1].caption) == (reads > plain)


def test_the_cells_are_those_that_are_kept():
    tree = load("sqrt-lca").tree
    sections, plain = SqrtLca(tree), PlainClimb(tree)
    assert sections.cells == len(sections.tables(0)["P"]) + len(sections.tables(0)["level"]) == 34
    assert plain.cells == 17 and plain.tables(0)["level"] == {tree.labels[v]: level(tree, v) for v in range(17)}
    assert "34 cells" in deck("sqrt-lca").steps[18].caption
