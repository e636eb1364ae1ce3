"""The exported player in a second browser."""

import rmqviz
from tests.browser.firefox import find_firefox, firefox
from tests.browser.test_layout import INSPECT
from tests.conftest import require
from tests.helpers import best

VALUES = [5, 8, 2, 9, 4, 7, 1, 6]


def test_keys_layout_and_explore(tmp_path):
    require(find_firefox(), "Firefox is not installed")
    lesson = rmqviz.lesson("sparse-table", VALUES, queries=[(1, 4)])
    with firefox(tmp_path / "profile") as tab:
        tab.goto(lesson.save(tmp_path / "lesson.html").as_uri())
        tab.wait_for(".rq[data-part=idea][data-step='1']")
        for key in ("End", "PageDown", "PageDown", "PageDown", "PageUp"):
            tab.press(key)
        assert tab.evaluate("document.querySelector('.rq-caption').textContent") == lesson[1].caption
        assert tab.evaluate("document.querySelector('.rq-controls').getBoundingClientRect().bottom") <= 768

        tab.press("4")
        tab.wait_for(".rq[data-answer]")
        for end, position in (("Right", 5), ("Left", 3)):
            tab.drag(f"[aria-label='{end} end']", f"[data-key='A:{position}']")
        assert tab.evaluate("document.querySelector('.rq').dataset.answer") == str(best(VALUES, 3, 5))

        for key, steps in zip("123", (lesson.idea, lesson.steps, lesson.why), strict=True):
            tab.press(key)
            assert tab.evaluate(f"({INSPECT})({{most: 1000, predict: true}})") == {"faults": [], "seen": len(steps)}
        assert not tab.errors
