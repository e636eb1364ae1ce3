"""Which steps go into an export, and each of them as a finished slide."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from rmqviz import limits
from rmqviz.errors import InputError, quoted
from rmqviz.scene.deck import PARTS, Deck
from rmqviz.scene.frame import frames, part_of
from rmqviz.scene.metrics import fit, printable
from rmqviz.scene.shapes import LEFT, RIGHT, Box, Line, Picture, Shape, Text
from rmqviz.scene.theme import THEMES, Theme
from rmqviz.wording import count, listed

Progress = Callable[[int, int], None]


@dataclass(frozen=True)
class Options:
    """Steps and chapters count from 1, within the `part`. A chapter may also be the beginning of its title.

    With no `part` named it is the walk-through, but the player opens at the idea.
    """

    detail: str = "every"
    steps: tuple[int, int] | None = None
    chapter: int | str | None = None
    step: int | None = None
    theme: str = "light"
    code: bool = True
    captions: bool = True
    title: str | None = None
    part: str | None = None

    def __post_init__(self) -> None:
        for name, known in (("detail", ("every", "key")), ("theme", THEMES), ("part", (*PARTS, "all"))):
            if (given := getattr(self, name)) not in known and (name, given) != ("part", None):
                raise InputError(
                    f"The {name} is {quoted(str(given))}, and must be one of {listed(map(quoted, known))}.", "options"
                )

    @property
    def within(self) -> str:
        return self.part or "walk"


@dataclass(frozen=True)
class Slide:
    """`opens` names the chapter that starts here. `step` is 0 on the title slide."""

    shapes: dict[str, Shape]
    caption: str
    opens: str = ""
    step: int = 0


@dataclass
class Job:
    """One export in the making. A format adds to `notes` what the user should know about the file."""

    deck: Deck
    options: Options
    chosen: list[int]
    progress: Progress = lambda done, total: None
    notes: list[str] = field(default_factory=list)

    @property
    def theme(self) -> Theme:
        return THEMES[self.options.theme]

    @property
    def title(self) -> str:
        return printable(self.options.title or self.deck.title)

    def slides(self, with_title: bool = False) -> Iterator[Slide]:
        """Each slide in turn, reporting progress as it is used."""
        if with_title:
            yield _title_slide(self.title, self.deck)
        options, wanted, done = self.options, set(self.chosen), 0
        hidden = {"side"} if not options.code else set()
        hidden |= set() if options.captions else {"caption"}
        starts = {chapter.first: chapter.title for chapter in self.deck.chapters}
        opens = ""
        for number, (step, frame) in enumerate(zip(self.deck.steps, frames(self.deck), strict=True)):
            opens = starts.get(number, opens)
            if number in wanted:
                shift = 0 if options.code else step.panel.room.shift
                shapes = {key: _shifted(shape, shift) for key, shape in step.picture.stacked().items()}
                shapes |= {key: shape for key, shape in frame.stacked().items() if part_of(key) not in hidden}
                yield Slide(shapes, step.caption, opens, number + 1)
                opens, done = "", done + 1
                self.progress(done, len(wanted))


def _shifted(shape: Shape, by: int) -> Shape:
    if not by:
        return shape
    if isinstance(shape, Line):
        return shape._replace(points=tuple(value + by * (1 - i % 2) for i, value in enumerate(shape.points)))
    return shape._replace(x=shape.x + by)


def _title_slide(title: str, deck: Deck) -> Slide:
    x, room = LEFT + 64, RIGHT - LEFT - 128
    picture = Picture(
        title=Text(x, 300, *fit(title, room, 72), "ink", "start", True),
        subtitle=Text(x, 418, *fit(deck.summary, room, 30, False), "ink", "start"),
        input=Text(x, 468, *fit(deck.description, room, 24, False), "note", "start"),
    )
    for i, role in enumerate(("first", "second", "answer")):
        picture[f"rule:{i}"] = Box(x + 76 * i, 360, 66, 14, role)
    return Slide(picture, deck.summary)


def choose(deck: Deck, options: Options) -> list[int]:
    """The steps that the options ask for, counted from 0."""
    total = len(deck.steps)
    first, last = options.steps or (1, total)
    for number in (first, last, 1 if options.step is None else options.step):
        if not 1 <= number <= total:
            raise InputError(
                f"There is no step {number}: {'this part' if options.part in PARTS else 'this lesson'} has steps 1 to "
                f"{total:,}.",
                "options",
            )
    if first > last:
        raise InputError(f"The steps run backwards, from {first} to {last}.", "options")
    within = range(total) if options.chapter is None else deck.steps_of(_chapter(deck, options.chapter))
    chosen = [i for i in range(first - 1, last) if i in within and (options.detail == "every" or deck.steps[i].is_key)]
    if not chosen:
        raise InputError("No step is left: the steps, the chapter and the detail have none in common.", "options")
    return chosen


def check_count(slides: int) -> None:
    if slides > limits.SLIDES:
        raise InputError(
            f"That would be {count(slides, 'slide')}, and the limit is {limits.SLIDES:,}. "
            "Take the key steps (--detail key), a chapter or a range of steps.",
            "options",
        )


def _chapter(deck: Deck, wanted: int | str) -> int:
    text = str(wanted).strip().casefold()
    titles = [chapter.title for chapter in deck.chapters]
    for number, title in enumerate(titles):
        if text == str(number + 1) or (text and not text.isdigit() and title.casefold().startswith(text)):
            return number
    known = listed((f"{number} ({title})" for number, title in enumerate(titles, 1)), 15)
    raise InputError(f"There is no chapter {quoted(str(wanted))}. The chapters are {known}.", "options")
