"""A deck as one HTML file that holds the player and its font, and fetches nothing."""

from bisect import bisect_left
from html import escape
from typing import BinaryIO

from rmqviz.export import fonts
from rmqviz.export.slides import Job
from rmqviz.player import bundle, wire


def page(job: Job) -> str:
    options = job.options
    start = bisect_left(job.chosen, (options.step or 1) - 1) + 1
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
<main id="rmqviz" data-start="{start}" data-theme="{options.theme}" data-code="{options.code}" \
data-captions="{options.captions}"><h1>{escape(job.title)}</h1></main>
<noscript>This lesson needs JavaScript.</noscript>
<script id="deck" type="application/octet-stream">{wire.packed(job.deck, job.chosen)}</script>
<script type="module">
{bundle.script("standalone.js")}
</script>
</body>
</html>
"""


def write_html(job: Job, file: BinaryIO) -> None:
    file.write(page(job).encode())
