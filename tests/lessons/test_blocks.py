"""The chapters that ±1 RMQ and Fischer–Heun share."""

import pytest

from rmqviz import pipeline
from rmqviz.lessons.catalog import LESSONS
from tests.helpers import best, deck, load
from tests.lessons.pictures import VALUES, last_of, lit, row, under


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
