"""The player's modules and styles as one script and one style sheet."""

import re
from functools import cache
from pathlib import Path

from rmqviz.scene.shapes import BASELINE, SMALLEST_TEXT, SUB_DROP, SUB_GAP
from rmqviz.scene.theme import DOTS, THEMES

_HERE = Path(__file__).parent
_IMPORT = re.compile(r'^import \{[^}]*\} from "\./([\w-]+\.js)";\n', re.MULTILINE)


@cache
def script(entry: str) -> str:
    """`entry` after all that it imports. The modules share one scope, so their top-level names must differ."""
    sources: dict[str, str] = {}

    def gather(name: str) -> None:
        source = (_HERE / name).read_text(encoding="utf-8")
        for imported in _IMPORT.findall(source):
            if imported not in sources:
                gather(imported)
        sources[name] = re.sub(r"^export (?!default)", "", _IMPORT.sub("", source), flags=re.MULTILINE)

    gather(entry)
    return "\n".join(sources.values())


@cache
def styles() -> str:
    """The style sheet, with each role's look taken from the themes that the exports use."""
    rules = [
        (_HERE / "player.css").read_text(encoding="utf-8"),
        f".rq{{--baseline:{BASELINE}em;--sub-size:{SMALLEST_TEXT}px;--sub-gap:{SUB_GAP};--sub-drop:{SUB_DROP};"
        f"--dots:{DOTS[0]} {DOTS[1]}}}",
    ]
    for name, (paper, roles) in THEMES.items():
        scope = f".rq[data-theme={name}]"
        accents = "".join(
            f"--{role}:{roles[role].accent};" for role in ("ink", "note", "edge", "first", "second", "answer")
        )
        rules.append(
            f"{scope}{{color-scheme:{name};--paper:{paper};--cell:{roles['plain'].fill};--glow:{roles['glow'].fill};{accents}}}"
        )
        rules += [
            f"{scope} "
            f".rq-{role}{{--fill:{style.fill};--stroke:{style.stroke};--text:{style.ink};--accent:{style.accent};"
            f"--width:{style.width};--line:{style.line_width};--dash:{' '.join(map(str, style.dash)) or 'none'};"
            f"--weight:{700 if style.bold else 400}}}"
            for role, style in roles.items()
        ]
    return "\n".join(rules)
