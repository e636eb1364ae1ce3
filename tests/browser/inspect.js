// Goes through a lesson in the page, and returns what a reader could not read. Needs reduced motion.
async ({ most, predict }) => {
  const root = document.querySelector(".rq");
  const stage = root.querySelector(".rq-stage");
  const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  const faults = new Map();
  const report = (kind, key = "", detail = "") => {
    const fault = `${kind} ${key.replace(/[\d:]+/g, "")}`;
    if (!faults.has(fault)) faults.set(fault, `step ${root.dataset.step}: ${fault} ${detail}`);
  };
  const meet = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  await document.fonts.load('700 20px "Source Sans Pro"');

  // Laying out every step is slow. So the stage is hidden, and each distinct text is laid out once, on a twin of it.
  const twin = stage.cloneNode();
  stage.after(twin);
  stage.style.display = "none";
  window.reaches ??= new Map();

  function measure(shapes) {
    const fresh = new Map(shapes.filter(({ look }) => !reaches.has(look)).map((it) => [it.look, it]));
    if (!fresh.size) return;
    const copies = [...fresh.values()].map(({ element }) => element.cloneNode(true));
    twin.replaceChildren(...copies);
    const frame = twin.getBoundingClientRect();
    [...fresh.values()].forEach(({ look, x }, i) => {
      const { left, right } = (copies[i].querySelector("text") ?? copies[i]).getBoundingClientRect();
      reaches.set(
        look,
        [left, right].map((end) => ((end - frame.left) * 1280) / frame.width - x),
      );
    });
  }

  function read(element) {
    const [rect, label = element] = element.children;
    const [key, classes, text] = [element.dataset.key, element.getAttribute("class"), label.textContent];
    const [x, y] = element.getAttribute("transform").slice("translate(".length, -1).split(" ").map(Number);
    const [size, w, h] = [label.getAttribute("font-size"), rect?.getAttribute("width"), rect?.getAttribute("height")];
    const box = rect && { left: x - w / 2, right: x + w / 2, top: y - h / 2, bottom: y + h / 2 };
    return { element, key, classes, text, x, y, size, box, look: `${classes} ${size} ${text}` };
  }

  // Only what the player has touched since the last step is read again.
  const known = new WeakMap();
  const watcher = new MutationObserver(() => undefined);
  watcher.observe(stage, { attributes: true, childList: true, subtree: true });

  function inspect() {
    for (const { target } of watcher.takeRecords()) for (const it of [target, target.parentNode]) known.delete(it);
    const elements = [...stage.querySelectorAll(".rq-Box, .rq-Text")];
    for (const element of elements) if (!known.has(element)) known.set(element, read(element));
    const shapes = elements.map((element) => known.get(element));
    measure(shapes.filter(({ text }) => text));
    const panel = shapes.find(({ key }) => key === "code")?.box;
    const things = [];
    for (const { element, key, classes, text, x, y, size, box, look } of shapes) {
      if (text) {
        const [left, right] = reaches.get(look);
        const ink = { left: x + left, right: x + right, top: y - 0.42 * size, bottom: y + 0.5 * size };
        if (size < 16) report("small", key, size);
        if (ink.left < 4 || ink.right > 1276 || ink.top < 0 || ink.bottom > 720) report("cut off", key, text);
        if (ink.bottom > 622 && element.dataset.part !== "caption") report("on the caption", key, text);
        if (box && right - left > box.right - box.left) report("spills", key, text);
        if (key.startsWith("code:") && ink.right > panel.right) report("leaves the panel", key, text);
        things.push({ key, text, place: box ?? ink });
      } else if (key === "code" || /rq-(bar|faded)( |$)/.test(classes)) {
        things.push({ key, text, place: box });
      }
    }
    things.sort((a, b) => a.place.left - b.place.left);
    things.forEach((a, i) => {
      for (let j = i + 1; j < things.length && things[j].place.left < a.place.right; j++) {
        const b = things[j];
        if (!meet(a.place, b.place) || !(a.text || b.text || [a.key, b.key].includes("code"))) continue;
        const inside = /^code code:|^T:\d+ number:/.test([a.key, b.key].sort().join(" "));
        const apart =
          a.key.startsWith("node") &&
          b.key.startsWith("node") &&
          Math.hypot(a.place.left - b.place.left, a.place.top - b.place.top) >= a.place.right - a.place.left;
        if (!inside && !apart) report("overlap", `${a.key} ${b.key}`, `“${a.text}” “${b.text}”`);
      }
    });
  }

  const unstyled = (picture) => picture.replace(/ style="[^"]*"/g, "");
  const total = Number(root.dataset.steps);
  const scrub = root.querySelector("[type=range]");
  const starts = [...root.querySelectorAll(".rq-chapters option")].map((option) => Number(option.value));
  const stride = Math.ceil(total / most);
  if (predict !== root.matches(".rq-predicting")) press("p");
  let seen = 0;
  for (let index = 0; index < total; index++) {
    if (index % stride && index < total - 30 && !starts.some((start) => Math.abs(start - index) < 2)) continue;
    scrub.value = index + 1;
    scrub.dispatchEvent(new Event("input"));
    if (root.dataset.step !== String(index + 1)) report("lost", "", index);
    inspect();
    seen++;
    if (index === total - 1) continue;
    const before = stage.outerHTML;
    press("PageDown");
    if (root.dataset.asking) inspect();
    press("PageUp");
    const after = stage.outerHTML;
    if (after !== before && unstyled(after) !== unstyled(before)) report("forward and back differ");
  }
  watcher.disconnect();
  twin.remove();
  stage.style.display = "";
  return { faults: [...faults.values()], seen };
};
