"""A deck as one HTML file that holds the player and its font, and fetches nothing."""

import json
from bisect import bisect_left
from html import escape
from typing import BinaryIO

from rmqviz.export import fonts
from rmqviz.export.slides import Job, Options, choose
from rmqviz.player import bundle, wire
from rmqviz.scene.deck import PARTS, Deck


def player_job(deck: Deck, options: Options) -> Job:
    """The player holds every part. The options choose among the steps of the one that they name."""
    steps = deck.steps_in(options.within)
    chosen = [steps[step] for step in choose(deck.only(options.within), options)]
    return Job(deck, options, [*range(steps.start), *chosen, *range(steps.stop, len(deck.steps))])


def _opening(job: Job) -> tuple[str, int]:
    """The part and the step that a bare address shows: those that the options point at, or else the very first."""
    deck, options = job.deck, job.options
    pointed = options.part or options.step or options.steps or options.chapter or options.detail != "every"
    wanted = deck.steps_in(options.within)[(options.step or 1) - 1] if pointed else 0
    place = min(bisect_left(job.chosen, wanted), len(job.chosen) - 1)
    part = next(part for part in PARTS if job.chosen[place] in deck.steps_in(part))
    return part, place - bisect_left(job.chosen, deck.steps_in(part).start) + 1


def page(job: Job) -> str:
    options, (part, start) = job.options, _opening(job)
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(job.title)}</title>
<link rel="icon" href="data:,">
<style>
{fonts.faces(fonts.characters(job))}
{bundle.styles()}
body {{ margin: 0; }}
h1 {{ position: absolute; margin: 0; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }}
.rq {{ min-height: 100dvh; border-radius: 0; }}
</style>
</head>
<body>
<main id="rmqviz" data-opens="{part}" data-start="{start}" data-theme="{options.theme}" data-code="{options.code}" \
data-captions="{options.captions}"><h1>{escape(job.title)}</h1></main>
<noscript>This lesson needs JavaScript.</noscript>
<script id="deck" type="application/json">{json.dumps(wire.packed_parts(job.deck, job.chosen))}</script>
<script type="module">
{bundle.script("standalone.js")}
</script>
</body>
</html>
"""


def write_html(job: Job, file: BinaryIO) -> None:
    file.write(page(job).encode())
