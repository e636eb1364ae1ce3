"""Every lesson, on presets and awkward inputs: no text overlaps or is cut off, and going back restores a step."""

from pathlib import Path

import pytest

from rmqviz.lessons.catalog import LESSONS
from rmqviz.scene.deck import PARTS
from tests.helpers import awkward, deck

INSPECT = Path(__file__).with_name("inspect.js").read_text(encoding="utf-8").rstrip().rstrip(";")
# Goes to a lesson in the contents. The first is open already.
OPEN = """async (number) => {
  const title = number && document.querySelector('[data-key=title]');
  if (title) document.querySelectorAll('.rq-contents a')[number].click();
  while (title.isConnected) await new Promise((later) => setTimeout(later));
}"""


@pytest.mark.parametrize("name", LESSONS)
def test_every_step_of_the_example_in_the_app(new_page, app, name):
    page = new_page(reduced_motion="reduce")
    page.goto(f"{app}/{name}?part=walk")
    steps = int(page.locator("[data-steps]").get_attribute("data-steps"))
    controls = page.locator(".rq-controls").bounding_box()
    assert controls["y"] + controls["height"] <= 768
    assert page.evaluate(INSPECT, {"most": 10_000, "predict": True}) == {"faults": [], "seen": steps}


@pytest.mark.parametrize("name", LESSONS)
def test_presets_and_awkward_inputs(new_page, play, name):
    page, cases, faults = new_page(reduced_motion="reduce", offline=True), awkward(name), []
    play(page, [deck(name, part="all", **options) for options in cases.values()])
    for number, case in enumerate(cases):
        page.evaluate(OPEN, number)
        for key, part in enumerate(PARTS, 1):
            page.keyboard.press(str(key))
            found = page.evaluate(INSPECT, {"most": 25, "predict": True})
            assert found["seen"] and page.evaluate("document.querySelector('.rq').dataset.part") == part
            faults += [f"{case}, {part}, {fault}" for fault in found["faults"]]
    assert not faults, "\n".join(faults)


def test_the_inspection_does_find_faults(new_page, play):
    spoiled, page = deck("sparse-table"), new_page(reduced_motion="reduce")
    picture = spoiled.steps[3].picture
    picture["M:0:1"] = picture["M:0:1"]._replace(x=picture["M:0:0"].x + 9)
    picture["M:0:5"] = picture["M:0:5"]._replace(text="this is far too long")
    picture["name.A"] = picture["name.A"]._replace(x=10)
    play(page, spoiled)
    faults = " ".join(page.evaluate(INSPECT, {"most": 100, "predict": False})["faults"])
    assert all(kind in faults for kind in ("overlap M M", "spills M", "cut off name.A"))
