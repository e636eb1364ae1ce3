"""The full table's lesson."""

from tests.helpers import best, deck
from tests.lessons.pictures import VALUES, last_of, row


def test_the_full_table():
    picture = last_of(deck("full-table", VALUES), "Extend")
    for i in range(10):
        assert row(picture, f"M:{i}:") == [str(best(VALUES, i, j)) for j in range(i, 10)]
