"""The files that are written are sound, and a failure harms nothing."""

import os
import re
import signal
import subprocess
import sys
import time
import zipfile
from pathlib import Path

import pytest
from pptx import Presentation

import rmqviz
from rmqviz.cli import commands, main
from tests.export.test_formats import svg_texts
from tests.helpers import made

RMQVIZ = [sys.executable, "-m", "rmqviz"]
posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and file modes")


def test_a_powerpoint_deck_is_whole_and_a_new_slide_can_be_read(tmp_path):
    path = rmqviz.lesson("sqrt-rmq").save(tmp_path / "a.pptx", theme="dark")
    with zipfile.ZipFile(path) as archive:
        deck, links, master, theme = (
            archive.read(f"ppt/{name}").decode()
            for name in (
                "presentation.xml",
                "_rels/presentation.xml.rels",
                "slideMasters/slideMaster1.xml",
                "theme/theme1.xml",
            )
        )
    notes = re.search(r'</p:sldMasterIdLst>\s*<p:notesMasterIdLst[^>]*><p:notesMasterId r:id="(\w+)"', deck)
    assert re.search(rf'Id="{notes[1]}"[^>]*notesMaster', links) and "4x3" not in deck
    assert 'bg1="dk1"' in master and 'tx1="lt1"' in master
    assert re.search(r'<a:dk1><a:srgbClr[^>]*val="11151D".*<a:lt1><a:srgbClr[^>]*val="F0F3F8"', theme)
    titles = [slide.shapes.title.text for slide in Presentation(path).slides]
    assert len(set(titles)) == len(titles)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:No font")
@pytest.mark.parametrize("label", ["עץ חיים", "شجرة الحياة"])
def test_words_from_right_to_left_stay_in_one_run(tmp_path, label):
    source = rmqviz.lesson("euler-tour", {label: ["a"]}).save(tmp_path / "a.svg", step=2).read_text("utf-8")
    assert label in svg_texts(source) and f">{label.split()[0]}<" not in source


def test_dot_keeps_colons_backslashes_and_angle_brackets(tmp_path):
    lesson = rmqviz.lesson("euler-tour", {"a:b": ["<c>", "d\\", 'e\\"'], "<c>": ["node", "-1"]})
    assert rmqviz.lesson("euler-tour", lesson.save(tmp_path / "a.dot")).tables() == lesson.tables()


def test_a_notebook_without_the_player_still_shows_something():
    lesson = rmqviz.lesson("sparse-table", [5, 2, 7])
    left = re.sub(r"<iframe.*</iframe>|<style>.*?</style>", "", lesson._repr_html_(), flags=re.DOTALL)
    assert "data:image/png;base64,iVBOR" in left and "Sparse table, on 3 values" in left and "display" not in left


@posix
def test_a_file_keeps_its_mode_and_one_that_is_read_only_is_left(tmp_path):
    (path := tmp_path / "a.svg").write_text("old")
    path.chmod(0o640)
    rmqviz.lesson("sparse-table").save(path)
    assert path.stat().st_mode & 0o777 == 0o640 and path.read_text("utf-8") != "old"
    path.write_text("old")
    path.chmod(0o444)
    for target, message in ((path, "read-only"), (path / "b.svg", "Not a directory")):
        with pytest.raises(rmqviz.InputError, match=message):
            rmqviz.lesson("sparse-table").save(target)
    assert list(tmp_path.iterdir()) == [path] and path.read_text() == "old"


@pytest.mark.slow
@posix
@pytest.mark.parametrize("name", ["SIGINT", "SIGHUP", "SIGTERM"])
def test_a_signal_stops_a_long_pdf_and_leaves_nothing(tmp_path, name):
    number = getattr(signal, name)
    words = ["export", "sparse-table", "--data", made("sparse-table", 256), "-o", str(tmp_path / "a.pdf")]
    with subprocess.Popen(
        [*RMQVIZ, *words], stderr=subprocess.PIPE, preexec_fn=lambda: signal.signal(number, signal.SIG_DFL)
    ) as run:
        while not list(tmp_path.iterdir()) and run.poll() is None:
            time.sleep(0.05)
        run.send_signal(number)
        assert b"Traceback" not in run.communicate()[1]
    assert run.returncode == 130 and not list(tmp_path.iterdir())


@posix
@pytest.mark.parametrize("place", ["exec('stop()')", "type('Short', (), {'__del__': stop})()"])
def test_a_signal_stops_an_export_wherever_it_lands(tmp_path, place):
    program = f"""
import signal, sys
from rmqviz.cli import main
def stop(*_): signal.raise_signal(signal.SIGTERM)
def before_the_draft_is_kept(event, _):
    if event == "os.rename": {place}
sys.dont_write_bytecode = True
sys.addaudithook(before_the_draft_is_kept)
sys.exit(main(["export", "sparse-table", "-o", "a.html"]))
"""
    run = subprocess.run([sys.executable, "-c", program], cwd=tmp_path, capture_output=True)
    assert (run.returncode, list(tmp_path.iterdir())) == (130, []) and b"Traceback" not in run.stderr


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_disk_is_named():
    with open("/dev/full", "w") as full:
        done = subprocess.run([*RMQVIZ, "solve", "sparse-table"], stdout=full, stderr=subprocess.PIPE, text=True)
    assert done.returncode == 1 and done.stderr.endswith("No space left on device.\n")


def test_running_out_of_memory_is_named(monkeypatch, capsys):
    monkeypatch.setattr(commands.pipeline, "tables", lambda *_: bytes(2**62))
    assert main(["tables", "sparse-table"]) == 1 and "out of memory" in capsys.readouterr().err
