"""The sparse table's lesson."""

import pytest

from rmqviz.scene.shapes import Box
from tests.helpers import best, deck
from tests.lessons.pictures import VALUES, last_of, lit, row, under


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


def test_hovering_tells_what_a_cell_covers():
    cell = last_of(deck("sparse-table", VALUES), "Row")["M:2:3"]
    assert isinstance(cell, Box) and (cell.hot.track, cell.hot.low, cell.hot.high) == ("A", 3, 6)
