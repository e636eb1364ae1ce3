// Goes through a lesson in the page, and returns what a reader could not read. Needs reduced motion.
async ({ most, predict }) => {
  const root = document.querySelector(".rq");
  const stage = root.querySelector(".rq-stage");
  const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  const faults = new Map();
  const report = (kind, detail) => faults.has(kind) || faults.set(kind, `step ${root.dataset.step}: ${kind} ${detail}`);
  const family = (key) => key.replace(/[\d:]+/g, "");
  const meet = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  await document.fonts.load('700 20px "Source Sans Pro"');

  function inspect() {
    const frame = stage.getBoundingClientRect();
    const scale = 1280 / frame.width;
    const place = (element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const [x, y] = [frame.left, frame.top];
      return {
        left: (left - x) * scale,
        right: (right - x) * scale,
        top: (top - y) * scale,
        bottom: (bottom - y) * scale,
      };
    };
    const things = [];
    for (const element of stage.querySelectorAll(".rq-Box, .rq-Text")) {
      const { key, part } = element.dataset;
      const text = element.matches("text") ? element : element.querySelector("text");
      const rect = element.querySelector("rect");
      if (text.textContent) {
        const size = Number(text.getAttribute("font-size"));
        const [, x, y] = /\((\S+) (\S+)\)/.exec(element.getAttribute("transform")).map(Number);
        const ink = { ...place(text), top: y - 0.42 * size, bottom: y + 0.5 * size };
        if (size < 16) report(`small ${family(key)}`, size);
        if (ink.left < 4 || ink.right > 1276 || ink.top < 0 || ink.bottom > 720)
          report(`cut off ${family(key)}`, text.textContent);
        if (part !== "caption" && ink.bottom > 622) report(`on the caption ${family(key)}`, text.textContent);
        if (rect && ink.right - ink.left > Number(rect.getAttribute("width")))
          report(`spills ${family(key)}`, text.textContent);
        if (key.startsWith("code:") && ink.right > place(stage.querySelector("[data-key=code] rect")).right)
          report(`leaves the panel ${family(key)}`, text.textContent);
        const [w, h] = rect ? ["width", "height"].map((name) => rect.getAttribute(name) / 2) : [];
        things.push({
          key,
          text: text.textContent,
          ...(rect ? { left: x - w, right: x + w, top: y - h, bottom: y + h } : ink),
        });
      } else if (key === "code" || element.matches(".rq-bar, .rq-faded")) {
        things.push({ key, text: "", ...place(rect) });
      }
    }
    things.sort((a, b) => a.left - b.left);
    things.forEach((a, i) => {
      for (let j = i + 1; j < things.length && things[j].left < a.right; j++) {
        const b = things[j];
        const inside = /^code code:|^T:\d+ number:/.test([a.key, b.key].sort().join(" "));
        const apart =
          a.key.startsWith("node") &&
          b.key.startsWith("node") &&
          Math.hypot(a.left - b.left, a.top - b.top) >= a.right - a.left;
        if (!inside && !apart && (a.text || b.text || [a.key, b.key].includes("code")) && meet(a, b))
          report(`overlap ${family(a.key)} ${family(b.key)}`, `“${a.text}” “${b.text}”`);
      }
    });
  }

  const total = Number(root.dataset.steps);
  const scrub = root.querySelector("[type=range]");
  const starts = [...root.querySelectorAll(".rq-chapters option")].map((option) => Number(option.value));
  const stride = Math.ceil(total / most);
  if (predict) press("p");
  let seen = 0;
  for (let index = 0; index < total; index++) {
    if (index % stride && index < total - 30 && !starts.some((start) => Math.abs(start - index) < 2)) continue;
    scrub.value = index + 1;
    scrub.dispatchEvent(new Event("input"));
    if (root.dataset.step !== String(index + 1)) report("lost", index);
    const picture = stage.outerHTML.replace(/ style="[^"]*"/g, "");
    inspect();
    seen++;
    if (index === total - 1) continue;
    press("PageDown");
    if (root.dataset.asking) inspect();
    press("PageUp");
    if (stage.outerHTML.replace(/ style="[^"]*"/g, "") !== picture) report("forward and back differ", "");
  }
  return { faults: [...faults.values()], seen };
};
