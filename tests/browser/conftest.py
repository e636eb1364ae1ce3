from functools import cache

import pytest
from playwright.sync_api import expect

from rmqviz.export.options import Options
from rmqviz.export.slides import Job, Reel
from rmqviz.export.webpage import page as player_page
from tests.browser import harness
from tests.conftest import require

expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def browser():
    require(harness.find_chromium(), "no Chromium on PATH; set CHROMIUM to a browser's path")
    with harness.chromium() as launched:
        yield launched


@pytest.fixture(scope="session")
def app(browser, tmp_path_factory):
    with harness.server(folder=tmp_path_factory.mktemp("elsewhere")) as (url, _):
        yield url


@pytest.fixture(scope="session")
def contexts(browser):
    """Tests with the same options share a context, whose cache halves the time that Streamlit takes to load."""
    return cache(lambda **options: browser.new_context(**options))


@pytest.fixture
def new_page(browser, contexts):
    """Opens pages that fail the test on any console error, and on any request off this machine.

    Each is another visitor's: it finds no cookies, and nothing stored.
    """
    pages, faults = [], []

    def open_page(width=1366, height=768, quiet=True, reduced_motion=None, **options):
        shared = contexts(**options)
        page = browser.new_page(**options) if shared.pages else shared.new_page()
        pages.append(page)
        page.set_viewport_size({"width": width, "height": height})
        page.emulate_media(reduced_motion=reduced_motion)
        local = ("http://127.0.0.1:", f"http://{harness.PUBLIC_NAME}:", "data:", "blob:", "file:")
        page.on("request", lambda request: request.url.startswith(local) or faults.append(request.url))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda message: quiet and message.type == "error" and faults.append(message.text))
        return page

    yield open_page
    seen = list(faults)
    for page in pages:
        if not page.is_closed():
            page.context.clear_cookies()
            page.evaluate("() => { try { localStorage.clear() } catch {} }")
            page.close()
    assert not seen


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture
def play(tmp_path):
    """Opens a deck, or a list of them, as an exported HTML file."""

    def open_deck(page, decks, fragment="", **options):
        reels = [Reel(deck, list(range(len(deck.steps)))) for deck in (decks if isinstance(decks, list) else [decks])]
        file = tmp_path / f"deck{len(list(tmp_path.iterdir()))}.html"
        file.write_text(player_page(Job(reels, Options(**options), (reels[0].deck.title, "", ""))), encoding="utf-8")
        page.goto(file.as_uri() + fragment)
        page.wait_for_selector("[data-step]")
        page.evaluate("document.fonts.ready")

    return open_deck
