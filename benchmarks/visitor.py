"""A visitor who speaks Streamlit's WebSocket protocol, as two cores cannot run a class of browsers."""

import asyncio
import json
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect


class Visitor:
    """`deck` is the last walk-through that came, at `drawn_at`. `parts` are the others that came since the last act."""

    def __init__(self, socket: ClientConnection, page: str) -> None:
        self.socket, self.page = socket, page
        self.ids: dict[str, str] = {}
        self.cached: set[str] = set()
        self.parts: set[str] = set()
        self.deck, self.drawn_at, self.errors = "", 0.0, 0

    async def act(self, wish: str = "", **widgets: str | bool) -> None:
        """Change the widgets with these keys, or send for a part, and wait until the page has run."""
        message = BackMsg()
        message.rerun_script.page_name = self.page
        message.rerun_script.cached_message_hashes.extend(self.cached)
        states = message.rerun_script.widget_states.widgets
        for key, value in widgets.items():
            setattr(states.add(id=self.ids[key]), "trigger_value" if value is True else "string_value", value)
        if wish:
            states.add(id=self.ids["player"], json_value="{}")
            events = states.add(id=f"$$STREAMLIT_INTERNAL_KEY_{self.ids['player']}__events")
            events.json_trigger_value = json.dumps([{"event": "wish", "value": [wish]}])
        self.parts = set()
        await self.socket.send(message.SerializeToString())
        async with asyncio.timeout(120):
            while (reply := ForwardMsg.FromString(await self.socket.recv(False))).WhichOneof(
                "type"
            ) != "script_finished":
                if not self._note(reply.delta) and reply.metadata.cacheable:
                    self.cached.add(reply.hash)

    def _note(self, delta: Any) -> bool:
        """Whether it held pictures."""
        element = delta.new_element if delta.HasField("new_element") else delta.add_block
        kind = element.WhichOneof("type")
        if kind and (widget := getattr(getattr(element, kind), "id", "")):
            self.ids[widget.split("-", 2)[-1].partition(".")[0]] = widget
        self.errors += kind == "exception" or (kind == "alert" and element.alert.format == element.alert.ERROR)
        data = json.loads(element.bidi_component.json or "{}") if kind == "bidi_component" else {}
        if "deck" in data:
            self.deck, self.drawn_at = data["deck"], time.perf_counter()
        self.parts.update(data.get("parts", ()))
        return "deck" in data or "parts" in data


@asynccontextmanager
async def visiting(url: str, page: str) -> AsyncIterator[Visitor]:
    async with connect(f"{url.replace('http', 'ws')}/_stcore/stream", max_size=None, proxy=None) as socket:
        visitor = Visitor(socket, page)
        await visitor.act()
        yield visitor
