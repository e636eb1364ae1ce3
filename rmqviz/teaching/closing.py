"""How every lesson ends."""

from rmqviz.teaching.script import Script
from rmqviz.views.charts.cost_map import Placed, cost_map

PLAIN_SCAN = Placed("Plain scan", "none", "n", False)
PLAIN_CLIMBING = Placed("Plain climbing", "none", "h", True)


def cost_chart(script: Script, caption: str) -> None:
    """This method joins those before it. The caption's second line asks what the next lesson answers."""
    progress, _, _, question = script.setting
    script.source = ""
    script.show(cost_map(*progress), f"{caption.splitlines()[0]}\n{question}" if question else caption)
