"""Fischer–Heun."""

from itertools import product

import pytest

from rmqviz.structures.fischer_heun import catalan
from tests.helpers import best, deck, made
from tests.lessons.pictures import row

NAME = "fischer-heun"


def parents(values, l, r, parent=-1):
    if l > r:
        return {}
    root = best(values, l, r)
    return {root: parent} | parents(values, l, root - 1, root) | parents(values, root + 1, r, root)


@pytest.mark.parametrize("n", [13, 60])
def test_a_tree_grows_with_its_bits(n):
    values = list(map(int, made(NAME, n, "ties").split()))
    shown = deck(NAME, values, block_size=5)
    steps = [shown.steps[i] for i in shown.steps_of(1) if "stack" in shown.steps[i].code[0]]
    for i, step in enumerate(steps):
        (block, last), picture = divmod(i, 5), step.picture
        nodes = {picture[key].centre: int(key.rpartition(":")[2]) for key in picture.named(f"tree:{block}.node:")}
        edges = [picture[key].points for key in picture.named(f"tree:{block}.edge:")]
        find = {round(x): node for (x, _), node in nodes.items()}
        drawn = {find[round(edge[0])]: find[round(edge[2])] for edge in edges}
        assert {node: drawn.get(node, -1) for node in nodes.values()} == parents(values[5 * block :], 0, last)
        assert row(picture, f"bit:{block}:").count("1") == last + 1
    assert len(steps) == n


@pytest.mark.parametrize("b", range(1, 6))
def test_the_types_are_counted_exactly(b):
    trees = {tuple(sorted(parents(values, 0, b - 1).items())) for values in product(range(b), repeat=b)}
    assert catalan(b) == len(trees)
    assert any(f"only {len(trees)} possible tree" in step.caption for step in deck(NAME, block_size=b).steps)
