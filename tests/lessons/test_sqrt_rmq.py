"""The lesson on square-root blocks."""

from itertools import combinations_with_replacement

import numpy as np
import pytest

from rmqviz.structures.sqrt_rmq import SqrtRmq, cost, most_reads
from tests.helpers import best, deck
from tests.lessons.pictures import VALUES, last_of, lit, row, under


def test_the_blocks_after_an_update():
    after = [*VALUES[:3], 9, *VALUES[4:]]
    picture = last_of(deck("sqrt-rmq", VALUES, "set 3 9"), "Set")
    assert row(picture, "B:") == [str(best(after, i, min(9, i + 2))) for i in (0, 3, 6, 9)]
    assert row(picture, "value.A:") == list(map(str, after))


@pytest.mark.parametrize("maximum", [False, True])
@pytest.mark.parametrize("b", [1, 3, 4, 8])
def test_a_cell_stands_under_its_block_and_points_at_its_bar(b, maximum):
    picture = last_of(deck("sqrt-rmq", VALUES, block_size=b, maximum=maximum, base=1), "Build")
    for block, start in enumerate(range(0, 10, b)):
        inside = list(range(start, min(10, start + b)))
        at = best(VALUES, start, inside[-1], maximum)
        assert under(picture, f"B:{block}") == inside
        assert picture[f"B:{block}"].text == str(at + 1)
        assert picture[f"notch.B:{block}"].points[2] == pytest.approx(picture[f"A:{at}"].centre[0], abs=0.2)


def test_the_parts_of_a_query_tile_its_range():
    for l, r in combinations_with_replacement(range(10), 2):
        step = deck("sqrt-rmq", VALUES, f"{l} {r}").steps[-1]
        spans = [key for key in ("span.left", "span.whole", "span.right") if key in step.picture]
        assert [i for key in spans for i in under(step.picture, key)] == list(range(l, r + 1))
        whole = [start for start in (0, 3, 6, 9) if l <= start and min(9, start + 2) <= r]
        assert lit(step.picture, "third", "B:") == {f"B:{start // 3}" for start in whole}
        reads = r - l + 1 - sum(min(9, start + 2) - start for start in whole)
        assert f"That took {reads} read" in step.caption


def test_the_most_reads_are_those_of_the_worst_range():
    for n in range(1, 26):
        for b in range(1, n + 3):
            rmq, ranges = SqrtRmq(np.zeros(n, np.int64), b), list(combinations_with_replacement(range(n), 2))
            reads = [rmq.explain(l, r).reads for l, r in ranges]
            assert reads == [sum(cost(n, b, l, r)) for l, r in ranges]
            assert most_reads(n, b) == max(reads)


def test_the_closing_claim_is_for_the_block_size_in_use():
    caption = deck("sqrt-rmq", list(range(100)), "1 98", block_size=1).steps[-1].caption
    assert "98 reads, the same as a plain scan" in caption and "more than 100." in caption
