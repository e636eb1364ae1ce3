"""±1 RMQ."""

import pytest

from tests.helpers import deck, made
from tests.lessons.pictures import row

NAME = "plus-minus-one"


@pytest.mark.parametrize("maximum", [False, True])
@pytest.mark.parametrize("n", [14, 90])
def test_each_shape_slides_from_its_bars_to_zero_and_its_steps_become_its_bits(n, maximum):
    values = list(map(int, made(NAME, n).split()))
    shown = deck(NAME, values, maximum=maximum)
    for block, (slid, masked) in enumerate(zip(shown.steps_of(1), shown.steps_of(2), strict=True)):
        own, before, after = values[4 * block : 4 * block + 4], shown.steps[slid - 1].picture, shown.steps[slid].picture
        assert before[f"shape:{block}"].points[1::2] == tuple(before[f"A:{4 * block + i}"].y for i in range(len(own)))
        assert after[f"shape:{block}"].points[1] == after[f"zero:{block}"].points[1]
        assert row(after, f"normal:{block}:") == [str(value - own[0]).replace("-", "−") for value in own]
        bits = "".join(str(int(own[i + 1] > own[i])) for i in range(len(own) - 1)).ljust(3, "0" if maximum else "1")
        assert "".join(row(shown.steps[masked].picture, f"bit:{block}:")) == bits
