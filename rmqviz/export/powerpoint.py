"""A deck as PowerPoint: native shapes and text, real slide titles, and each caption in the speaker notes."""

from collections import Counter
from html import escape
from typing import BinaryIO

from pptx.oxml import parse_xml
from pptx.oxml.ns import nsdecls

from rmqviz.export.master import EMU, blank_deck, list_notes_master
from rmqviz.export.paint import Label, Painted, Pen, paint
from rmqviz.export.slides import Job, Slide
from rmqviz.scene.metrics import printable, width
from rmqviz.scene.shapes import ALIGNMENT, LEFT, RIGHT, Box, Line

_SCALE = 0.9  # at which Arial is as wide as the stage's font
_ALIGN = {"start": "l", "middle": "ctr", "end": "r"}
_TITLE_ONLY = 5


def write_pptx(job: Job, file: BinaryIO) -> None:
    deck, titles = blank_deck(job.theme), Counter[str]()
    properties = deck.core_properties
    properties.title, properties.author, properties.last_modified_by, properties.comments = job.title[:255], "", "", ""
    for slide in job.slides(with_title=True):
        page = deck.slides.add_slide(deck.slide_layouts[_TITLE_ONLY])
        tree = page.shapes._spTree
        tree.remove(page.shapes.title._element)
        tree.extend(parse_xml(f"<p:spTree {nsdecls('p', 'a')}>{''.join(_shapes(slide, job, titles))}</p:spTree>"))
        page.notes_slide.notes_text_frame.text = "\n".join(map(printable, slide.caption.split("\n")))
    list_notes_master(deck)
    deck.save(file)


def _shapes(slide: Slide, job: Job, titles: Counter[str]) -> list[str]:
    painted = {key: paint(shape, job.theme) for key, shape in slide.shapes.items()}
    title, heading = painted.pop("title").label, painted.pop("title.heading", None)
    assert title
    runs = _run(title)
    if heading and heading.label:  # it joins the title at a tab stop, so that every slide's title differs
        titles[text := heading.label.text] += 1
        runs += _run(heading.label._replace(text=f"\t{text}" + f" ({titles[text]})" * (titles[text] > 1)))
    tabs = f'<a:tabLst><a:tab pos="{(RIGHT - LEFT - 1) * EMU}" algn="r"/></a:tabLst>'
    place = _place(title.x, title.y - title.size, RIGHT - title.x, 2 * title.size)
    first = (
        '<p:sp><p:nvSpPr><p:cNvPr id="2" name="Title"/><p:cNvSpPr/><p:nvPr><p:ph type="title"/></p:nvPr></p:nvSpPr>'
        f"<p:spPr>{place}</p:spPr>{_body(runs, 'l', 'square', tabs)}</p:sp>"
    )
    return [
        first,
        *(_shape(number, key, it) for number, (key, it) in enumerate(painted.items(), 3) if it.pen or it.label),
    ]


def _shape(number: int, key: str, painted: Painted) -> str:
    shape, pen, label = painted
    body = _body(_run(label), _ALIGN[label.align]) if label else ""
    if pen and isinstance(shape, Box):
        rounding = min(50000, round(100000 * shape.radius / min(shape.w, shape.h)))
        form = f'<a:prstGeom prst="roundRect"><a:avLst><a:gd name="adj" fmla="val {rounding}"/></a:avLst></a:prstGeom>'
        looks = _place(*shape[:4]) + form + _pen(pen)
    elif pen and isinstance(shape, Line):
        looks = _path(shape) + _pen(pen)
    else:
        assert label
        w = width(label.text, label.size, label.bold) * 1.05 + 4
        x = label.x - w * ALIGNMENT[label.align]
        looks = _place(x, label.y - 0.65 * label.size, w, 1.3 * label.size) + '<a:prstGeom prst="rect"/><a:noFill/>'
    kind = "" if pen else ' txBox="1"'
    names = f'<p:nvSpPr><p:cNvPr id="{number}" name="{escape(key)}"/><p:cNvSpPr{kind}/><p:nvPr/></p:nvSpPr>'
    return f"<p:sp>{names}<p:spPr>{looks}</p:spPr>{body}</p:sp>"


def _place(x: float, y: float, w: float, h: float) -> str:
    return (
        f'<a:xfrm><a:off x="{x * EMU:.0f}" y="{y * EMU:.0f}"/><a:ext cx="{w * EMU:.0f}" cy="{h * EMU:.0f}"/></a:xfrm>'
    )


def _path(line: Line) -> str:
    xs, ys = line.points[::2], line.points[1::2]
    x, y, w, h = min(xs), min(ys), max(max(xs) - min(xs), 0.01), max(max(ys) - min(ys), 0.01)
    points = [f'<a:pt x="{(a - x) * EMU:.0f}" y="{(b - y) * EMU:.0f}"/>' for a, b in zip(xs, ys, strict=True)]
    moves = f"<a:moveTo>{points[0]}</a:moveTo>" + "".join(f"<a:lnTo>{point}</a:lnTo>" for point in points[1:])
    path = f'<a:path w="{w * EMU:.0f}" h="{h * EMU:.0f}">{moves}{"<a:close/>" * line.filled}</a:path>'
    return f"{_place(x, y, w, h)}<a:custGeom><a:pathLst>{path}</a:pathLst></a:custGeom>"


def _fill(colour: str) -> str:
    return "<a:noFill/>" if colour == "none" else f'<a:solidFill><a:srgbClr val="{colour[1:].upper()}"/></a:solidFill>'


def _pen(pen: Pen) -> str:
    dash = (
        pen.dash and f'<a:prstDash val="{"sysDot" if pen.dash[0] <= 1 else "sysDash" if pen.width > 2 else "dash"}"/>'
    )
    return f'{_fill(pen.fill)}<a:ln w="{pen.width * EMU:.0f}">{_fill(pen.stroke)}{dash or ""}<a:round/></a:ln>'


def _run(label: Label) -> str:
    return (
        f'<a:r><a:rPr lang="en-GB" sz="{label.size * _SCALE * 75:.0f}" b="{label.bold:d}">{_fill(label.colour)}'
        f"</a:rPr><a:t>{escape(label.text)}</a:t></a:r>"
    )


def _body(runs: str, align: str, wrap: str = "none", tabs: str = "") -> str:
    return (
        f'<p:txBody><a:bodyPr wrap="{wrap}" lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"><a:noAutofit/></a:bodyPr>'
        f'<a:p><a:pPr algn="{align}">{tabs}</a:pPr>{runs}</a:p></p:txBody>'
    )
