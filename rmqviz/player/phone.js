// On a narrow screen the stage scrolls sideways, and its title and lit pseudocode are written out around it.

import { html } from "./dom.js";

const NARROW = matchMedia("(width < 640px)");

export class Phone {
  /** @param {import("./stage.js").Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.name = html("b");
    this.title = html("p", { class: "rq-phone" }, this.name, html("small", {}, "Swipe the picture to see all of it."));
    this.scroller = html("div", { class: "rq-scroller" }, stage.element);
    this.code = html("p", { class: "rq-phone rq-running" });
  }

  /** Also brings what is lit into view. @param {import("./deck.js").Deck} deck @param {number} index */
  update(deck, index) {
    const { scroller, stage } = this;
    this.name.textContent = deck.description;
    this.code.textContent = deck.steps[index].code.join("\n");
    if (!NARROW.matches) return;
    const lit = [...stage.items.values()].filter(({ shape }) => shape.hot && deck.lit[shape.role]);
    const middle = lit.reduce((sum, { shape }) => sum + shape.place[0] + shape.place[2] / 2, 0) / lit.length;
    scroller.scrollLeft = ((middle || 0) / 1280) * scroller.scrollWidth - scroller.clientWidth / 2;
    scroller.tabIndex = 0;
  }
}
