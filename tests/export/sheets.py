"""The settings under which worksheets are tested."""

from itertools import cycle, product

from rmqviz.export.worksheet import exercise
from tests.helpers import request


def variants(lesson):
    """Every block size with every combination of choices."""
    larger = [] if lesson.small_block else [11, 100]
    sizes = [None, *range(1, 9), *larger] if lesson.has_blocks else [None]
    names = [choice.name for choice in lesson.choices]
    options = product(*(choice.options for choice in lesson.choices))
    return [{"block_size": b, "chosen": dict(zip(names, chosen, strict=True))} for b, chosen in product(sizes, options)]


def problems(lesson, least):
    """At least so many seeds, and every variant. The eight notations take turns."""
    every, notations = variants(lesson), list(product((0, 1), (False, True), (False, True)))
    for seed, variant in zip(range(max(least, len(every))), cycle(every)):
        base, half_open, maximum = notations[(seed + seed // len(every) * (len(every) % 2 == 0)) % 8]
        maximum = maximum and variant["chosen"].get("op") != "min"
        yield seed, exercise(lesson, seed, request(base=base, half_open=half_open, maximum=maximum, **variant))
