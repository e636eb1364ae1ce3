"""The segment tree's lesson."""

from itertools import combinations, combinations_with_replacement

import pytest

from rmqviz import pipeline
from rmqviz.lessons.catalog import LESSONS
from tests.helpers import best, deck, load, made
from tests.lessons.pictures import VALUES, last_of, lit, row, under


def test_the_nodes_after_an_update():
    after = [*VALUES[:3], 9, *VALUES[4:]]
    picture = last_of(deck("segment-tree", VALUES, "set 3 9"), "Set")
    assert row(picture, "value.A:") == list(map(str, after))
    assert len(picture.named("T:")) == 19
    for key in picture.named("T:"):
        cells = under(picture, key)
        assert picture[key].text == str(best(after, cells[0], cells[-1]))


def test_a_chosen_query_sees_the_updates_before_it():
    lesson = LESSONS["segment-tree"]
    shown = pipeline.deck(lesson, load(lesson.name, VALUES, "0 9; set 7 -5; 0 9"), first_query=3)
    assert lit(shown.steps[-1].picture, "answer", "A:") == {"A:7"}


def tiling(l, r, b, e, x=1):
    if e < l or r < b:
        return []
    if l <= b and e <= r:
        return [x]
    return tiling(l, r, b, (b + e) // 2, 2 * x) + tiling(l, r, (b + e) // 2 + 1, e, 2 * x + 1)


def test_the_tiles_cover_the_range_and_every_node_keeps_its_name():
    for l, r in combinations_with_replacement(range(10), 2):
        picture = deck("segment-tree", VALUES, f"{l} {r}").steps[-1].picture
        assert [i for x in tiling(l, r, 0, 9) for i in under(picture, f"tile:{x}")] == list(range(l, r + 1))
        assert all(picture[f"number:{key[2:]}"].text == key[2:] for key in picture.named("T:"))
        assert all(picture[f"number:{x}.case"].text == "use" for x in tiling(l, r, 0, 9))


@pytest.mark.parametrize(("n", "l", "r"), [(300, 17, 283), (100_000, 1701, 80_000), (100_000, 50_001, 50_006)])
def test_every_tile_that_is_counted_can_be_seen_and_is_named(n, l, r):
    step, used = deck("segment-tree", made("segment-tree", n), f"{l} {r}").steps[-1], tiling(l, r, 0, n - 1)
    picture = step.picture
    assert f"tiled by {len(used)} nodes" in step.caption
    assert lit(picture, "first", "T:") | lit(picture, "answer", "T:") == {f"T:{x}" for x in used}
    assert [picture[key].text for key in picture.named("tile.name:")] == list(map(str, used))
    for a, b in combinations((picture[f"T:{x}"] for x in used), 2):
        assert min(a.w, b.w) >= 7 and (a.y != b.y or a.x + a.w < b.x)


def test_a_query_that_loses_to_a_scan_says_so():
    assert "9 reads, more than the 6 of a plain scan" in deck("segment-tree", queries="2 7").steps[-1].caption
