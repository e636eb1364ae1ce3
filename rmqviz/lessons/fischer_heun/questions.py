"""What predict mode asks about blocks and their trees."""

from rmqviz.scene.shapes import Picture
from rmqviz.teaching.script import Script


def what_decides(script: Script, picture: Picture) -> None:
    script.ask(
        "decides",
        (),
        picture,
        "Which of these tells you a block's whole table, on any array?",
        ["Its Cartesian tree"],
        "Which earlier picture of an array answered every range, without its values?",
        choices=("Its ups and downs", "The corner of its table", "Its Cartesian tree"),
        slips={
            "Its ups and downs": "1 5 3 and 3 5 1 both go up and then down, but their minima are at opposite ends.",
            "The corner of its table": "That answers the whole block, but not the ranges that miss its best value.",
        },
    )


def same_steps(script: Script, picture: Picture) -> None:
    script.ask(
        "same-steps",
        (),
        picture,
        "These two blocks have the same ups and downs. Can they share a table?",
        ["No: some range differs"],
        "Try each range in both blocks, and compare the offsets.",
        choices=("No: some range differs", "Yes: their steps agree", "Yes, once they start level"),
        slips={
            "Yes: their steps agree": "A step compares only neighbours. Here the steps have different sizes.",
            "Yes, once they start level": "Raising a block changes no answer, so it cannot make two tables agree.",
        },
    )
