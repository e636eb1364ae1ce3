// The player: which step is shown, and the ways to get to another.

import { Controls } from "./controls.js";
import { applyChanges, Deck } from "./deck.js";
import { html } from "./dom.js";
import { listenToKeys } from "./keys.js";
import { Phone } from "./phone.js";
import { Pointer } from "./pointer.js";
import { Quiz } from "./quiz.js";
import { Stage } from "./stage.js";

const TWEEN_MS = 350;
const DWELL_MS = 3200;
// If the rest of a deck has not come by then, the server has gone, and the old deck comes back.
const PATIENCE_MS = 8000;
const REDUCED_MOTION = matchMedia("(prefers-reduced-motion: reduce)");

export class Player {
  /**
   * @param {HTMLElement} parent
   * @param {{onStep: (step: number) => void, onQuery: (a: number, b: number) => string}} host hears of each step,
   *   from 1, and of each query by mouse that the deck does not hold. What it returns is shown to the user.
   */
  constructor(parent, host) {
    this.host = host;
    /** @type {Deck | undefined} */
    this.deck = undefined;
    this.index = 0;
    this.speed = 1;
    this.playing = false;
    this.timer = 0;
    this.loads = 0;
    /** @type {(() => void)[] | undefined} what was asked for while only a deck's first picture is here */
    this.waiting = undefined;
    this.stage = new Stage();
    this.pointer = new Pointer(this.stage, (a, b) => this.query(a, b));
    this.quiz = new Quiz(
      this.stage,
      () => this.show(this.index + 1, true),
      () => this.jump(0),
    );
    this.controls = new Controls(this);
    this.caption = html("p", { class: "rq-caption", "aria-live": "polite", "aria-atomic": "true" });
    this.phone = new Phone(this.stage);
    const screen = html(
      "div",
      { class: "rq-screen" },
      this.phone.title,
      this.phone.scroller,
      this.caption,
      this.quiz.choices,
      this.pointer.tip,
    );
    this.root = html("section", { class: "rq", "aria-label": "Lesson player", "data-theme": "light" });
    this.root.append(
      html("div", { class: "rq-column" }, screen, this.quiz.element, this.controls.element, this.phone.code),
    );
    parent.append(this.root);
    this.listeners = new AbortController();
    listenToKeys(this, this.listeners.signal);
  }

  destroy() {
    this.loads++;
    this.pause();
    this.listeners.abort();
    this.root.remove();
  }

  /** Show the first picture of a deck that is still on its way. @param {Deck} deck */
  preview(deck) {
    this.loads++;
    this.pause();
    this.quiz.close();
    this.pointer.reset();
    this.waiting ??= [];
    this.root.inert = true;
    this.stage.clear();
    this.stage.draw(deck, deck.stateAt(0), 0);
    this.timer = window.setTimeout(() => this.resume(this.index), PATIENCE_MS);
  }

  /** @param {() => void} action */
  whenReady(action) {
    if (this.waiting) this.waiting.push(action);
    else action();
  }

  /** @param {string} packed @param {number} step from 1 */
  async load(packed, step) {
    const load = ++this.loads;
    const deck = await Deck.unpack(packed);
    if (load !== this.loads) return;
    this.deck = deck;
    this.quiz.close();
    this.quiz.forget();
    this.controls.load(deck);
    this.pointer.picksRanges = deck.picksRanges;
    this.root.dataset.steps = String(deck.steps.length);
    this.resume(step - 1);
  }

  /** Draw the deck afresh, and do what has been waiting for it. @param {number} index */
  resume(index) {
    this.stage.clear();
    this.jump(index);
    const { waiting = [] } = this;
    this.waiting = undefined;
    this.root.inert = false;
    for (const action of waiting) action();
  }

  /** @param {number} index @param {boolean} tween */
  show(index, tween) {
    const { deck } = this;
    if (!deck) return;
    this.index = Math.max(0, Math.min(deck.steps.length - 1, index || 0));
    this.quiz.close();
    this.draw(deck, this.index, deck.stateAt(this.index), deck.steps[this.index].caption, tween);
    this.pointer.enabled = true;
    this.root.dataset.step = String(this.index + 1);
    delete this.root.dataset.asking;
    this.quiz.report(deck.steps, this.index);
    this.host.onStep(this.index + 1);
  }

  /** @param {Deck} deck @param {number} index @param {import("./deck.js").State} state @param {string} caption @param {boolean} tween */
  draw(deck, index, state, caption, tween) {
    const still = !tween || REDUCED_MOTION.matches;
    this.pointer.reset();
    this.stage.draw(deck, state, still ? 0 : Math.min(TWEEN_MS, DWELL_MS / this.speed / 2));
    const shift = this.root.classList.contains("rq-no-code") ? deck.steps[index].shift : 0;
    this.stage.picture.style.translate = shift ? `${shift}px` : "";
    const chapter = deck.chapters[deck.chapterAt(index)].title;
    this.stage.element.setAttribute("aria-label", `${deck.description} ${chapter}. ${this.stage.describe(deck.lit)}`);
    this.caption.textContent = caption;
    this.controls.update(deck);
    this.phone.update(deck, index);
  }

  /** @param {number} index */
  jump(index) {
    this.pause();
    this.show(index, false);
  }

  forward() {
    this.pause();
    this.advance();
  }

  back() {
    this.pause();
    this.show(this.quiz.question ? this.index : this.index - 1, true);
  }

  advance() {
    const { deck, quiz } = this;
    const question = deck?.steps[this.index + 1]?.question;
    if (quiz.question) return quiz.reveal();
    if (!deck || !question || !quiz.wants(question)) return this.show(this.index + 1, true);
    this.pause();
    this.draw(
      deck,
      this.index + 1,
      applyChanges(deck.stateAt(this.index + 1), question.changes),
      question.prompt,
      true,
    );
    this.pointer.enabled = false;
    this.root.dataset.asking = String(this.index + 2);
    quiz.open(question);
  }

  /** @param {number} way */
  skipChapter(way) {
    const starts = this.deck?.chapters.map((chapter) => chapter.first) ?? [];
    const start = way > 0 ? starts.find((first) => first > this.index) : starts.findLast((first) => first < this.index);
    this.jump(start ?? way * Infinity);
  }

  togglePlay() {
    const { deck } = this;
    if (!deck || this.quiz.question) return;
    if (this.playing) return this.pause();
    const tick = () => {
      this.timer = window.setTimeout(tick, DWELL_MS / this.speed);
      this.advance();
      if (this.index === deck.steps.length - 1) this.pause();
    };
    this.playing = true;
    if (this.index < deck.steps.length - 1) return tick();
    this.show(0, false);
    this.timer = window.setTimeout(tick, DWELL_MS / this.speed);
  }

  pause() {
    clearTimeout(this.timer);
    if (!this.playing) return;
    this.playing = false;
    if (this.deck) this.controls.update(this.deck);
  }

  /** @param {number} a @param {number} b */
  query(a, b) {
    const held = this.deck?.chapters.findLast(
      ({ query }) => query && [`${a},${b}`, `${b},${a}`].includes(String(query)),
    );
    if (held) return this.jump(held.first);
    const { left, top, width, height } = this.stage.element.getBoundingClientRect();
    this.pointer.say(this.host.onQuery(a, b), left + width / 2, top + height / 2);
  }

  /** @param {string} theme */
  setTheme(theme) {
    this.root.dataset.theme = theme === "dark" ? "dark" : "light";
  }

  toggleCode() {
    this.root.classList.toggle("rq-no-code");
    this.show(this.index, false);
  }

  togglePredict() {
    this.quiz.on = this.root.classList.toggle("rq-predicting");
    this.jump(this.index);
  }

  toggleFullScreen() {
    const done = document.fullscreenElement ? document.exitFullscreen() : this.root.requestFullscreen?.();
    done?.catch(() => undefined); // an iframe may not be allowed to
  }
}
