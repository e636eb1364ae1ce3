"""What surrounds a step's picture: title, heading, strip, pseudocode, counters and caption."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby

from rmqviz.scene.deck import Deck, Panel, Question
from rmqviz.scene.metrics import fit, printable, shorten, width
from rmqviz.scene.shapes import BACK, BOTTOM, HEIGHT, LEFT, LINES, RIGHT, WIDTH, Box, Line, Picture, Text
from rmqviz.wording import count

PANEL_X, PANEL_WIDTH = 896, 336
RULE = 622
_LINE, _TIGHT_LINE, _PAD, _INDENT = 26, 22, 7, 9
_HEADER, _HEADING, _COUNTERS = 46, 38, 66
_PARTS = {"title": "title", "caption": "caption", "code": "side", "lit": "side", "count": "side"}


@lru_cache(maxsize=4096)
def part_of(key: str) -> str:
    """The "title", the "caption", the "side" panel of pseudocode and counters, or else the "picture"."""
    return _PARTS.get(re.split("[.:]", key, maxsplit=1)[0], "picture")


def asking(frame: Picture, prompt: str) -> Picture:
    """A step's frame with a question for its caption, and nothing that would give the answer away."""
    kept = Picture(
        {key: shape for key, shape in frame.items() if not key.startswith(("caption:", "lit", "count", "title.count"))}
    )
    heading = kept["title.heading"]
    assert isinstance(heading, Text)
    kept["title.heading"] = heading._replace(text="Your turn")
    kept["caption:0"] = Text(LEFT, RULE + 30, *fit(prompt, RIGHT - LEFT, 24), "ink", "start", True)
    return kept


def choices(question: Question) -> Picture:
    """Under a question on a slide: its choices, or else what to do."""
    words = [f"({letter})  {choice}" for letter, choice in zip("abcdefgh", question.choices, strict=False)]
    is_pointed = bool(question.options) and ("Pick" not in question.prompt or bool(words))
    if is_pointed:
        words.insert(0, "Point at it in the picture" + ", or:" * bool(words))
    size = fit("".join(words), RIGHT - LEFT - 50 * len(words), 22, False)[1]
    picture, x = Picture(), LEFT
    for i, word in enumerate(words):
        w, role = round(width(word, size)) + 32, "note" if is_pointed and not i else "node"
        picture[f"caption.choice:{i}"] = Box(x - 16 * (role == "note"), RULE + 50, w, 36, role, word, size, 18)
        x += w + 14
    return picture


def title_page(title: str, subtitle: str, remark: str) -> Picture:
    x, room = LEFT + 64, RIGHT - LEFT - 128
    picture = Picture(
        title=Text(x, 300, *fit(title, room, 72), "ink", "start", True),
        subtitle=Text(x, 418, *fit(subtitle, room, 30, False), "ink", "start"),
        input=Text(x, 468, *fit(remark, room, 24, False), "note", "start"),
    )
    for i, role in enumerate(("first", "second", "answer")):
        picture[f"rule:{i}"] = Box(x + 76 * i, 360, 66, 14, role)
    return picture


def slide_number(number: int) -> Picture:
    return Picture({"title.number": Text(WIDTH - 10, HEIGHT - 16, str(number), 16, align="end")})


def frames(deck: Deck) -> Iterator[Picture]:
    """One frame for each step."""
    for _, run in groupby(deck.steps, lambda step: (step.chapter, step.heading)):
        steps = list(run)
        for number, step in enumerate(steps, 1):
            frame = Picture(_header(deck.title, deck.stages if step.stage >= 0 else (), step.stage))
            place = f"  ·  {number} of {len(steps)}" if len(steps) > 1 else ""
            room = (PANEL_WIDTH if deck.stages else 760) - width(place, 20)
            heading, size = fit(step.heading, room, 20, False)
            frame["title.heading"] = Text(RIGHT, _HEADING, heading + place, size, "note", "end")
            frame.update(_code(step.panel, step.lit))
            if step.skipped > 1:
                frame["title.skipped"] = Text(
                    LEFT, _COUNTERS + 8, f"… {count(step.skipped, 'step')} later", 16, align="start"
                )
            if step.counters:
                counters = fit("  ·  ".join(step.counters), 760, 18, False)
                frame["count" if step.panel.lines else "title.count"] = Text(RIGHT, _COUNTERS, *counters, align="end")
            frame.update(_caption(step.caption))
            yield frame


@lru_cache(maxsize=64)
def _header(title: str, stages: tuple[str, ...], stage: int) -> Picture:
    header = Picture(title=Text(LEFT, _HEADER, *fit(title, 330 if stages else 520, 32), "ink", "start", True))
    header["caption.rule"] = Line((LEFT, RULE, RIGHT, RULE), "frame")
    widths = [round(width(name, 17, True)) + 20 for name in stages]
    x = PANEL_X - 16 - sum(widths) - 24 * (len(stages) - 1)
    for i, (name, w) in enumerate(zip(stages, widths, strict=True)):
        header[f"title.stage:{i}"] = Box(
            x, _HEADING - 16, w, 30, "active" if i == stage else "muted", name, 17, radius=15
        )
        if i:
            header[f"title.arrow:{i}"] = Text(x - 12, _HEADING - 1, "→", 16)
        x += w + 24
    return header


@lru_cache(maxsize=512)
def _code(panel: Panel, lit: tuple[int, ...]) -> Picture:
    """At the top of its room, or at the foot of the stage. A short room has the lines round the lit ones."""
    (x, y, w, h, _), total = panel.room, len(panel.lines)
    if not total:
        return Picture()
    pitch = max(_TIGHT_LINE, min(_LINE, int((h - 2 * _PAD) / total)))
    shown = max(1, min(total, int((h - 2 * _PAD) / pitch)))
    first = max(0, min(total - shown, min(lit, default=0), max(lit, default=0) + 1 - shown))
    height = pitch * shown + 2 * _PAD
    y += h - height if y + h >= BOTTOM else 0
    code = Picture(code=Box(x, y, w, height, "band", layer=BACK))
    lines = [(14 + _INDENT * (len(line) - len(line.lstrip())), line.strip()) for line in panel.lines]
    size = min(fit(line, w - 10 - indent, min(20, pitch - 4), False)[1] for indent, line in lines)
    tops = {i: y + _PAD + pitch * (i - first) for i in range(first, first + shown)}
    for i, top in tops.items():
        code[f"code:{i}"] = Text(x + lines[i][0], top + pitch / 2, lines[i][1], size, "ink", "start")
    for number, top in enumerate(tops[i] for i in lit if i in tops):
        code[f"lit:{number}"] = Box(x + 5, top, w - 10, pitch, "glow", radius=4, layer=LINES)
        code[f"lit.bar:{number}"] = Box(x + 5, top, 4, pitch, "edge", radius=0)
    return code


def _caption(caption: str) -> Picture:
    """Two lines, broken where the lesson broke them if they fit that way."""
    room = RIGHT - LEFT - 8
    lines = [printable(line) for line in caption.split("\n")]
    size = min(24, int(room / max(width(line, 1) for line in lines)))
    if size < 22:
        words = " ".join(lines).split(" ")
        cuts = ([" ".join(words[:i]), " ".join(words[i:])] for i in range(1, len(words)))
        lines = min(cuts, key=lambda cut: max(width(line, 1) for line in cut))
        size = max(16, min(24, int(room / max(width(line, 1) for line in lines))))
        lines = [shorten(line, room, size, False) for line in lines]
    return Picture(
        {f"caption:{i}": Text(LEFT, RULE + 30 + 33 * i, line, size, "ink", "start") for i, line in enumerate(lines)}
    )
