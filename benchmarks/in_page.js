// Timers that run inside the page, as `window.timers`.

let messagesSent = 0;
let plainSteps = 0;
WebSocket.prototype.send = new Proxy(WebSocket.prototype.send, {
  apply(send, socket, message) {
    messagesSent++;
    return Reflect.apply(send, socket, message);
  },
});

Object.assign(window, {
  timers: {
    get sent() {
      return messagesSent;
    },

    /**
     * From each key press, or each move of the scrub bar, until the page is styled and laid out again.
     * @param {{jumps: boolean, count: number}} what
     */
    async steps({ jumps, count }) {
      const root = /** @type {HTMLElement} */ (document.querySelector(".rq"));
      const scrub = /** @type {HTMLInputElement} */ (root.querySelector("[type=range]"));
      const total = Number(root.dataset.steps);
      const jump = (/** @type {number} */ step) => {
        scrub.value = String(step);
        scrub.dispatchEvent(new Event("input"));
      };
      const times = [];
      for (let i = 0; i < count; i++) {
        if (!jumps && i % 10 === 0) jump(1 + Math.floor(((total - 6) * i) / count));
        await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
        const [start, before] = [performance.now(), root.dataset.step];
        const key = i % 10 < 5 ? "PageDown" : "PageUp";
        if (jumps) jump(1 + ((Number(before) + Math.floor(total * 0.618)) % total));
        else document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
        root.getBoundingClientRect();
        times.push(performance.now() - start);
        if (root.dataset.step === before) throw new Error("The step did not change.");
      }
      return times;
    },

    /** The wait for Explore, and then each move of a handle, to and fro, as a step is timed. @param {number} count */
    async explore(count) {
      const root = /** @type {HTMLElement} */ (document.querySelector(".rq"));
      const press = (/** @type {string} */ key) =>
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
      press("4");
      const wait = await this.until(() => root.dataset.answer);
      const times = [];
      press("Home");
      for (let i = 0; i < count; i++) {
        await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
        const [start, before] = [performance.now(), root.dataset.step];
        press(i % 60 < 30 ? "PageDown" : "PageUp");
        root.getBoundingClientRect();
        times.push(performance.now() - start);
        if (root.dataset.step === before) throw new Error("The handle did not move.");
      }
      return [wait, times];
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
      const before = document.querySelector("[data-key=title]");
      /** @type {HTMLElement} */ (document.activeElement).blur();
      const first = await this.until(() => ![null, before].includes(document.querySelector("[data-key=title]")));
      return [first, first + (await this.until(() => !document.querySelector(".rq[inert]")))];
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
