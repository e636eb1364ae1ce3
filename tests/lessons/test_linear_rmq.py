"""The lesson on linear RMQ."""

import pytest

from rmqviz.lessons.catalog import LESSONS
from rmqviz.lessons.linear_rmq.walk import costs
from rmqviz.structures.sparse_table import SparseTable
from tests.helpers import best, deck, load, made
from tests.lessons.pictures import VALUES, lit, row

NAME = "linear-rmq"


def test_the_chain_keeps_the_ends_colours_and_visits_every_form():
    shown = deck(NAME, VALUES, "2 9")
    steps = shown.steps[shown.chapters[-1].first :]
    stages = [step.stage for step in steps]
    assert stages[0] == stages[-1] == 0 and set(stages) == set(range(5))
    for step in steps:
        if "node:2" in step.picture:
            assert (step.picture["node:2"].role, step.picture["node:9"].role) == ("first", "second")


def test_the_last_step_shows_the_query_in_every_form():
    for l, r in [(a, b) for a in range(0, 10, 2) for b in range(a, 10, 3)]:
        step = deck(NAME, VALUES, f"{l} {r}").steps[-1]
        picture, answer = step.picture, best(VALUES, l, r)
        tour = row(picture, "E:")
        assert len(tour) == 19 and int(step.counters[0].split()[1]) <= 10
        assert {picture[key].text for key in lit(picture, "answer", ("E:", "node:"))} == {str(answer)}
        for end, role in ((l, "first"), (r, "second")):
            if end != answer:
                first = tour.index(str(end))
                assert lit(picture, role, ("A:", "node:", "E:")) == {f"A:{end}", f"node:{end}", f"E:{first}"}
                assert picture[f"E:{first}"].centre[1] == pytest.approx(picture[f"node:{end}"].centre[1])


@pytest.mark.parametrize("n", [1, 2, 10, 33, 1000])
def test_the_total_is_all_that_is_stored_and_the_rival_is_a_sparse_table_on_the_array(n):
    problem = load(NAME, made(NAME, n, "ties"), block_size=3)
    rmq = LESSONS[NAME].build(problem)
    assert sum(costs(rmq).parts(rmq.rmq, "mask").values()) == rmq.cells
    assert costs(rmq).rival_cells == SparseTable(problem.keys).cells


def test_the_build_ends_by_saying_that_it_loses_on_the_example():
    shown = deck(NAME)
    closing = shown.steps[next(chapter.first for chapter in shown.chapters if chapter.query) - 1]
    assert "107 cells, more than the 29 of a sparse table on A" in closing.caption
