// Timers that run inside the page, as `window.timers`.

let messagesSent = 0;
let plainSteps = 0;
WebSocket.prototype.send = new Proxy(WebSocket.prototype.send, {
  apply(send, socket, message) {
    messagesSent++;
    return Reflect.apply(send, socket, message);
  },
});

/** @param {string} key */
const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
const player = () => /** @type {HTMLElement} */ (document.querySelector(".rq"));

/** From an action until the page is styled and laid out at another step. @param {() => void} action */
async function timed(action) {
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  const [root, start] = [player(), performance.now()];
  const before = root.dataset.step;
  action();
  root.getBoundingClientRect();
  if (root.dataset.step === before) throw new Error(`${location.pathname} stayed at ${root.dataset.part} ${before}.`);
  return performance.now() - start;
}

Object.assign(window, {
  timers: {
    get sent() {
      return messagesSent;
    },

    /** Key presses, or moves of the scrub bar, spread over a part. @param {{jumps: boolean, count: number}} what */
    async steps({ jumps, count }) {
      const scrub = /** @type {HTMLInputElement} */ (player().querySelector("[type=range]"));
      const total = Number(player().dataset.steps);
      const run = Math.min(5, total - 1);
      const jump = (/** @type {number} */ step) => {
        scrub.value = String(step);
        scrub.dispatchEvent(new Event("input"));
      };
      const times = [];
      for (let i = 0; i < count; i++) {
        if (!jumps && i % (2 * run) === 0) jump(1 + Math.floor(((total - run) * i) / count));
        const far = 1 + ((scrub.valueAsNumber + Math.floor(total * 0.618)) % total);
        times.push(await timed(() => (jumps ? jump(far) : press(i % (2 * run) < run ? "PageDown" : "PageUp"))));
      }
      return times;
    },

    /** The wait for Explore, for a move of a handle to the far end, and for moves of `reach` places to and fro. @param {number} reach */
    async explore(reach) {
      press("4");
      const wait = await this.until(() => player().dataset.answer);
      const query = () => player().querySelector("[data-key='title.heading']")?.textContent;
      const before = query();
      const { ariaValueNow, ariaValueMax } = /** @type {Element} */ (player().querySelector(".rq-held"));
      const [end, away, back] =
        2 * Number(ariaValueNow) > Number(ariaValueMax)
          ? ["Home", "PageDown", "PageUp"]
          : ["End", "PageUp", "PageDown"];
      press(end);
      const far = await this.until(() => query() !== before);
      const times = [];
      for (let i = 0; i < 100; i++) times.push(await timed(() => press(i % (2 * reach) < reach ? away : back)));
      return [wait, far, times];
    },

    /** From a click on the plain page's button until both of its pictures show the next step. */
    plainStep() {
      const step = ++plainSteps;
      const shown = (/** @type {string} */ selector) =>
        document.querySelector(selector)?.textContent?.includes(`at step ${step}.`);
      /** @type {HTMLElement} */ (document.querySelector(".stButton button")).click();
      return this.until(() => shown(".annotation-text") && shown(".stGraphVizChart"));
    },

    /** From leaving the input field until the player has drawn the new first picture, and until it has every step. */
    async newInput() {
      /** @type {HTMLElement} */ (document.activeElement).blur();
      const first = await this.redrawn();
      return [first, first + (await this.until(() => !document.querySelector(".rq[inert]")))];
    },

    /** From letting go of a bar until the player has drawn the lesson for its new value. */
    async dropped() {
      await new Promise((letGo) => addEventListener("pointerup", letGo, { capture: true, once: true }));
      return this.redrawn();
    },

    /** Until the stage shows another deck. */
    redrawn() {
      const before = document.querySelector("[data-key=title]");
      return this.until(() => ![null, before].includes(document.querySelector("[data-key=title]")));
    },

    /** @param {() => unknown} done */
    async until(done) {
      const start = performance.now();
      while (!done()) {
        if (performance.now() - start > 60_000) throw new Error("Nothing was drawn.");
        await new Promise((later) => setTimeout(later, 2));
      }
      return performance.now() - start;
    },
  },
});
