"""Widgets that show a value which the server may change too.

Every message from a browser holds all its widgets' values. One that left before the form was redrawn holds old ones,
which Streamlit reports as changes. So a hidden field says how many of the server's changes the browser has seen.
"""

import secrets
from collections.abc import Callable
from typing import Any, NamedTuple

import streamlit as st

_MARK = "last-seen"


class _Change(NamedTuple):
    """The widget with this `key` was set to `value`. Until then the browser has one of the `earlier` values."""

    name: str
    key: str
    value: object
    earlier: list[object]


def _unseen() -> list[_Change]:
    """The changes that were still on their way when the browser sent its last message."""
    changes: list[_Change] = st.session_state.setdefault("changes", [])
    names = [change.name for change in changes]
    if (seen := st.session_state.get(_MARK)) in names:
        del changes[: names.index(seen) + 1]
    return changes


def turn_to(page: str) -> None:
    """Another page has other widgets, which start empty, even where Streamlit still holds a value under their key."""
    if st.session_state.get("page") != page:
        for key in st.session_state.get("bound", ()):
            st.session_state.pop(key, None)
        st.session_state.update(page=page, bound=set())


def bound(key: str, value: object, on_change: Callable[[Any], None]) -> dict[str, Any]:
    """Arguments for a widget that shows `value`, and reports what the user changes. `mark` must follow the widget."""
    state, changes = st.session_state, _unseen()
    state["bound"].add(key)
    earlier = [state[key]] if key in state else []
    earlier += [change.value for change in changes if change.key == key][-1:]
    if not earlier or any(held != value for held in earlier):
        changes.append(_Change(secrets.token_hex(4), key, value, earlier))
        state[key] = value

    def report() -> None:
        if key not in state:  # the message crossed a change of page
            return
        if any(change.key == key and state[key] in change.earlier for change in _unseen()):
            state[key] = value
        else:
            on_change(state[key])

    return {"key": key, "on_change": report}


def mark() -> None:
    if changes := _unseen():
        st.session_state[_MARK] = changes[-1].name
    st.text_input("Last change seen", key=_MARK)
