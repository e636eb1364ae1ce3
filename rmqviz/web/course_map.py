"""The lessons as a map, with an arrow from each to those that build on it."""

from html import escape
from pathlib import Path

import streamlit as st

from rmqviz.lessons import catalog
from rmqviz.web.widgets import page_path

# The map's units: four columns of cards, with gutters for the arrows.
_CARD, _PITCH, _ROW, _HEIGHT, _TOP, _MARGIN = 252, 312, 126, 90, 28, 24
# The column and the row at which each group starts.
_STARTS = ((0, 0), (1, 0), (1, 2), (2, 0), (3, 0), (2, 3))
_PLACES = {
    lesson.name: (_MARGIN + _PITCH * column, _TOP + _ROW * row)
    for (column, first), lessons in zip(_STARTS, catalog.GROUPS.values(), strict=True)
    for row, lesson in enumerate(lessons, first)
}
_SIZE = (max(x for x, _ in _PLACES.values()) + _CARD + _MARGIN, max(y for _, y in _PLACES.values()) + _HEIGHT + 2)


def _all_before(name: str) -> set[str]:
    return {earlier for assumed in catalog.LESSONS[name].assumes for earlier in (assumed, *_all_before(assumed))}


def _arrow(source: str, target: str) -> str:
    (x1, y1), (x2, y2), middle = _PLACES[source], _PLACES[target], _HEIGHT / 2
    gutter = (_PITCH - _CARD) / 2
    if x1 != x2:  # to a column further off, through the gap under a row
        bend, y = x2 - gutter, y1 + middle
        path = f"M{x1 + _CARD} {y}"
        if x2 - x1 > _PITCH:
            y = y1 + _HEIGHT + 6
            path = f"M{x1 + _CARD} {y1 + _HEIGHT - 16}c{gutter} 0 {gutter} 22 {2 * gutter} 22H{2 * bend - x2}"
        path += f"C{bend} {y} {bend - 14} {y2 + middle} {x2 - 3} {y2 + middle}"
    elif y2 - y1 == _ROW:
        path = f"M{x1 + _CARD - 40} {y1 + _HEIGHT}V{y2 - 3}"
    else:  # round the outside of the column
        edge, way = (x1, -1) if x1 == _MARGIN else (x1 + _CARD, 1)
        path = f"M{edge} {y1 + middle + 24}h{18 * way}V{y2 + middle - 24}h{-15 * way}"
    return f'<path d="{path}" marker-end="url(#tip)"/>'


def _map() -> str:
    def at(x: float, y: float, h: float) -> str:
        across, down = _SIZE
        return f"--x:{x / across:.2%};--y:{y / down:.2%};--w:{_CARD / across:.2%};--h:{h / down:.2%}"

    arrows = [
        _arrow(assumed, name)
        for name, lesson in catalog.LESSONS.items()
        for assumed in lesson.assumes
        if not any(assumed in _all_before(other) for other in lesson.assumes)
    ]
    cards, number = [], 0
    for group, lessons in catalog.GROUPS.items():
        x, y = _PLACES[lessons[0].name]
        cards.append(f'<h2 style="{at(x, y - _TOP, _TOP)}">{escape(group)}</h2>')
        for lesson in lessons:
            number += 1
            cards.append(
                f'<a href="{lesson.name}" style="{at(*_PLACES[lesson.name], _HEIGHT)}"><b>{number}. '
                f"{escape(lesson.title)}</b>"
                f"<span>{escape(lesson.summary)}</span><i>build {lesson.cost[0]}, query {lesson.cost[1]}</i></a>"
            )
    tip = (
        '<marker id="tip" viewBox="0 0 6 6" refX="5" refY="3" markerWidth="5" markerHeight="5" orient="auto"><polygon '
        'points="0 0 6 3 0 6"/></marker>'
    )
    return (
        f'<nav aria-label="Lessons" style="--ratio:{_SIZE[0]}/{_SIZE[1]}">\n'
        f'<svg viewBox="0 0 {_SIZE[0]} {_SIZE[1]}" aria-hidden="true">{tip}{"".join(arrows)}</svg>\n'
        f"{''.join(cards)}</nav>"
    )


def show() -> None:
    css, js = (Path(__file__).with_name(name).read_text(encoding="utf-8") for name in ("map.css", "map.js"))
    component = st.components.v2.component("rmqviz_map", html=_map(), css=css, js=js)
    opened = component(key="map", on_open_change=lambda: None).get("open")
    if isinstance(opened, str) and opened in catalog.LESSONS:
        st.switch_page(page_path(opened))
