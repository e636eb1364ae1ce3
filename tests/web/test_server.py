"""Where the app listens, and under what address."""

import tomllib

import pytest

from rmqviz.cli.arguments import parse
from rmqviz.errors import InputError
from rmqviz.web.server import APP, settings


def test_a_plain_start_is_for_this_machine_only():
    given = parse([])
    assert settings(given.host, 8501, given.url)[1]["server.address"] == "127.0.0.1"
    assert tomllib.loads((APP / ".streamlit" / "config.toml").read_text("utf-8"))["server"]["address"] == "127.0.0.1"


@pytest.mark.parametrize(
    ("host", "url", "variable", "address", "base", "name"),
    [
        ("0.0.0.0", None, "", "http://localhost:8501", "", "localhost"),
        ("::1", None, "/course/rmq", "http://[::1]:8501/course/rmq/", "course/rmq", "[::1]"),
        (
            "127.0.0.1",
            "https://cs.example.edu:8443/a/b/",
            "c",
            "https://cs.example.edu:8443/a/b/",
            "a/b",
            "cs.example.edu",
        ),
    ],
)
def test_the_address_and_its_path(monkeypatch, host, url, variable, address, base, name):
    monkeypatch.setenv("STREAMLIT_SERVER_BASE_URL_PATH", variable)
    shown, options = settings(host, 8501, url)
    assert (shown, options["server.address"]) == (address, host)
    assert (options["server.baseUrlPath"], options["browser.serverAddress"]) == (base, name)


@pytest.mark.parametrize("url", ["", "cs.example.edu/rmq", "ftp://a", "http://[", "https://a/?b=1"])
def test_a_bad_url_is_refused(url):
    with pytest.raises(InputError, match="--url"):
        settings("127.0.0.1", 8501, url)
