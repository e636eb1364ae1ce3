"""The reading under a lesson."""

import streamlit as st

from rmqviz.export.svg import drawing
from rmqviz.lessons import pitfalls
from rmqviz.lessons.lesson import Lesson
from rmqviz.scene.theme import THEMES
from rmqviz.web.jobs import Prepared
from rmqviz.web.widgets import literal


def notes(lesson: Lesson) -> None:
    st.markdown(lesson.notes)
    st.caption(
        "This text counts from 0, includes both ends of a range and seeks the minimum, whatever the stage is set to."
    )


def what_if(lesson: Lesson, prepared: Prepared) -> None:
    if prepared.excerpt is None:
        st.info("Correct the input first.")
        return
    st.caption(
        "Three tempting changes to the sparse table and the Cartesian tree, from the lessons of those names. "
        f"They are worked out on {prepared.excerpt.how}."
    )
    theme = THEMES["dark" if st.context.theme.type == "dark" else "light"]
    for case in pitfalls.pitfalls(prepared.excerpt, "L" if lesson.takes == "tree" else "A"):
        st.subheader(case.title, anchor=False)
        if case.picture:
            st.image(
                drawing(sorted(case.picture.values(), key=lambda shape: shape.layer), theme, size=pitfalls.SIZE),
                alt=case.story,
            )
        st.markdown(literal(case.story))
