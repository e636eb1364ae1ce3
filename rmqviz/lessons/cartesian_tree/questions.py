"""What predict mode asks about a Cartesian tree."""

from rmqviz.scene.shapes import Picture
from rmqviz.structures.cartesian_tree import Insertion
from rmqviz.teaching.script import Script
from rmqviz.views.series import Series

NOTHING = "Nothing is popped"


def pops(script: Script, series: Series, picture: Picture, insertion: Insertion, start: int = 0) -> None:
    """What the new value pops. The caller has checked `script.asks("pops", every=1)`."""
    i, say = insertion.i, series.say
    slips = {
        f"item:{j}": (
            f"{series.fact(j)} only ties. Popping on a tie would put the rightmost {say.best} on top, not the leftmost."
            if series.tied(i, j)
            else f"{series.fact(j)} is {say.better} than {series.fact(i)}, so it stays."
        )
        for j in insertion.stack[-10:]
    }
    answers = [f"item:{j}" for j in insertion.popped] or [NOTHING]
    hint = f"Look at the top of the stack: is it {say.worse} than {series.fact(i)}?"
    prompt = f"{series.fact(i)} arrives. Pick everything that it pops from the stack."
    script.ask("pops", (start, i), picture, prompt, answers, hint, "item:", [NOTHING], slips)
