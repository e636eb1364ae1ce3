"""A lesson's page: the form, the player, and what goes with them."""

import streamlit as st

from rmqviz.errors import InputError
from rmqviz.inputs import queries
from rmqviz.lessons import catalog
from rmqviz.player import bundle
from rmqviz.teaching.lesson import Lesson
from rmqviz.web import downloads, editing, jobs, keeper, links, practice_page, state, study, work
from rmqviz.web.jobs import Prepared
from rmqviz.web.sidebar import Form
from rmqviz.web.widgets import literal, page_path

_KEYS = {
    "← →": "step",
    "[ ]": "chapter",
    "1 2 3 4": "idea, walk, why, explore",
    "F": "full screen",
    "P": "predict",
    "C": "code",
    "E": "edit",
    "I": "input",
    "Q": "queries",
    "B N": "lesson",
}


def arrive(visit: state.Visit, page: str, lesson: Lesson) -> list[str]:
    """A page that is reached by a link or by the browser's Back takes the input in its address.

    It does not if that would lose an input that no address holds. While on a page, the address follows the visit.
    """
    faults = []
    if visit.page != page:
        given = {name: st.query_params.get_all(name) for name in st.query_params}
        if not visit.page or (given and links.link(visit, lesson, "") is not None):
            faults = links.restore(visit, lesson, given)
        else:
            visit.go(part="idea")
        visit.page, visit.played = page, visit.turn
        st.session_state["exploring"] = _stamp(visit, lesson) * (visit.part == "explore"), None
    if visit.unsent:
        Form(visit, lesson, Prepared(queries=visit.entries[lesson.takes].queries)).take_unsent()
    keeper.keep(visit)
    return faults


def show(lesson: Lesson) -> None:
    visit = state.visit()
    faults = arrive(visit, lesson.name, lesson)
    request = visit.request(lesson)
    above = st.container(gap=None)
    with above:
        _herald(visit, lesson)
        try:
            prepared = work.result(jobs.prepare, lesson.name, request, visit.entries[lesson.takes].first_query)
        except InputError as error:
            prepared = Prepared.refusing(error, visit.notation)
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
    st.sidebar.caption("Keys: " + ", ".join(f"**{key}** {does}".replace(" ", "\u00a0") for key, does in _KEYS.items()))
    if link is None and prepared.packed:
        st.info("This input is too long for a link. To share it, download the HTML player under “Slides”.")
    _way_through(visit, lesson)
    if prepared.packed:
        with above:
            _other_parts(visit, lesson)
    _tabs(visit, lesson, prepared)


def _herald(visit: state.Visit, lesson: Lesson) -> None:
    """After new input, the player that is on the page shows the first picture while the other steps are being made."""
    request = visit.request(lesson)
    is_new = visit.turn != visit.played and (visit.part, visit.start, visit.start_query) == ("walk", 1, None)
    opening = jobs.opening(lesson.name, request) if is_new and work.is_light(request) else ""
    _announce("opening", opening=opening, turn=visit.turn, visit=visit.name)


def _other_parts(visit: state.Visit, lesson: Lesson) -> None:
    """The idea and the proof follow the walk-through, which so never waits for them."""
    parts = {part: packed for part, (packed, _) in work.arguments(visit, lesson).items()}
    _announce("parts", parts=parts, stamp=_stamp(visit, lesson))
    if packed := _explored(visit, lesson)[0]:
        _announce("explore", deck=packed, stamp=_stamp(visit, lesson))


def _explored(visit: state.Visit, lesson: Lesson) -> tuple[str, dict[int, str]]:
    """Nothing, until the player asks for Explore on this input."""
    stamp, around = st.session_state.get("exploring", ("", None))
    if stamp != _stamp(visit, lesson):
        return "", {}
    try:
        return work.result(jobs.explored, lesson.name, visit.request(lesson), around)
    except InputError as error:
        st.toast(literal(str(error)))
        return "", {}


def _announce(event: str, **data: object) -> None:
    herald = st.components.v2.component("rmqviz_herald", js=bundle.script("herald.js"), isolate_styles=False)
    herald(key=f"herald.{event}", data={"event": f"rmqviz-{event}", **data})


def _stamp(visit: state.Visit, lesson: Lesson) -> str:
    """The same for the parts of one lesson on one input."""
    return str(hash((lesson.name, visit.request(lesson), visit.entries[lesson.takes].first_query)))


def _stage(visit: state.Visit, form: Form, prepared: Prepared, link: str | None) -> None:
    key, say = f"player.{form.lesson.name}", prepared.notation

    def explore() -> None:
        match st.session_state[key].get("explore"):
            case [int(a), int(b)]:
                st.session_state["exploring"] = _stamp(visit, form.lesson), (a, b)
            case "first":
                st.session_state["exploring"] = _stamp(visit, form.lesson), None

    def pick() -> None:
        names = prepared.names | (_explored(visit, form.lesson)[1] if prepared.names else {})
        match st.session_state[key].get("pick"):
            case [int(a), int(b)] if form.takes != "tree":
                asked = f"{say.at(min(a, b))} {say.end(max(a, b))}"
            case [int(a), int(b)] if a in names and b in names:
                asked = f"{names[a]} {names[b]}"
            case _:
                return
        earlier = [] if prepared.errors else queries.split(prepared.queries)
        form.set_queries("; ".join([*earlier, asked]))

    editor = editing.Editor(visit, form.lesson, prepared, _stamp(visit, form.lesson))
    start, visit.played = visit.start, visit.turn
    if visit.start_query is not None and (count := len(prepared.shown)):
        start = prepared.outline.chapters[min(visit.start_query, count - 1) - count].first + 1
    player = st.components.v2.component(
        "rmqviz_player",
        js=bundle.script("component.js"),
        css=bundle.styles() + bundle.sheet("editor.css"),
        isolate_styles=False,
    )
    player(
        key=key,
        data={
            "visit": visit.name,
            "deck": prepared.packed,
            "stamp": _stamp(visit, form.lesson),
            "start": start and {"part": visit.part, "step": start},
            "turn": visit.turn,
            "link": link,
            "edit": editor.offer(),
            "sendsExplore": st.session_state.get("exploring", ("",))[0] == _stamp(visit, form.lesson),
            "badQuery": bool(prepared.errors),
        },
        on_pick_change=pick,
        on_edit_change=lambda: editor.take(st.session_state[key].get("edit")),
        on_explore_change=explore,
    )


def _way_through(visit: state.Visit, lesson: Lesson) -> None:
    order = list(catalog.LESSONS.values())
    place = order.index(lesson)
    with st.container(horizontal=True, horizontal_alignment="distribute", vertical_alignment="center", key="way"):
        if place:
            st.container(key="previous-lesson", width="content").page_link(
                page_path(order[place - 1].name), label=f"← Previous: {order[place - 1].title}"
            )
        assumed = ", ".join(catalog.LESSONS[name].title for name in lesson.assumes) or "only arrays and loops"
        st.markdown(f"Lesson {place + 1} of {len(order)}. Assumes: {assumed}.", width="content")
        practice_page.way_in(visit.notation, "Practice", "practice")
        following = catalog.following(lesson)
        st.container(key="next-lesson", width="content").page_link(
            page_path(following.name if following else "compare"),
            label=f"Next: {following.title if following else 'Compare'} →",
        )


@st.fragment
def _tabs(visit: state.Visit, lesson: Lesson, prepared: Prepared) -> None:
    """Only the open tab is made, and using one leaves the player alone."""
    panels = {
        "Notes": lambda: study.notes(lesson),
        "What goes wrong if…": lambda: study.what_if(visit, lesson, prepared),
        "Slides": lambda: downloads.slides(visit, lesson, prepared),
        "Worksheet": lambda: downloads.worksheet(visit, lesson),
        "Answers": lambda: downloads.answers(visit, lesson, prepared),
    }
    for tab, panel in zip(st.tabs(list(panels), key="tab", on_change="rerun"), panels.values(), strict=True):
        if tab.open:
            with tab, st.container(key="prose"):
                panel()
