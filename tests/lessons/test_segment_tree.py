"""The segment tree's lesson."""

from rmqviz import pipeline
from rmqviz.lessons.catalog import LESSONS
from tests.helpers import best, deck, load
from tests.lessons.pictures import VALUES, last_of, lit, row, under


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


def test_a_chosen_query_sees_the_updates_before_it():
    lesson = LESSONS["segment-tree"]
    shown = pipeline.deck(lesson, load(lesson.name, VALUES, "0 9; set 7 -5; 0 9"), first_query=3)
    assert lit(shown.steps[-1].picture, "answer", "A:") == {"A:7"}
