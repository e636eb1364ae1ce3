// The player as a Streamlit component. It keeps the address up to date itself, so a step sends nothing.

import { Deck } from "./deck.js";
import { leaveForm, listenToPage } from "./page.js";
import { Player } from "./player.js";

/**
 * `start` is null to stay on the same step. `turn` changes whenever the server wants `start` obeyed anew.
 * @typedef {{deck: string, start: number | null, turn: number, link: string | null, badQuery: boolean}} Data
 * @typedef {{player: Player, data?: Data, send: (a: number, b: number) => void, timer: number}} Mounted
 */

/** @type {WeakMap<HTMLElement, Mounted>} */
const mounted = new WeakMap();

/** @param {HTMLElement} element */
function pageTheme(element) {
  const probe = document.createElement("span");
  probe.style.color = "var(--st-background-color)";
  element.append(probe);
  const brightness = Number(/\d+/.exec(getComputedStyle(probe).color)?.[0]);
  probe.remove();
  return brightness < 128 ? "dark" : "light";
}

/** When the server goes away Streamlit puts a dialog over the page. The lesson needs no server, so close it. */
const connectionWatch = new MutationObserver(() => {
  const dialog = document.querySelector("[role=dialog]");
  if (dialog?.textContent?.includes("Connection error")) dialog.querySelector("button")?.click();
});

/** @param {HTMLElement} parent */
function mount(parent) {
  const page = location.pathname;
  /** @type {Mounted} */
  const it = {
    timer: 0,
    send: () => undefined,
    player: new Player(parent, {
      onStep(step) {
        clearTimeout(it.timer);
        it.timer = window.setTimeout(() => {
          const search = [it.data?.link, step > 1 && `step=${step}`].filter(Boolean).join("&");
          if (location.pathname === page) history.replaceState(history.state, "", search ? `?${search}` : page);
        }, 120);
      },
      onQuery(a, b) {
        it.send(a, b);
        return "Asking…";
      },
    }),
  };
  const { signal } = it.player.listeners;
  window.addEventListener(
    "rmqviz-opening",
    (event) => {
      const { opening, turn } = /** @type {CustomEvent} */ (event).detail;
      if (opening && it.data && turn > it.data.turn) it.player.preview(new Deck(JSON.parse(opening)));
    },
    { signal },
  );
  listenToPage(signal);
  mounted.set(parent, it);
  connectionWatch.observe(document.body, { childList: true });
  return it;
}

/** @param {{data: Data, parentElement: HTMLElement, setTriggerValue: (name: string, value: unknown) => void}} component */
export default function render({ data, parentElement, setTriggerValue }) {
  const it = mounted.get(parentElement) ?? mount(parentElement);
  const { player, data: before } = it;
  it.data = data;
  it.send = (a, b) => setTriggerValue("pick", [a, b]);
  const theme = pageTheme(parentElement);
  if (parentElement.dataset.pageTheme !== theme) player.setTheme((parentElement.dataset.pageTheme = theme));
  if (data.deck !== before?.deck || data.turn !== before.turn) {
    player.load(data.deck, data.start ?? player.index + 1);
    leaveForm(player, data.badQuery);
  } else if (data.link !== before.link) {
    player.host.onStep(player.index + 1);
  }
  return () => {
    clearTimeout(it.timer);
    mounted.delete(parentElement);
    delete parentElement.dataset.pageTheme;
    player.destroy();
  };
}
