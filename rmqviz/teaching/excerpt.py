"""A picture that holds only a short array can still be of the user's values: the first few of them."""

from dataclasses import replace

from rmqviz.inputs.presets import Preset
from rmqviz.model.problem import Operations, Problem
from rmqviz.model.values import Values
from rmqviz.teaching.examples import own_or, size_flaw
from rmqviz.teaching.script import Script


def start_or(script: Script, own: Problem, example: Preset, least: int, most: int, cut: int = 12) -> Problem:
    """The user's array, or its first `cut` values if it has over `most`. With under `least`, the example."""
    if own.n <= most:
        return own_or(script, own, example, size_flaw(own, least, most))
    script.source = f"On the first {cut} values"
    return replace(own, n=cut, data=Values(own.values.items[:cut]), operations=Operations.of([]))
