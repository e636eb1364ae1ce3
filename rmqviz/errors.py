"""The one exception that users are meant to see."""


class InputError(ValueError):
    """Input that rmqviz cannot use. The message names the cause and the place.

    `field` says which setting to correct: "data", "queries" or "options".
    """

    def __init__(self, message: str, field: str = "data") -> None:
        super().__init__(message)
        self.field = field


def quoted(text: str) -> str:
    """A user's word as it appears in a message: short, printable and in quotes."""
    shown = text if len(text) <= 60 else text[:57] + "…"
    return "“" + "".join(c if c.isprintable() else " " if c.isspace() else "\ufffd" for c in shown) + "”"
