import pytest
from playwright.sync_api import expect

from rmqviz.export.options import Options
from rmqviz.export.slides import Job
from rmqviz.export.webpage import page as player_page
from tests.browser import harness
from tests.conftest import require

expect.set_options(timeout=9_000)


@pytest.fixture(scope="session")
def browser():
    require(harness.find_chromium(), "no Chromium on PATH; set CHROMIUM to a browser's path")
    with harness.chromium() as launched:
        yield launched


@pytest.fixture(scope="session")
def app(browser, tmp_path_factory):
    with harness.server(folder=tmp_path_factory.mktemp("elsewhere")) as (url, _):
        yield url


@pytest.fixture
def new_page(browser):
    """Opens pages that fail the test on any console error, and on any request off this machine."""
    contexts, faults = [], []

    def open_page(width=1366, height=768, quiet=True, **options):
        contexts.append(browser.new_context(viewport={"width": width, "height": height}, **options))
        page = contexts[-1].new_page()
        local = ("http://127.0.0.1:", f"http://{harness.PUBLIC_NAME}:", "data:", "blob:", "file:")
        page.on("request", lambda request: request.url.startswith(local) or faults.append(request.url))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda message: quiet and message.type == "error" and faults.append(message.text))
        return page

    yield open_page
    seen = list(faults)
    for context in contexts:
        context.close()
    assert not seen


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture
def play(tmp_path):
    """Opens a deck as an exported HTML file."""

    def open_deck(page, deck, fragment="", **options):
        file = tmp_path / f"deck{len(list(tmp_path.iterdir()))}.html"
        file.write_text(player_page(Job.of(deck, Options(**options), list(range(len(deck.steps))))), encoding="utf-8")
        page.goto(file.as_uri() + fragment)
        page.wait_for_selector("[data-step]")
        page.evaluate("document.fonts.ready")

    return open_deck
