"""A lesson's page: the form, the player, and what goes with them."""

import streamlit as st

from rmqviz.errors import InputError
from rmqviz.inputs import queries
from rmqviz.lessons import catalog
from rmqviz.lessons.lesson import Lesson
from rmqviz.player import bundle
from rmqviz.web import downloads, jobs, links, state, study, work
from rmqviz.web.jobs import Prepared
from rmqviz.web.sidebar import Form
from rmqviz.web.widgets import literal, page_path


def arrive(visit: state.Visit, page: str, lesson: Lesson) -> list[str]:
    """A visit's first page takes its link. After that the visit is what counts, and the address follows it."""
    faults = []
    if not visit.page:
        faults = links.restore(visit, lesson, {name: st.query_params.get_all(name) for name in st.query_params})
    elif visit.page != page:
        visit.go()
    visit.page = page
    return faults


def show(lesson: Lesson) -> None:
    visit = state.visit()
    faults = arrive(visit, lesson.name, lesson)
    request = visit.request(lesson)
    above = st.container(gap=None)
    with above:
        try:
            prepared = work.result(jobs.prepare, lesson.name, request, visit.entries[lesson.takes].first_query)
        except InputError as error:
            prepared = Prepared(errors={"data": str(error)}, notation=visit.notation)
    form = Form(visit, lesson, prepared)
    link = links.link(visit, lesson, prepared.queries)
    with above:
        if prepared.packed:
            _stage(visit, form, prepared, link)
        else:
            st.header(lesson.title, anchor=False)
            st.space()
            st.info(
                "There is nothing to show yet. Correct the input in the side panel, where a message says what is wrong."
            )
    for fault in faults:
        st.sidebar.warning(literal(fault))
    form.show()
    if link is None and prepared.packed:
        st.info("This input is too long for a link. To share it, download the HTML player under “Slides”.")
    _way_through(lesson)
    _tabs(visit, lesson, prepared)


def _stage(visit: state.Visit, form: Form, prepared: Prepared, link: str | None) -> None:
    key, say = f"player.{form.lesson.name}", prepared.notation

    def pick() -> None:
        match st.session_state[key].get("pick"):
            case [int(a), int(b)] if form.takes != "tree":
                asked = f"{say.at(min(a, b))} {say.end(max(a, b))}"
            case [int(a), int(b)] if a in prepared.names and b in prepared.names:
                asked = f"{prepared.names[a]} {prepared.names[b]}"
            case _:
                return
        earlier = [] if prepared.errors else queries.split(prepared.queries)
        form.set_queries("; ".join([*earlier, asked]))

    start = visit.start
    if visit.start_query is not None and (count := len(prepared.shown)):
        start = prepared.outline.chapters[min(visit.start_query, count - 1) - count].first + 1
    player = st.components.v2.component(
        "rmqviz_player", js=bundle.script("component.js"), css=bundle.styles(), isolate_styles=False
    )
    player(
        key=key, data={"deck": prepared.packed, "start": start, "turn": visit.turn, "link": link}, on_pick_change=pick
    )


def _way_through(lesson: Lesson) -> None:
    order = list(catalog.LESSONS.values())
    place = order.index(lesson)
    with st.container(horizontal=True, horizontal_alignment="distribute", vertical_alignment="center"):
        if place:
            st.page_link(page_path(order[place - 1].name), label=f"← Previous: {order[place - 1].title}")
        assumed = ", ".join(catalog.LESSONS[name].title for name in lesson.assumes) or "only arrays and loops"
        st.markdown(f"Lesson {place + 1} of {len(order)}. Assumes: {assumed}.", width="content")
        following = order[place + 1 : place + 2]
        st.page_link(
            page_path(following[0].name if following else "compare"),
            label=f"Next: {following[0].title if following else 'Compare'} →",
        )


@st.fragment
def _tabs(visit: state.Visit, lesson: Lesson, prepared: Prepared) -> None:
    """Only the open tab is made, and using one leaves the player alone."""
    panels = {
        "Why it works": lambda: study.notes(lesson),
        "What goes wrong if…": lambda: study.what_if(lesson, prepared),
        "Slides": lambda: downloads.slides(visit, lesson, prepared),
        "Worksheet": lambda: downloads.worksheet(visit, lesson),
        "Answers": lambda: downloads.answers(visit, lesson, prepared),
    }
    for tab, panel in zip(st.tabs(list(panels), key="tab", on_change="rerun"), panels.values(), strict=True):
        if tab.open:
            with tab, st.container(key="prose"):
                panel()
