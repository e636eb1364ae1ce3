"""Small pieces of English that messages and captions share."""

from collections.abc import Iterable

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def count(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def power(exponent: int, base: int = 2) -> str:
    return f"{base}{str(exponent).translate(_RAISED)}"


def listed(items: Iterable[object], most: int = 6) -> str:
    """`a, b and c`, cut short after `most` items."""
    words = [str(item) for item in items]
    if len(words) > most:
        return f"{', '.join(words[: most - 1])} and {len(words) - most + 1:,} more"
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def rounded(number: float) -> str:
    """Exact up to a million, and then `2.5 million`. A fraction has one decimal."""
    for name, unit in (("trillion", 1e12), ("billion", 1e9), ("million", 1e6)):
        if number >= unit:
            return f"{number / unit:,.{int(number < 100 * unit)}f}".removesuffix(".0") + f" {name}"
    return f"{number:,.{int(number < 100)}f}".removesuffix(".0")
