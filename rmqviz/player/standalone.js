// The player alone in a page. `#part=why&step=5`, or the same after `?`, opens it at a step.

import { addressOf, placeIn } from "./address.js";
import { Player } from "./player.js";

const holder = /** @type {HTMLElement} */ (document.getElementById("rmqviz"));
const settings = holder.dataset;
const linkedPlace = () =>
  placeIn(location.hash) ??
  placeIn(location.search) ?? { part: settings.opens ?? "idea", step: Number(settings.start) };
let addressTimer = 0;

const alone = new Player(holder, {
  onStep(place) {
    clearTimeout(addressTimer);
    const address = addressOf("", place);
    if (window !== top || address === addressOf("", linkedPlace())) return;
    addressTimer = window.setTimeout(() => history.replaceState(null, "", `#${address || "part=idea"}`), 200);
  },
  onQuery: () => "This file holds only the queries that it was made with. Ask new ones in the rmqviz app.",
  isWholePage: true,
});
alone.setTheme(settings.theme ?? "light");
alone.root.classList.toggle("rq-no-code", settings.code === "False");
alone.root.classList.toggle("rq-no-caption", settings.captions === "False");
alone.load(JSON.parse(document.getElementById("deck")?.textContent ?? "{}"), linkedPlace());
window.addEventListener("hashchange", () => alone.open(linkedPlace()));
