"""The Cartesian tree's lesson."""

from rmqviz import pipeline
from rmqviz.lessons.catalog import LESSONS
from tests.helpers import best, deck, load
from tests.lessons.pictures import VALUES, drawn_parents


def test_the_cartesian_tree_after_every_insertion():
    pushes = [step.picture for step in deck("cartesian-tree", VALUES).steps if step.caption.startswith("Push")]
    assert len(pushes) == len(VALUES)
    for size, picture in enumerate(pushes, 1):
        parents = pipeline.tables(LESSONS["cartesian-tree"], load("cartesian-tree", VALUES[:size]))["parent"]
        assert drawn_parents(picture) == {i: parent for i, parent in enumerate(parents) if parent is not None}
        assert picture.named("item:") == [f"item:{i}" for i in range(size) if best(VALUES, i, size - 1) == i]
