"""The colours."""

import numpy as np
import pytest

from rmqviz.scene.theme import THEMES


def luminance(colour):
    channels = [int(colour[i : i + 2], 16) / 255 for i in (1, 3, 5)]
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels]
    return np.dot(linear, [0.2126, 0.7152, 0.0722])


@pytest.mark.parametrize("theme", THEMES.values())
def test_text_meets_wcag_aa(theme):
    roles = theme.roles
    grounds = {theme.paper, *(style.fill for name, style in roles.items() if name not in ("edge", "guide", "bar"))} - {
        "none"
    }
    pairs = [(roles[ink].accent, ground) for ink in ("ink", "note") for ground in grounds]
    pairs += [
        (roles[role].accent, ground)
        for role in ("first", "second", "third", "active", "answer", "wrong", "level")
        for ground in (theme.paper, roles["band"].fill)
    ]
    for pair in pairs:
        dark, light = sorted(map(luminance, pair))
        assert (light + 0.05) / (dark + 0.05) >= 4.5, pair
