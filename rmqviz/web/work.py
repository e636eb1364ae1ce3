"""Where a page's work is done, and how long its result is kept."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, TypeVar

import streamlit as st

from rmqviz.inputs.request import Request
from rmqviz.web import worker
from rmqviz.web.widgets import progress_bar

T = TypeVar("T")

_LIGHT_CHARACTERS = 4000


@lru_cache(maxsize=48)
def _shared(job: Callable[..., Any], *arguments: object) -> Any:
    return job(*arguments, lambda done, total: None)


def result(job: Callable[..., T], name: str, request: Request, *more: object) -> T:
    """A light job runs here, and everyone shares a bounded cache. A heavy one runs apart, and each visit keeps one."""
    order, slot = (name, request, *more), f"result.{job.__name__}"
    with progress_bar("Reading and building…") as progress:
        if st.session_state.get(slot, (None,))[0] != order:
            light = len(request.data or "") + len(request.queries) <= _LIGHT_CHARACTERS
            st.session_state[slot] = order, _shared(job, *order) if light else worker.run(job, *order, progress=progress)
    return st.session_state[slot][1]  # type: ignore[no-any-return]
