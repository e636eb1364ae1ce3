"""Explore in the real app, in Chromium, on the largest input that it follows without the server."""

from collections.abc import Iterator
from urllib.parse import urlencode

from benchmarks.measure import Row, Skipped, percentile
from benchmarks.player import open_page
from rmqviz import limits
from rmqviz.lessons.catalog import LESSONS
from tests import helpers
from tests.browser import harness


def run() -> Iterator[Row]:
    if not harness.find_chromium():
        raise Skipped("Chromium is not installed")
    waits, moves, n = {}, {}, limits.EXPLORED
    with harness.chromium() as browser, harness.server() as (url, _):
        for name in LESSONS:
            address = f"{url}/{name}?{urlencode({'data': helpers.made(name, n)})}"
            with open_page(browser, address, "[data-step]") as page:
                waits[name], times = page.evaluate("timers.explore(100)")
                moves[name] = percentile(times)
    slowest, worst = max(waits, key=waits.__getitem__), max(moves, key=moves.__getitem__)
    yield Row(
        f"a move of a handle at {n}, worst lesson ({worst})", f"{moves[worst]:.1f} ms", "", "16 ms", moves[worst] <= 16
    )
    ours = f"{waits[slowest] / 1000:.1f} s"
    yield Row(f"first opening Explore at {n}, slowest lesson ({slowest})", ours, "", "2 s", waits[slowest] <= 2000)
