"""The full table's lesson."""

import pytest

from rmqviz.structures.full_table import comparisons_afresh
from tests.helpers import best, deck, made
from tests.lessons.pictures import VALUES, last_of, lit, row, under


@pytest.mark.parametrize("maximum", [False, True])
@pytest.mark.parametrize("base", [0, 1])
def test_the_full_table(base, maximum):
    picture = last_of(deck("full-table", VALUES, base=base, maximum=maximum), "Extend")
    for i in range(10):
        assert row(picture, f"M:{i}:") == [str(best(VALUES, i, j, maximum) + base) for j in range(i, 10)]
    assert picture["M:2:5"].x == picture["A:5"].x


def test_a_cell_is_made_from_its_left_neighbour_and_one_value():
    shown = deck("full-table", VALUES)
    cells = [(i, j) for i in range(10) for j in range(i, 10)]
    for (i, j), number in zip(cells, shown.steps_of(1), strict=False):
        picture = shown.steps[number].picture
        assert lit(picture, "answer", "M:") == {f"M:{i}:{j}"}
        assert lit(picture, "answer", "A:") == {f"A:{best(VALUES, i, j)}"}
        assert lit(picture, "first", "M:") == ({f"M:{i}:{j - 1}"} if i < j else set())
        assert under(picture, "span.whole") == list(range(i, j + 1))


def test_the_triangle_is_whole_up_to_18_values():
    assert len(last_of(deck("full-table", made("full-table", 18)), "Extend").named("M:")) == 18 * 19 // 2


@pytest.mark.parametrize("n", [19, 32, 70, 2000])
def test_a_folded_table_shows_the_cell_that_is_read_and_leaves_the_corner_free(n):
    values = list(map(int, made("full-table", n, "ties").split()))
    shown = deck("full-table", values, f"0 {n - 1}; {n // 3} {n - 4}; {n - 1} {n - 1}")
    for number, chapter in enumerate(shown.chapters):
        step = shown.steps[shown.steps_of(number)[-1]]
        if chapter.query:
            l, r = chapter.query
            assert step.picture[f"M:{l}:{r}"].text == str(best(values, l, r))
        room = step.panel.room
        assert all(
            box.x > room.x + room.w or box.y + box.h < room.y for box in map(step.picture.box, step.picture.named("M:"))
        )


def test_the_cost_of_scanning_every_range():
    for n in range(1, 12):
        assert comparisons_afresh(n) == sum(j - i for j in range(n) for i in range(j))
