// The player alone in a page. `#step=5` or `?step=5` opens it at a step.

import { Player } from "./player.js";

const holder = /** @type {HTMLElement} */ (document.getElementById("rmqviz"));
const settings = holder.dataset;
const linkedStep = () => Number(/step=(\d+)/.exec(location.hash + location.search)?.[1] ?? settings.start);
let addressTimer = 0;

const alone = new Player(holder, {
  onStep(step) {
    clearTimeout(addressTimer);
    if (window !== top || step === linkedStep()) return;
    addressTimer = window.setTimeout(() => history.replaceState(null, "", `#step=${step}`), 200);
  },
  onQuery: () => "This file holds only the queries that it was made with. Ask new ones in the rmqviz app.",
});
alone.setTheme(settings.theme ?? "light");
alone.root.classList.toggle("rq-no-code", settings.code === "False");
alone.root.classList.toggle("rq-no-caption", settings.captions === "False");
alone.load(document.getElementById("deck")?.textContent ?? "", linkedStep());
window.addEventListener("hashchange", () => alone.jump(linkedStep() - 1));
