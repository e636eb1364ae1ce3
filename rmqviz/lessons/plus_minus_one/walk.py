"""The walk-through: when neighbours differ by 1, blocks have so few shapes that they can share their tables."""

from rmqviz.lessons.chapters import block_chapters
from rmqviz.lessons.chapters.block_costs import Costs
from rmqviz.lessons.chapters.block_queries import tell_queries
from rmqviz.model.problem import Problem
from rmqviz.scene.deck import BOTTOM_RIGHT
from rmqviz.scene.metrics import first_that_fits
from rmqviz.scene.shapes import Box, Hot, Picture, Text
from rmqviz.structures.plus_minus_one import PlusMinusOne, half_log
from rmqviz.teaching.script import Script
from rmqviz.views import rows
from rmqviz.views.axis import Window
from rmqviz.views.blocks import BELOW, FIRST_ROW, MINIMA_ROW, ROW, SECOND_ROW, SKETCH, BlockView
from rmqviz.views.series import Series, brief
from rmqviz.wording import count, power


def _signed(number: int) -> str:
    return str(number).replace("-", "−")


class MaskView(BlockView):
    """Blocks with their heights plotted, their normalized values and their bits."""

    def __init__(self, rmq: PlusMinusOne, series: Series) -> None:
        sign = -1 if series.say.maximum else 1

        def sketch(picture: Picture, window: Window) -> None:
            rows.plot(picture, window, SKETCH.y, SKETCH.h, lambda i: sign * int(rmq.keys[i]), rmq.b)
            rows.name(picture, "sketch", window, SKETCH.y + SKETCH.h / 2, "shape", 18)

        def normalized(i: int) -> rows.Content:
            start, text = i - i % rmq.b, _signed(int(rmq.normalized[i]))
            return text, Hot(f"{series.cell(i)} − {series.cell(start)} = {text}", series.name, -1, i, i)

        super().__init__(rmq, series, "mask", sketch)
        self.normalized = rmq.normalized
        self._normal = rows.Row("normal", normalized, rows.text_size("−8", self.axis.pitch, ROW), rmq.n)

    def worked(self, block: int, normalized: int, masked: int) -> Picture:
        """The focus is on `block`. The first few blocks are `normalized`, and the first few are `masked`."""
        picture, b = self.framed(*self.rmq.bounds(block), ahead=True), self.rmq.b
        window = self.window
        self._normal.draw(picture, window, FIRST_ROW, ROW, normalized * b)
        rows.name(picture, "normal", window, FIRST_ROW + ROW / 2, "− first", 18)
        if masked and b > 1:
            rows.name(picture, "bits", window, SECOND_ROW + ROW / 2, "mask", 18)
        for i in window.within(0, masked * b - 1):
            if i % b and i - 1 in window.centre:
                bit = self.rmq.pattern(i // b)[i % b - 1]
                picture[f"bit:{i}"] = Box(window.left(i) - 15, SECOND_ROW + 2, 30, 30, "node", bit, 20, radius=15)
        last = len(self.rmq.kinds) - 1
        if (lacks := -self.rmq.n % b) and masked > last and last in (groups := window.groups()):
            (x, w), bits = groups[last], self.rmq.pattern(last)[-lacks:]
            text = first_that_fits((f"padding {bits}", f"+{bits}"), w, 16, False)
            picture["padding"] = Text(x + w / 2, MINIMA_ROW + ROW / 2, text, 16)
        return picture


def build(script: Script, view: MaskView, opening: str, costs: Costs | None = None) -> None:
    """Every chapter of the build."""
    rmq, series, say = view.rmq, view.series, view.series.say
    blocks = len(rmq.kinds)
    describe = {"normal": "  subtract its first value", "mask": "  mask = its steps: up 1, down 0"}
    script.code(block_chapters.build_code(view, describe), BOTTOM_RIGHT)
    block_chapters.cut(script, view, opening, "½", half_log(rmq.n))

    script.chapter("Normalize the blocks")
    for block in script.sample(range(blocks)):
        first, last = rmq.bounds(block)
        picture = view.worked(block, block + 1, 0)
        view.outline(picture, block)
        picture.light(series.key(first), "first")
        for i in range(first, last + 1):
            picture.light(f"normal:{i}", "active")
        shape = "   ".join(_signed(int(step)) for step in view.normalized[first : last + 1])
        block_chapters.notes(
            picture,
            f"Block {say.at(block)} starts at {brief(series.text(first))}.",
            f"Seen from there, it is:   {shape}",
        )
        caption = (
            f"Subtract the first value of block {say.at(block)}, {series.fact(first)}, from each of its values.\n"
            + (
                "It is 0 already, so this block stays as it is. Every block is to start at 0."
                if series.plain(first) == "0"
                else (
                    f"The whole block moves together, so its {say.best} stays in the same place. "
                    "Only its shape is left."
                )
            )
        )
        script.step(picture, caption, "normal", f"Blocks: {block + 1:,} of {blocks:,}")

    script.chapter("Write the bitmasks")
    for block in script.sample(range(blocks)):
        _mask(script, view, block)

    def why_same(block: int, owner: int) -> str:
        (first, last), start = rmq.bounds(block), rmq.bounds(owner)[0]
        rise = (int(rmq.keys[first]) - int(rmq.keys[start])) * (-1 if say.maximum else 1)
        moved = f"{'raised' if rise > 0 else 'lowered'} by {abs(rise):,}" if rise else "over again"
        padded = ", once padded," if last - first + 1 < rmq.b else ""
        return (
            f"Block {say.at(block)}{padded} is block {say.at(owner)} {moved}. "
            f"Only the ups and downs decide where a {say.best} is."
        )

    bound = (
        f"With b = {rmq.b} only {power(rmq.b - 1)} = {count(2 ** (rmq.b - 1), 'mask')} can exist, "
        "however long the array. "
        "With b = ½ log₂ n that is under √n."
    )
    block_chapters.share(script, view, lambda block: view.worked(block, blocks, blocks), why_same, bound)
    block_chapters.summarize(script, view, costs)


def _mask(script: Script, view: MaskView, block: int) -> None:
    rmq, say = view.rmq, view.series.say
    (first, last), mask, blocks = rmq.bounds(block), rmq.pattern(block), len(rmq.kinds)
    real, pad = last - first, "down" if say.maximum else "up"
    if mask and block and script.asks("mask"):
        picture = view.worked(block, blocks, block)
        view.outline(picture, block)
        flipped = mask.translate(str.maketrans("01", "10"))
        slips = {
            flipped: "That has up and down exchanged. A step up is 1.",
            mask[::-1]: "That is read from the right. The first step is the leftmost bit.",
            mask[:real] + flipped[real:]: f"Pad a short block with steps that cannot win, which here is {pad}.",
        }
        choices = sorted({mask, *slips, mask[:-1] + flipped[-1], flipped[0] + mask[1:]})
        hint = "Follow the block's line from the left: write 1 for each step up, and 0 for each step down."
        script.ask(
            "mask",
            (block,),
            picture,
            f"What is the mask of block {say.at(block)}?",
            [mask],
            hint,
            choices=choices,
            slips=slips,
        )
    picture = view.worked(block, blocks, block + 1)
    view.outline(picture, block)
    for i in range(first + 1, last + 1):
        picture.light(f"bit:{i}", "active")
        picture.light(f"slope:{i}", "active")
    moves = ", ".join("up" if bit == "1" else "down" for bit in mask[:real])
    if not mask:
        caption = "A block of one value has no steps, so its mask is empty.\nAll such blocks are alike."
    elif real < len(mask):
        caption = (
            f"Block {say.at(block)} is short: "
            f"it {f'goes {moves}' if real else 'has one value'}, and lacks {count(len(mask) - real, 'step')}.\n"
            f"Pad it with steps {pad}, which can never hold the {say.best}. Its mask is {mask}."
        )
    else:
        caption = (
            f"Block {say.at(block)} goes {moves}. With 1 for up and 0 for down, its mask is {mask}.\n"
            f"Every step is +1 or −1, so {count(len(mask), 'bit')} can give the whole shape."
        )
    if mask:
        _spell_out(picture, mask, real)
    script.step(picture, caption, "mask", f"Blocks: {block + 1:,} of {blocks:,}", kind=str(real < len(mask)))


def _spell_out(picture: Picture, mask: str, real: int) -> None:
    """Each step over its bit. Those after the first `real` ones are padding."""
    left, y, pitch = BELOW.x + 176, BELOW.y + 64, 80
    picture["spelt.steps"] = Text(left - 14, y, "Steps", 24, align="end")
    picture["spelt.mask"] = Text(left - 14, y + 52, "Mask", 24, align="end")
    for i, bit in enumerate(mask):
        x = left + pitch * (i + 0.5)
        picture[f"spelt.step:{i}"] = Text(x, y, "up" if bit == "1" else "down", 24, "ink" if i < real else "note")
        picture[f"spelt.bit:{i}"] = Box(x - 24, y + 28, 48, 48, "active" if i < real else "empty", bit, 28, radius=24)
        if i >= real:
            picture[f"spelt.padding:{i}"] = Text(x, y + 94, "padding", 18)
    picture["spelt.number"] = Text(left + pitch * len(mask) + 8, y + 52, f"= {int(mask, 2)}", 24, align="start")


def teach(script: Script, problem: Problem, rmq: PlusMinusOne) -> None:
    view = MaskView(rmq, Series.of(problem))
    opening = (
        "In this array neighbours differ by exactly 1, like the levels of an Euler tour.\n"
        "A sparse table would cost n log n. With so few possible shapes, we can get that down to n."
    )
    build(script, view, opening)
    tell_queries(script, view)
