"""A lecture hall on two replicas behind nginx, over loopback."""

import asyncio
import time
import zlib
from base64 import b64decode
from collections.abc import Iterator
from itertools import cycle, islice
from random import Random

import psutil

from benchmarks.measure import Row, Skipped, percentile
from benchmarks.visitor import visiting
from rmqviz.inputs import generate
from rmqviz.lessons.catalog import LESSONS
from tests.browser import harness

USERS, VALUES, TURNS, DECKS = 200, 16, 6, 3
# The class comes in over so many seconds, and then types so many new inputs a second.
ARRIVAL, RATES = 20, (20, 14)
# After one input in so many, its user goes on to the proof.
CURIOUS = 10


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
    def __init__(self, url: str, servers: list[psutil.Process], every: float) -> None:
        self.url, self.servers, self.every, self.start = url, servers, every, time.perf_counter()
        self.lessons = Random(1).sample(list(islice(cycle(LESSONS.values()), USERS)), USERS)
        self.waits: list[float] = []
        self.proofs: list[float] = []
        self.memory: list[float] = []
        self.loads: list[float] = []
        self.pictures: dict[int, str] = {}
        self.errors = self.decks = 0

    async def until(self, seconds: float) -> float:
        """A wait counts from when the user meant to act, also if the last answer had not come by then."""
        await asyncio.sleep(self.start + seconds - time.perf_counter())
        return self.start + seconds

    async def student(self, number: int) -> None:
        lesson = self.lessons[number]
        await self.until(ARRIVAL * number / USERS)
        async with visiting(self.url, lesson.name) as user:
            for turn in range(TURNS):
                moment = ARRIVAL + self.every * (turn + Random(number * TURNS + turn).random() / 10 + number / USERS)
                due, mark = await self.until(moment), 7_000_000 + 10_000 * number + 100 * turn
                await user.act(data=_marked(lesson.takes, mark))
                self.waits.append(user.drawn_at - due)
                self.pictures[mark] = user.deck
                if (number + turn) % CURIOUS == 0 and "why" not in user.parts:
                    due = await self.until(moment + self.every / 2)
                    await user.act(wish="why")
                    self.proofs.append(time.perf_counter() - due)
                    self.errors += "why" not in user.parts
            self.errors += user.errors

    async def lecturer(self) -> None:
        async with visiting(self.url, "linear-rmq") as user:
            await user.act(tab="Slides")
            for turn in range(DECKS):
                await self.until(ARRIVAL + self.every * TURNS * turn / DECKS)
                await user.act(tab="Slides", make=True)
                self.decks += bool(user.ids.pop("download", None))
            self.errors += user.errors

    async def watch(self) -> None:
        for third in range(4):
            await self.until(ARRIVAL + self.every * TURNS * third / 3)
            self.memory.append(sum(server.memory_info().rss for server in self.servers) / 2**20)
            if third in (0, 3):
                self.loads = [server.cpu_percent() for server in self.servers]

    async def hold(self) -> None:
        await asyncio.gather(self.watch(), self.lecturer(), *map(self.student, range(USERS)))


def _class(rate: int) -> Iterator[Row]:
    ports = harness.free_port(), harness.free_port()
    with harness.replica(ports[0]) as first, harness.replica(ports[1]) as second, harness.nginx(*ports) as url:
        time.sleep(5)  # while they warm up
        room = Classroom(url, [psutil.Process(process.pid) for _, process in (first, second)], USERS / rate)
        asyncio.run(room.hold())
    strangers = sum(b"%d" % mark not in zlib.decompress(b64decode(deck)) for mark, deck in room.pictures.items())
    wait, faults = percentile(room.waits), room.errors + strangers + DECKS - room.decks
    loads = " and ".join(f"{load:.0f}%" for load in room.loads)
    ours = f"95% within {wait:.2f} s, and of proofs {percentile(room.proofs):.2f} s; {faults} faults; load {loads}"
    yield Row(f"{USERS} users, {rate} new inputs a second", ours, "", "1 s, no fault", wait <= 1 and not faults)
    memory = " / ".join(f"{megabytes:.0f}" for megabytes in room.memory[1:])
    is_level = room.memory[3] < 1.05 * room.memory[2]
    yield Row("both replicas' memory after each third", f"{memory} MB", "", "last third adds under 5%", is_level)


def run() -> Iterator[Row]:
    if not harness.find_nginx():
        raise Skipped("nginx is not installed")
    for rate in RATES:
        yield from _class(rate)
