"""LEGACY: see phrases.py and questions.py."""

from rmqviz.scene.shapes import Picture
from rmqviz.teaching.script import Script
from rmqviz.views.series import Series


def ask_winner(script: Script, series: Series, picture: Picture, l: int, r: int, answer: int) -> None:
    say = series.say
    shown = [int(key.partition(":")[2]) for key in picture.named(f"{series.name}:")]
    slips = {series.key(i): f"{series.cell(i)} lies outside {say.span(l, r)}." for i in shown if not l <= i <= r}
    slips |= series.slips(answer, [i for i in shown if l <= i <= r])
    for i in shown:
        if say.at(i) == series.plain(answer):
            slips.setdefault(
                series.key(i), f"The {say.best} value is {say.at(i)}, but the answer is where that value stands."
            )
    prompt = f"Which cell of {series.name} is the answer for {say.span(l, r)}?"
    hint = f"Compare the values, and take the {say.better}. On a tie the leftmost wins."
    script.ask("winner", (l, r), picture, prompt, [series.key(answer)], hint, f"{series.name}:", slips=slips)
