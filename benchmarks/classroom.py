"""A class on one server over loopback. Two cores cannot run 50 browsers, so each user speaks Streamlit's protocol."""

import asyncio
import base64
import json
import time
import zlib
from collections.abc import Iterator
from random import Random
from typing import Any

import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect

from benchmarks.measure import Row, percentile
from rmqviz.inputs import generate
from rmqviz.lessons.catalog import LESSONS
from tests.browser import harness

USERS, SECONDS, EVERY, VALUES = 50, 60, 5, 16


class User:
    def __init__(self, socket: ClientConnection, page: str) -> None:
        self.socket, self.page = socket, page
        self.ids: dict[str, str] = {}
        self.deck, self.drawn_at, self.errors = "", 0.0, 0

    async def act(self, **widgets: str | bool) -> None:
        """Change the widgets with these keys, and wait until the page has run."""
        message = BackMsg()
        message.rerun_script.page_name = self.page
        for key, value in widgets.items():
            state = message.rerun_script.widget_states.widgets.add(id=self.ids[key])
            setattr(state, "trigger_value" if value is True else "string_value", value)
        await self.socket.send(message.SerializeToString())
        while True:
            reply = ForwardMsg.FromString(await asyncio.wait_for(self.socket.recv(decode=False), 60))
            if reply.WhichOneof("type") == "script_finished":
                return
            self._note(reply.delta.new_element if reply.delta.HasField("new_element") else reply.delta.add_block)

    def _note(self, element: Any) -> None:
        kind = element.WhichOneof("type")
        if kind and (widget := getattr(getattr(element, kind), "id", "")):
            self.ids[widget.split("-", 2)[-1].partition(".")[0]] = widget
        if kind == "bidi_component" and '"deck"' in element.bidi_component.json[:200]:
            self.deck, self.drawn_at = element.bidi_component.json, time.perf_counter()
        self.errors += kind == "exception" or (kind == "alert" and element.alert.format == element.alert.ERROR)

    def saw(self, mark: int) -> bool:
        return str(mark).encode() in zlib.decompress(base64.b64decode(json.loads(self.deck)["deck"]))


def _marked(takes: str, mark: int) -> str:
    """An input that holds a number which no other input has."""
    random = Random(mark)
    if takes == "tree":
        return f"{mark}: 1\n" + generate.text(takes, VALUES - 1, "random", random)
    if takes == "text":
        return f"{mark}{generate.text(takes, VALUES - len(str(mark)), 'DNA', random)}"
    if takes == "steps":
        return " ".join(str(mark + step) for step in generate.steps(VALUES, "random", random))
    return f"{mark} " + generate.text(takes, VALUES - 1, "random", random)


class Classroom:
    def __init__(self, url: str, server: psutil.Process) -> None:
        self.url, self.server = url.replace("http", "ws") + "/_stcore/stream", server
        self.waits: list[float] = []
        self.memory: list[float] = []
        self.errors = self.strangers = self.decks = 0

    async def student(self, number: int) -> None:
        lesson = list(LESSONS.values())[number % len(LESSONS)]
        await asyncio.sleep(EVERY * number / USERS)
        async with connect(self.url, max_size=None, proxy=None) as socket:
            user, start = User(socket, lesson.name), time.perf_counter()
            await user.act()
            for turn in range(1, SECONDS // EVERY + 1):
                due = start + EVERY * turn
                await asyncio.sleep(due - time.perf_counter())
                mark = 7_000_000 + 10_000 * number + 100 * turn
                await user.act(data=_marked(lesson.takes, mark))
                self.waits.append(user.drawn_at - due)
                self.strangers += not user.saw(mark)
            self.errors += user.errors

    async def lecturer(self) -> None:
        async with connect(self.url, max_size=None, proxy=None) as socket:
            user = User(socket, "linear-rmq")
            await user.act()
            await user.act(tab="Slides")
            for _ in range(3):
                await asyncio.sleep(SECONDS / 5)
                await user.act(tab="Slides", make=True)
                self.decks += bool(user.ids.pop("download", None))
            self.errors += user.errors

    async def watch(self) -> None:
        for _ in range(3):
            await asyncio.sleep((SECONDS + EVERY) / 3)
            self.memory.append(self.server.memory_info().rss / 2**20)

    async def hold(self) -> None:
        await asyncio.gather(self.watch(), self.lecturer(), *map(self.student, range(USERS)))


def run() -> Iterator[Row]:
    with harness.server() as (url, process):
        room = Classroom(url, psutil.Process(process.pid))
        asyncio.run(room.hold())
    wait = percentile(room.waits)
    what = f"a class of {USERS}: {len(room.waits)} new inputs of {VALUES} values, and {room.decks} decks exported"
    ours = f"95% within {wait:.2f} s; {room.errors} errors; {room.strangers} pictures of another input"
    yield Row(what, ours, "", "2 s, none, none", wait <= 2 and not room.errors + room.strangers and room.decks == 3)
    memory = " / ".join(f"{megabytes:.0f}" for megabytes in room.memory)
    yield Row(
        "the server's memory after each third of it",
        f"{memory} MB",
        "",
        "last third adds under 5%",
        room.memory[2] < 1.05 * room.memory[1],
    )
