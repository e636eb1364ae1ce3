"""Making a deck of about 100 slides, as a whole process."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from random import Random

import rmqviz
from benchmarks.measure import PEERS, RMQVIZ, Row, whole
from rmqviz.inputs import generate
from rmqviz.lessons.catalog import LESSONS


def _manim_seconds(slides: int, folder: Path) -> float | None:
    """Manim needs system libraries, so it may live in an environment of its own, named by MANIM_PYTHON."""
    python = os.environ.get("MANIM_PYTHON", sys.executable)
    if subprocess.run([python, "-c", "import manim, manim_slides"], capture_output=True, check=False).returncode:
        return None
    os.environ["SLIDES"] = str(slides)
    render = whole(python, "-m", "manim", "render", "-qm", PEERS / "manim_deck.py", "Table", folder=folder)
    return render.seconds + whole(python, "-m", "manim_slides", "convert", "Table", "deck.pdf", folder=folder).seconds


def run() -> Iterator[Row]:
    data = generate.text("array", 27, "random", Random(1))
    slides = len(rmqviz.lesson("sparse-table", data)) + 1
    with tempfile.TemporaryDirectory() as name:
        folder, per_slide = Path(name), {}
        for ending, limit in (("pdf", 25), ("pptx", 60)):
            command = (*RMQVIZ, "export", "sparse-table", "--data", data, "-o", f"{folder}/ours.{ending}")
            usage = sorted(whole(*command) for _ in range(3))[1]
            per_slide[ending] = each = 1000 * usage.seconds / slides
            ours, holds = f"{each:.1f} ms a slide, {usage.megabytes:.0f} MB", each <= limit and usage.megabytes < 500
            yield Row(f"{ending.upper()} of {slides} slides", ours, "", f"{limit} ms, 500 MB", holds)
        manim = _manim_seconds(slides, folder)
        ratio = 1000 * manim / slides / per_slide["pdf"] if manim else None
        beside = f"Manim: {1000 * manim / slides:.0f} ms a slide" if manim else "Manim is not installed"
        yield Row(
            "that PDF", f"{ratio:.0f} times faster" if ratio else "", beside, "30 times", ratio >= 30 if ratio else None
        )
        sizes = {}
        for lesson in LESSONS.values():
            made = rmqviz.lesson(lesson.name, generate.text(lesson.takes, 16, "random", Random(1)))
            sizes[lesson.name] = made.save(folder / "a.html").stat().st_size / 1000
        largest = max(sizes, key=sizes.__getitem__)
        yield Row(
            f"HTML at 16 values, largest ({largest})", f"{sizes[largest]:.0f} KB", "", "500 KB", sizes[largest] < 500
        )
