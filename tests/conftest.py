import os

import pytest
from hypothesis import settings

from rmqviz import limits

limits.collect_garbage_rarely()
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


def require(program, otherwise):
    """A test that needs a program skips without it, but not under CI."""
    if not program:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(otherwise)
