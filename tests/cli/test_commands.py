import io
import json
import socket
import subprocess
import sys

import pytest

from rmqviz.cli import main
from rmqviz.lessons.catalog import LESSONS


@pytest.fixture
def run(capsys):
    def command(*words):
        status = main(words)
        return (status, *capsys.readouterr())

    return command


def test_lessons(run):
    assert [line.split()[0] for line in run("lessons")[1].splitlines()] == list(LESSONS)


def test_solve_follows_the_notation_and_says_how_it_read(run):
    words = ("solve", "sparse-table", "--data", "-5,-2,-2.0,0.250", "--query", "1", "4", "--query", "4", "5")
    assert run(*words, "--base", "1", "--half-open", "--max") == (
        0,
        "2\t-2\n4\t0.25\n",
        "Read 4 values, a plain list.\n",
    )


def test_updates_keep_their_place_among_the_queries(run):
    words = ("--query", "0", "2", "--update", "2", "-inf", "--query", "0", "2")
    assert run("solve", "segment-tree", "--data", "5 2 7", *words)[1] == "1\t2\n2\t-inf\n"


def test_a_file_may_follow_the_options_or_come_from_standard_input(run, tmp_path, monkeypatch):
    (tmp_path / "tree.txt").write_text("r: 'a; b' -c", encoding="utf-16")
    assert run("solve", "euler-tour", "--query", "a; b", "-c", str(tmp_path / "tree.txt"))[1] == "r\n"
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"3 1 2")))
    assert json.loads(run("tables", "cartesian-tree", "-")[1]) == {"parent": [1, None, 1]}


@pytest.mark.parametrize("name", LESSONS)
def test_every_lesson_has_an_example(run, name):
    assert len(run("solve", name)[1].splitlines()) >= 2
    assert json.loads(run("tables", name)[1])


def test_tables_use_the_formula_for_the_block_size(run):
    assert json.loads(run("tables", "plus-minus-one")[1])["block_size"] == 2


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (("solve", "nope"), "nope"),
        (("solve", "sparse-table", "no-such-file"), "no-such-file"),
        (("solve", "sparse-table", "--data", "1 x"), "“x”"),
        (("solve", "fischer-heun", "--block-size", "0"), "block size"),
        (("solve", "euler-tour", "--root", "zebra"), "zebra"),
        (("export", "sparse-table", "-o", "deck.doc"), ".pptx"),
        (("--port", "99999"), "65535"),
    ],
)
def test_bad_input_gives_status_2(run, words, cause):
    status, out, err = run(*words)
    assert (status, out) == (2, "") and cause in err


def test_a_port_in_use_is_named(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        status, _, err = run("--no-browser", "--port", port)
    assert status == 2 and port in err


def test_solving_imports_nothing_heavy():
    program = "import sys, rmqviz.cli; rmqviz.cli.main(['solve', 'linear-rmq']); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert "numpy" in loaded and not {"streamlit", "pygraphviz", "typst", "fontTools", "plotly"} & set(loaded)
