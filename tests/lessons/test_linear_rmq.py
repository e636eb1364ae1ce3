"""The lesson on linear RMQ."""

from tests.helpers import deck
from tests.lessons.pictures import VALUES


def test_the_chain_keeps_the_ends_colours_and_visits_every_form():
    shown = deck("linear-rmq", VALUES, "2 9")
    steps = shown.steps[shown.chapters[-1].first :]
    stages = [step.stage for step in steps]
    assert stages[0] == stages[-1] == 0 and set(stages) == set(range(5))
    for step in steps:
        if "node:2" in step.picture:
            assert (step.picture["node:2"].role, step.picture["node:9"].role) == ("first", "second")
