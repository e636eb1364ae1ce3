"""One slide's content: on the whole of our own slide, or fitted into a template's."""

from collections import Counter
from itertools import count
from typing import Any

from rmqviz.export.paint import Label, paint
from rmqviz.export.powerpoint import template
from rmqviz.export.powerpoint.master import EMU, blank_deck, scheme
from rmqviz.export.powerpoint.shapes import SLIDE_NUMBER, Canvas, fitted_text, paragraphs, placeholder
from rmqviz.export.slides import Job, Slide
from rmqviz.scene.frame import RULE, part_of
from rmqviz.scene.shapes import BOTTOM, HEIGHT, LEFT, RIGHT, TOP, WIDTH, Area
from rmqviz.scene.theme import THEMES

_ARIAL, _WIDE_FONT = 0.9, 0.79  # the scales at which they are as wide as the stage's font
_UNDER_THE_TITLE = Area(16, 54, WIDTH - 32, HEIGHT - 60)
_PICTURE = Area(LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP)
_CAPTION = Area(LEFT, RULE + 8, RIGHT - LEFT, 78)


def _kind(shape: Any) -> str:
    return " ".join(f'{name}="{value}"' for name in ("type", "idx") if (value := shape.element.ph.get(name)))


class Pages:
    def __init__(self, job: Job) -> None:
        self.job, self.theme, self._headings = job, job.theme, Counter[str]()
        self.is_ours = job.options.template is None
        self.deck = deck = (
            blank_deck(job.theme) if job.options.template is None else template.open_template(job.options.template)
        )
        self.layouts = template.layout_for_title(deck), template.layout_for_steps(deck)
        self._holders = [
            {kind: _kind(it) for kind, it in template.placeholders(layout).items()} for layout in self.layouts
        ]
        self.canvas = Canvas(0, 0, EMU, _ARIAL, {colour: name for name, colour in reversed(scheme(job.theme).items())})
        if not self.is_ours:
            free, stage = template.free_area(deck, self.layouts[1]), _UNDER_THE_TITLE
            scale = min(free.w / stage.w, free.h / stage.h)
            x, y = (free[i] + (free[i + 2] - stage[i + 2] * scale) / 2 - stage[i] * scale for i in (0, 1))
            self.canvas = Canvas(x, y, scale, _WIDE_FONT if template.has_a_wide_font(deck) else _ARIAL, {})
            self.theme = THEMES["dark" if template.is_dark(deck) else "light"]

    def content(self, slide: Slide) -> str:
        """In the order of reading: the title, the picture in words, the pseudocode, the caption."""
        if not slide.step and not self.is_ours:
            return self._template_s_title()
        canvas, ids = self.canvas, count(3)
        painted = {key: paint(shape, self.theme) for key, shape in slide.shapes.items()}
        labels = {key: it.label for key, it in painted.items() if it.label}
        parts = [self._title(labels["title"], labels.get("title.heading"), bool(slide.step))]
        parts += [canvas.box(next(ids), "Picture", _PICTURE, description=slide.shows)] if slide.shows else []
        caption = [label for key, label in labels.items() if key.startswith("caption:")]
        for key, it in painted.items():
            is_set_apart = key in ("title", "title.heading", "title.number") or (
                key.startswith("caption:") and len(caption) > 1
            )
            is_in_the_header = key.startswith(("title.stage", "title.arrow"))
            if (it.pen or it.label) and not is_set_apart and (self.is_ours or not is_in_the_header):
                is_read = bool(it.label) and (part_of(key) != "picture" or not slide.step) and not is_in_the_header
                parts.append(canvas.shape(next(ids), key, it, is_read))
        if len(caption) > 1:
            spacing = '<a:lnSpc><a:spcPct val="120000"/></a:lnSpc>'
            parts.append(
                canvas.box(
                    next(ids), "Caption", _CAPTION, canvas.text(list(map(canvas.run, caption)), "start", True, spacing)
                )
            )
        if number := labels.get("title.number"):
            parts.append(self._number(next(ids), number))
        return "".join(parts)

    def _title(self, title: Label, heading: Label | None, is_step: bool) -> str:
        """The heading is part of it, so that no two slides have one title."""
        canvas, holders = self.canvas, self._holders[is_step]
        kind, text = holders.get("ctrTitle") or holders["title"], heading.text if heading else ""
        self._headings[title.text + text] += 1
        text += f" ({self._headings[title.text + text]})" * (self._headings[title.text + text] > 1)
        if not self.is_ours:
            whole = ": ".join(filter(None, (title.text, " ".join(text.split()))))
            return placeholder(2, "Title", kind, fitted_text(paragraphs(whole)))
        runs = canvas.run(title) + (canvas.run(heading._replace(text=f"\t{text}")) if heading else "")
        tabs = f'<a:tabLst><a:tab pos="{(RIGHT - LEFT - 1) * EMU}" algn="r"/></a:tabLst>'
        place = canvas.place(title.x, title.y - title.size - 4 * is_step, RIGHT - title.x, 2 * title.size)
        return placeholder(2, "Title", kind, canvas.text([runs], "start", True, tabs), place)

    def _number(self, number: int, label: Label) -> str:
        if not self.is_ours and (kind := self._holders[1].get("sldNum")):
            field = SLIDE_NUMBER % ('<a:rPr lang="en-GB"/>', label.text)
            return placeholder(number, "Slide number", kind, f"<p:txBody><a:bodyPr/><a:p>{field}</a:p></p:txBody>")
        body = self.canvas.text([SLIDE_NUMBER % (self.canvas.looks(label), label.text)], "end")
        return self.canvas.box(number, "Slide number", Area(label.x - 40, label.y - 10, 40, 20), body)

    def _template_s_title(self) -> str:
        holders = self._holders[0]
        title = placeholder(
            2, "Title", holders.get("ctrTitle") or holders["title"], fitted_text(paragraphs(self.job.title))
        )
        kind, lines = holders.get("subTitle") or holders.get("body"), "\n".join(filter(None, self.job.cover[1:]))
        return title + (placeholder(3, "Subtitle", kind, fitted_text(paragraphs(lines))) if kind else "")
