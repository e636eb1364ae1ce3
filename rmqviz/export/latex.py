"""Any text as LaTeX that prints just that text under pdflatex."""

import re
import unicodedata
from itertools import groupby

_SPECIAL = {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\textquotedbl{}",
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
    "…": r"\dots{}",
    "“": r"\textquotedblleft{}",
    "”": r"\textquotedblright{}",
    "‘": r"\textquoteleft{}",
    "’": r"\textquoteright{}",
    "–": r"\textendash{}",
    "—": r"\textemdash{}",
    **{character: "\\" + character for character in "#$%&_{}"},
    **{character: f"{{{character}}}" for character in "[]"},
}
_COMMANDS = """
    ≤leq ≥geq ≠neq ±pm ×times ·cdot →to ←gets ↑uparrow ↓downarrow ∞infty √surd ▲blacktriangle
    ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ⟨langle ⟩rangle
    αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau
    υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega
"""
_MATH = {"−": "-"} | {entry[0]: "\\" + entry[1:] for entry in _COMMANDS.split()}
_RAISED = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹ʲᵏᵇ", "0123456789jkb", strict=True))
_ACCENTS = set("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328")
_CYRILLIC = re.compile("[А-яЁёЂЄЅІЇЈЉЊЋЎЏђєѕіїјљњћўџҐґ]")


def script_of(character: str) -> str:
    """Which preamble a character needs: none (""), "cyrillic", "korean", or an "other" engine."""
    if character.isascii() or character in _SPECIAL or character in _MATH or character in _RAISED or character == "₂":
        return ""
    letter, *accents = list(unicodedata.normalize("NFD", character))
    if (
        "\u00a1" <= character <= "ÿ"
        or character in "ŁłŒœĐđı"
        or (character <= "ž" and letter.isascii() and _ACCENTS.issuperset(accents))
    ):
        return ""
    if _CYRILLIC.match(character):
        return "cyrillic"
    return "korean" if "가" <= character <= "힣" else "other"


def _plain(character: str) -> str:
    if character in _MATH:
        return rf"\ensuremath{{{{{_MATH[character]}}}}}"
    if character in _RAISED:
        return rf"\textsuperscript{{{_RAISED[character]}}}"
    return r"\textsubscript{2}" if character == "₂" else _SPECIAL.get(character, character)


def escaped(text: str) -> str:
    """Cyrillic is wrapped in \\rmqcyrillic, which the preamble defines."""
    parts = []
    for script, run in groupby(unicodedata.normalize("NFC", text), script_of):
        written = "".join(map(_plain, run))
        parts.append(rf"\rmqcyrillic{{{written}}}" if script == "cyrillic" else written)
    unjoined = re.sub(r"(?<=([-,]))(?=\1)", "{}", "".join(parts))  # -- and ,, are ligatures
    return re.sub("(?<= ) ", r"\\ ", unjoined)
