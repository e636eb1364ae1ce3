"""The player in the real app, in Chromium, beside a plain Streamlit page."""

import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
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
_SIZES, _REPEATS, _PAUSE_MS = (16, 64, 256), 11, 250
_PLAIN = [
    sys.executable,
    "-m",
    "streamlit",
    "run",
    str(PEERS / "plain_page.py"),
    "--server.headless=true",
    "--server.port",
]


def open_page(browser: Browser, url: str, ready: str) -> Page:
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.add_init_script(_TIMERS)
    page.goto(url)
    page.wait_for_selector(ready)
    page.wait_for_timeout(1000)
    return page


def _enter(page: Page, name: str, n: int, seed: int) -> list[float]:
    """The time to the first picture, and to the whole lesson."""
    page.locator("textarea").fill(generate.text(LESSONS[name].takes, n, "random", Random(seed)))
    page.wait_for_timeout(_PAUSE_MS)
    took: list[float] = page.evaluate("timers.newInput()")
    page.wait_for_timeout(_PAUSE_MS)
    return took


def _plain_step(page: Page) -> float:
    took: float = page.evaluate("timers.plainStep()")
    page.wait_for_timeout(_PAUSE_MS)
    return took


@dataclass
class _Times:
    """One lesson's, by the size of the input. `plain` are the plain page's steps that were taken in turn with them."""

    name: str
    plain: dict[int, list[float]] = field(default_factory=lambda: {n: [] for n in _SIZES})
    entered: dict[int, list[list[float]]] = field(default_factory=lambda: {n: [] for n in _SIZES})
    steps: dict[int, list[float]] = field(default_factory=dict)
    jumps: list[float] = field(default_factory=list)
    sent: int = 0

    def take(self, page: Page, plain: dict[int, Page]) -> None:
        for seed in range(_REPEATS):
            self.plain[16].append(_plain_step(plain[16]))
            self.entered[16].append(_enter(page, self.name, 16, seed))
        for n in _SIZES[1:]:
            self.entered[n].append(_enter(page, self.name, n, 1))
            self.plain[n] += [_plain_step(plain[n]) for _ in range(3)]
            before = page.evaluate("timers.sent")
            self.steps[n] = page.evaluate("timers.steps({jumps: false, count: 200})")
            self.sent += page.evaluate("timers.sent") - before
            self.plain[n] += [_plain_step(plain[n]) for _ in range(3)]
        self.jumps = page.evaluate("timers.steps({jumps: true, count: 40})")

    def arrival(self, n: int, whole: bool = False) -> float:
        return median(times[whole] for times in self.entered[n])


def _measure() -> list[_Times]:
    lessons = [_Times(name) for name in LESSONS]
    with (
        harness.chromium() as browser,
        harness.server(_PLAIN, PEERS.parents[1]) as (plain_url, _),
        harness.server() as (url, _),
    ):
        plain = {n: open_page(browser, f"{plain_url}/?n={n}", ".stGraphVizChart svg") for n in _SIZES}
        for times in lessons:
            with open_page(browser, f"{url}/{times.name}?part=walk", "[data-step]") as page:
                times.take(page, plain)
    return lessons


def _step_row(what: str, steps: list[float], plain: list[float]) -> Row:
    ms, beside = percentile(steps), median(plain)
    ours = f"{ms:.1f} ms, {beside / ms:.0f} times faster"
    return Row(what, ours, f"plain page: {beside:.0f} ms", "16 ms, 25 times", ms <= 16 and beside / ms >= 25)


def _steps(lessons: list[_Times], n: int) -> Iterator[Row]:
    """The worst lesson is the one that comes nearest to either target, or is furthest past it."""
    steps, plain = [ms for it in lessons for ms in it.steps[n]], [ms for it in lessons for ms in it.plain[n]]
    yield _step_row(f"a step at {n} values, all lessons", steps, plain)
    worst = max(lessons, key=lambda it: percentile(it.steps[n]) / min(16, median(it.plain[n]) / 25))
    yield _step_row(f"a step at {n} values, worst lesson ({worst.name})", worst.steps[n], worst.plain[n])


def _arrival_row(lessons: list[_Times], n: int, whole: bool) -> Row:
    worst = max(lessons, key=lambda it: it.arrival(n, whole))
    what = f"new input to {'the whole lesson' if whole else 'first picture'}, {n} values ({worst.name})"
    ms, beside = worst.arrival(n, whole), median(worst.plain[n])
    if n == 16 and not whole:
        return Row(what, f"{ms:.0f} ms", f"plain page's step: {beside:.0f} ms", "no slower", ms <= beside)
    return Row(what, f"{ms:.0f} ms", "", "2 s", ms <= 2000)


def run() -> Iterator[Row]:
    if not harness.find_chromium():
        raise Skipped("Chromium is not installed")
    lessons = _measure()
    for n in _SIZES[1:]:
        yield from _steps(lessons, n)
    sent = sum(it.sent for it in lessons)
    yield Row("messages to the server while stepping", str(sent), "", "none", not sent)
    ms, name = max((percentile(it.jumps), it.name) for it in lessons)
    yield Row(f"a jump at 256 values, slowest lesson ({name})", f"{ms:.1f} ms", "", "50 ms", ms <= 50)
    yield from (_arrival_row(lessons, n, whole) for whole in (False, True) for n in (16, 256))
    decks = [helpers.deck("sparse-table", helpers.made("sparse-table", n)) for n in (64, 128, 256)]
    each = [len(wire.packed(deck)) / len(deck.steps) for deck in decks]
    yield Row(
        "bytes sent for each step of sparse-table, 64 / 128 / 256 values",
        " / ".join(f"{size:.0f}" for size in each),
        "",
        "does not double when n does",
        each[2] < 2 * each[0],
    )
