// Draws a state as SVG, touching only the shapes that changed, and slides those that moved.

import { svg } from "./dom.js";

/**
 * @typedef {import("./deck.js").Shape} Shape
 * @typedef {{key: string, order: number, element: SVGElement, shape: Shape, place: number[], from: number[]}} Item
 */

// When more shapes than this arrive at once it is a new view, and fading each one in would only be slow.
const MOST_FADES = 24;
const KEYS_PER_LAYER = 1e8;

/** @param {Shape} shape */
function createShape(shape) {
  if (shape.kind === "Box") return svg("g", {}, svg("rect"), svg("text"));
  return svg(shape.kind === "Text" ? "text" : shape.filled ? "polygon" : "polyline");
}

/** @param {Item} item @param {number[]} place */
function moveShape(item, place) {
  const { element, shape } = item;
  if (shape.kind === "Line") {
    element.setAttribute("points", place.join(" "));
  } else if (shape.kind === "Text") {
    element.setAttribute("transform", `translate(${place[0]} ${place[1]})`);
  } else {
    const [x, y, w, h, radius] = place;
    element.setAttribute("transform", `translate(${x + w / 2} ${y + h / 2})`);
    if (w !== item.place[2] || h !== item.place[3] || radius !== item.place[4]) {
      const sizes = { x: -w / 2, y: -h / 2, width: w, height: h, rx: radius };
      for (const [name, value] of Object.entries(sizes)) element.children[0].setAttribute(name, String(value));
    }
  }
  item.place = place;
}

export class Stage {
  constructor() {
    this.picture = svg("g");
    this.frame = svg("g", { "aria-hidden": "true" });
    this.element = svg("svg", { class: "rq-stage", viewBox: "0 0 1280 720", role: "img" }, this.picture, this.frame);
    /** @type {Map<number, Item>} */
    this.items = new Map();
    /** @type {WeakMap<Element, Item>} */
    this.itemOf = new WeakMap();
    this.animation = 0;
    /** @type {Item[]} */
    this.moving = [];
    this.text = { baseline: 0, subGap: "", subDrop: "" };
  }

  /** Start afresh for a new deck. The stage must be in the page, where the style sheet gives its text measures. */
  clear() {
    this.settle();
    this.items.clear();
    this.picture.replaceChildren();
    this.frame.replaceChildren();
    const style = getComputedStyle(this.element);
    const [baseline, subGap, subDrop] = ["--baseline", "--sub-gap", "--sub-drop"].map((name) =>
      style.getPropertyValue(name),
    );
    this.text = { baseline: parseFloat(baseline), subGap, subDrop };
  }

  /** @param {import("./deck.js").Deck} deck @param {import("./deck.js").State} state @param {number} duration */
  draw(deck, state, duration) {
    cancelAnimationFrame(this.animation);
    for (const [key, item] of this.items) {
      const next = deck.shapes[state.get(key) ?? -1];
      if (next?.kind !== item.shape.kind || next.place.length !== item.place.length) {
        item.element.remove();
        this.items.delete(key);
      }
    }
    let reorder = false;
    const entering = [];
    this.moving = [];
    for (const [key, number] of state) {
      const shape = deck.shapes[number];
      let item = this.items.get(key);
      if (!item) {
        item = { key: deck.keys[key][0], order: -1, element: createShape(shape), shape, place: [], from: [] };
        item.element.dataset.key = item.key;
        item.element.dataset.part = deck.keys[key][1];
        this.items.set(key, item);
        this.itemOf.set(item.element, item);
        moveShape(item, shape.place);
        this.dress(item);
        if (item.element.dataset.part === "picture") entering.push(item.element);
      } else if (item.shape !== shape) {
        const before = item.shape;
        item.shape = shape;
        this.dress(item, before);
      }
      const order = shape.layer * KEYS_PER_LAYER + key;
      reorder ||= order !== item.order;
      item.order = order;
      const { place } = item;
      if (place !== shape.place && shape.place.some((value, i) => value !== place[i])) {
        item.from = place;
        this.moving.push(item);
      }
    }
    if (reorder) this.stack();
    if (duration && entering.length <= MOST_FADES) {
      for (const element of entering) element.animate({ opacity: [0, 1] }, duration / 2);
    }
    if (duration && this.moving.length) this.slide(performance.now(), duration);
    else this.settle();
  }

  /** Setting text makes the browser shape it anew, so only what differs is set. @param {Item} item @param {Shape} [before] */
  dress({ element, shape }, before) {
    const extras = { "rq-bold": shape.bold, "rq-dotted": shape.dotted, "rq-pick": (shape.hot?.pick ?? -1) >= 0 };
    const classes = Object.keys(extras).filter((name) => extras[/** @type {keyof extras} */ (name)]);
    if (shape.align) classes.push(`rq-${shape.align}`);
    const names = [`rq-${shape.kind}`, `rq-${shape.role}`, ...classes].join(" ");
    if (element.getAttribute("class") !== names) element.setAttribute("class", names);
    if (shape.kind === "Line") return;
    const text = shape.kind === "Box" ? element.children[1] : element;
    if (shape.size !== before?.size) {
      text.setAttribute("font-size", String(shape.size));
      text.setAttribute("y", String((shape.size ?? 0) * this.text.baseline));
    }
    if (shape.text === before?.text && shape.sub === before?.sub) return;
    text.textContent = shape.text ?? "";
    if (shape.sub) {
      text.append(svg("tspan", { dx: this.text.subGap, dy: this.text.subDrop }, document.createTextNode(shape.sub)));
    }
  }

  /** Keep the elements in one fixed order, so that a step looks the same however it was reached. */
  stack() {
    const sorted = [...this.items.values()].sort((a, b) => a.order - b.order);
    for (const group of [this.picture, this.frame]) {
      let next = group.firstChild;
      for (const { element } of sorted) {
        if ((element.dataset.part === "picture") !== (group === this.picture)) continue;
        if (element === next) next = next.nextSibling;
        else group.insertBefore(element, next);
      }
    }
  }

  /** @param {number} start @param {number} duration */
  slide(start, duration) {
    this.animation = requestAnimationFrame(() => {
      const time = (performance.now() - start) / duration;
      if (time >= 1) return this.settle();
      const eased = time * time * (3 - 2 * time);
      for (const item of this.moving) {
        moveShape(
          item,
          item.shape.place.map((to, i) => item.from[i] + (to - item.from[i]) * eased),
        );
      }
      this.slide(start, duration);
    });
  }

  settle() {
    cancelAnimationFrame(this.animation);
    for (const item of this.moving) moveShape(item, item.shape.place);
    this.moving = [];
  }

  /** @param {EventTarget | null} target */
  itemAt(target) {
    const element = target instanceof Element ? target.closest("[data-key]") : null;
    return element ? this.itemOf.get(element) : undefined;
  }

  /** Give a class to exactly the items that pass a test. @param {string} name @param {(item: Item) => boolean} test */
  mark(name, test) {
    for (const item of this.items.values()) item.element.classList.toggle(name, test(item));
  }

  /** What is lit, in words. @param {Record<string, string>} lit */
  describe(lit) {
    const shapes = [...this.items.values()].sort((a, b) => a.order - b.order).map((item) => item.shape);
    const said = shapes.flatMap(({ role, hot }) => (lit[role] && hot ? [`${lit[role]}: ${hot.tip}`] : []));
    return [...new Set(said)].slice(0, 10).join("; ");
  }
}
