"""The player in the real app, in Chromium, beside a plain Streamlit page."""

import sys
from collections.abc import Iterator
from pathlib import Path
from random import Random
from statistics import median

from playwright.sync_api import Browser, Page

from benchmarks.measure import PEERS, Row, Skipped, percentile
from rmqviz.inputs import generate
from rmqviz.lessons.catalog import LESSONS
from rmqviz.player import wire
from tests import helpers
from tests.browser import harness

_TIMERS = Path(__file__).with_name("in_page.js").read_text(encoding="utf-8")
_REPEATS = 15
_PLAIN = [
    sys.executable,
    "-m",
    "streamlit",
    "run",
    str(PEERS / "plain_page.py"),
    "--server.headless=true",
    "--server.port",
]


def _open(browser: Browser, url: str, ready: str) -> Page:
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.add_init_script(_TIMERS)
    page.goto(url)
    page.wait_for_selector(ready)
    page.wait_for_timeout(1000)
    return page


def _plain_step(browser: Browser, url: str, n: int) -> float:
    with _open(browser, f"{url}/?n={n}", ".stGraphVizChart svg") as page:
        return median(float(page.evaluate("step => timers.plainStep(step)", step)) for step in range(1, _REPEATS + 1))


def _enter(page: Page, name: str, n: int, seed: int) -> list[float]:
    """The time to the first picture, and to the whole lesson."""
    page.locator("textarea").fill(generate.text(LESSONS[name].takes, n, "random", Random(seed)))
    took: list[float] = page.evaluate("timers.newInput()")
    page.wait_for_timeout(400)
    return took


def run() -> Iterator[Row]:
    if not harness.find_chromium():
        raise Skipped("Chromium is not installed")
    with harness.chromium() as browser:
        with harness.server(_PLAIN, PEERS.parents[1]) as (url, _):
            plain = {n: _plain_step(browser, url, n) for n in (16, 64, 256)}
        steps: dict[int, dict[str, list[float]]] = {64: {}, 256: {}}
        entered: dict[int, dict[str, list[float]]] = {16: {}, 256: {}}
        jumps, sent = {}, 0
        with harness.server() as (url, _):
            for name in LESSONS:
                with _open(browser, f"{url}/{name}", "[data-step]") as page:
                    samples = [_enter(page, name, 16, seed) for seed in range(_REPEATS)]
                    entered[16][name] = [median(times) for times in zip(*samples, strict=True)]
                    for n in steps:
                        entered.get(n, {})[name] = _enter(page, name, n, 1)
                        sent -= page.evaluate("timers.sent")
                        steps[n][name] = page.evaluate("timers.steps({jumps: false, count: 200})")
                        sent += page.evaluate("timers.sent")
                    jumps[name] = percentile(page.evaluate("timers.steps({jumps: true, count: 40})"))

    def worst(times: dict[str, float]) -> tuple[str, float]:
        return max(times.items(), key=lambda item: item[1])

    for n, times in steps.items():
        pooled = percentile([ms for samples in times.values() for ms in samples])
        name, slowest = worst({name: percentile(samples) for name, samples in times.items()})
        for which, ms in (("all lessons", pooled), (f"slowest lesson ({name})", slowest)):
            what, beside = f"a step at {n} values, {which}", f"plain page: {plain[n]:.0f} ms"
            ours = f"{ms:.1f} ms, {plain[n] / ms:.0f} times faster"
            yield Row(what, ours, beside, "16 ms, 25 times", ms <= 16 and plain[n] / ms >= 25)
    yield Row("messages to the server while stepping", str(sent), "", "none", not sent)
    name, ms = worst(jumps)
    yield Row(f"a jump at 256 values, slowest lesson ({name})", f"{ms:.1f} ms", "", "50 ms", ms <= 50)
    (first_16, all_16), (first_256, all_256) = (
        [worst({name: times[i] for name, times in entered[n].items()}) for i in range(2)] for n in entered
    )
    name, ms = first_16
    what, beside = f"new input to first picture, 16 values ({name})", f"plain page's step: {plain[16]:.0f} ms"
    yield Row(what, f"{ms:.0f} ms", beside, "no slower", ms <= plain[16])
    for what, (name, ms) in (
        ("new input to first picture, 256 values", first_256),
        ("new input to the whole lesson, 16 values", all_16),
        ("new input to the whole lesson, 256 values", all_256),
    ):
        yield Row(f"{what} ({name})", f"{ms:.0f} ms", "", "2 s", ms <= 2000)
    decks = [helpers.deck("sparse-table", helpers.made("sparse-table", n)) for n in (64, 128, 256)]
    each = [len(wire.packed(deck)) / len(deck.steps) for deck in decks]
    yield Row(
        "bytes sent for each step of sparse-table, 64 / 128 / 256 values",
        " / ".join(f"{size:.0f}" for size in each),
        "",
        "does not double when n does",
        each[2] < 2 * each[0],
    )
