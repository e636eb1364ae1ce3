"""A lecturer's own deck as the empty one: its master and layouts without its slides, and where it leaves room."""

import io
import re
import zipfile
from typing import Any

from pptx import Presentation
from pptx.opc.constants import RELATIONSHIP_TYPE
from pptx.oxml import parse_xml
from pptx.oxml.ns import qn

from rmqviz import limits
from rmqviz.errors import InputError
from rmqviz.scene.shapes import Area

_AS_A_DECK = (b"presentationml.template.main+xml", b"presentationml.presentation.main+xml")
_FURNITURE = ("dt", "ftr", "sldNum")
_WIDE_FONTS = re.compile("Verdana|DejaVu|Century|Montserrat|Lucida|Bookman|Courier|Mono|Poppins|Open Sans|Noto Sans")


def open_template(data: bytes) -> Any:
    try:
        if len(data) > limits.FILE_BYTES:
            raise InputError(f"The template is too large: the limit is {limits.FILE_BYTES // 2**20} MB.", "options")
        deck: Any = Presentation(_as_a_deck(data))
        for slide in list(deck.element.get_or_add_sldIdLst()):
            deck.part.rels.pop(slide.rId)
            slide.getparent().remove(slide)
        for gone in deck.element.xpath("./p:custShowLst | ./p:extLst/p:ext[*[local-name()='sectionLst']]"):
            gone.getparent().remove(gone)
        for link in [link for link in deck.part.rels.values() if link.reltype == RELATIONSHIP_TYPE.VIEW_PROPS]:
            deck.part.rels.pop(link.rId)  # it can name the old slides
        free_area(deck, layout_for_steps(deck))
        is_dark(deck)
    except (InputError, MemoryError):
        raise
    except Exception:  # a damaged archive fails in many ways, in the zip, the XML or the library
        raise InputError(
            "The template is not a PowerPoint deck (.pptx or .potx), or is damaged. Save it again from PowerPoint.",
            "options",
        ) from None
    return deck


def _as_a_deck(data: bytes) -> io.BytesIO:
    """The library opens a .potx only once it calls itself a .pptx."""
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(copy, "w") as target:
        limits.check_unpacked(source, "template")
        for name in source.namelist():
            content = source.read(name)
            target.writestr(name, content.replace(*_AS_A_DECK) if name == "[Content_Types].xml" else content)
    return copy


def placeholders(layout: Any) -> dict[str, Any]:
    """By their kinds; "obj" is one for any content."""
    return {shape.element.ph.get("type", "obj"): shape for shape in reversed(list(layout.placeholders))}


def _layouts(deck: Any) -> list[Any]:
    return [layout for master in deck.slide_masters for layout in master.slide_layouts]


def layout_for_title(deck: Any) -> Any:
    return next((it for it in _layouts(deck) if "ctrTitle" in placeholders(it)), None) or layout_for_steps(deck)


def layout_for_steps(deck: Any) -> Any:
    """The one with a title and the least besides."""
    titled = [layout for layout in _layouts(deck) if "title" in placeholders(layout)]
    if not titled:
        raise InputError("The template has no layout with a title. Add one, such as “Title Only”.", "options")
    return min(
        titled, key=lambda it: (it.element.get("type") != "titleOnly", len(placeholders(it).keys() - _FURNITURE))
    )


def _area(shape: Any) -> Area:
    return Area(shape.left or 0, shape.top or 0, shape.width or 0, shape.height or 0)


def free_area(deck: Any, layout: Any) -> Area:
    """The slide inside its margins, less the title, the footer and the master's own pictures and bands."""
    w, h = deck.slide_width, deck.slide_height
    free = Area(w * 0.02, h * 0.02, w * 0.96, h * 0.96)
    shown = [layout, *[layout.slide_master] * (layout.element.get("showMasterSp") not in ("0", "false"))]
    drawn = [_area(shape) for part in shown for shape in part.shapes if not shape.is_placeholder]
    taken = [_area(shape) for kind, shape in placeholders(layout).items() if kind in ("title", *_FURNITURE)]
    for it in (*taken, *(area for area in drawn if area.w * area.h < 0.4 * w * h)):  # anything larger is a background
        right, bottom = free.x + free.w, free.y + free.h
        if it.x < right and free.x < it.x + it.w and it.y < bottom and free.y <= it.y + it.h:
            sides = (
                free._replace(y=it.y + it.h, h=bottom - it.y - it.h),
                free._replace(h=it.y - free.y),
                free._replace(x=it.x + it.w, w=right - it.x - it.w),
                free._replace(w=it.x - free.x),
            )
            free = max(sides, key=lambda side: (min(side.w, side.h * 2), side.w * side.h))
    if min(free.w, free.h * 2) < 0.3 * w:
        raise InputError("The template's layout leaves no room for a picture. Add a “Title Only” layout.", "options")
    return free


def _theme(deck: Any) -> Any:
    return parse_xml(layout_for_steps(deck).slide_master.part.part_related_by(RELATIONSHIP_TYPE.THEME).blob)


def is_dark(deck: Any) -> bool:
    """By its background where that is one colour, or else by the colour that the theme gives a background."""
    layout = layout_for_steps(deck)
    fills = [fill for it in (layout, layout.slide_master) for fill in it.element.xpath("./p:cSld/p:bg//a:solidFill/*")]
    colour = fills[0] if fills else None
    if colour is None or colour.tag == qn("a:schemeClr"):
        name = "bg1" if colour is None else colour.get("val")
        name = layout.slide_master.element.find(qn("p:clrMap")).get(name, name)
        colour = _theme(deck).find(f".//{qn('a:clrScheme')}/{qn('a:' + name)}")[0]
    code = colour.get("lastClr") or colour.get("val")
    red, green, blue = bytes.fromhex(code) if re.fullmatch("[0-9a-fA-F]{6}", code) else (255, 255, 255)
    return 0.3 * red + 0.6 * green + 0.1 * blue < 120


def has_a_wide_font(deck: Any) -> bool:
    font = _theme(deck).find(f".//{qn('a:minorFont')}/{qn('a:latin')}")
    return font is not None and bool(_WIDE_FONTS.search(font.get("typeface", "")))
