// The player as a Streamlit component. It keeps the address up to date itself, so a step sends nothing.

import { addressOf } from "./address.js";
import { Deck } from "./deck.js";
import { Editor } from "./editor.js";
import { connectionWatch, formCaughtUp, goToNext, leaveForm, listenToPage, pageTheme } from "./page.js";
import { Player } from "./player.js";
import { isOurs } from "./visit.js";

/**
 * `start` is null to stay on the same step. `turn` changes whenever the server wants `start` obeyed anew.
 * `deck` is the walk-through. The other parts come after it, and belong to it if they have its `stamp`.
 * @typedef {{visit: string, deck: string, stamp: string, start: import("./address.js").Place | null, turn: number,
 *   link: string | null, badQuery: boolean, sendsExplore: boolean, edit: import("./editor.js").Offer | null}} Data
 * @typedef {{player: Player, data?: Data, send: (name: string, value: unknown) => void, timer: number,
 *   hasOtherParts?: boolean, editor?: Editor, explored?: string}} Mounted
 */

/** @type {WeakMap<HTMLElement, Mounted>} */
const mounted = new WeakMap();

const [OTHER_PARTS, EXPLORE] = ["rmqviz-parts", "rmqviz-explore"];

/** @param {Mounted} it */
function takeOtherParts(it) {
  const sent = Reflect.get(window, OTHER_PARTS);
  if (!sent || sent.stamp !== it.data?.stamp || it.hasOtherParts) return;
  it.hasOtherParts = true;
  it.player.receive(sent.parts);
}

/** Returns whether there was a new deck to take. @param {Mounted} it */
function takeExplore(it) {
  const sent = Reflect.get(window, EXPLORE);
  if (!sent || sent.stamp !== it.data?.stamp || sent.deck === it.explored) return false;
  it.explored = sent.deck;
  it.player.receive({ explore: sent.deck });
  return true;
}

/** @param {HTMLElement} parent */
function mount(parent) {
  const page = location.pathname;
  /** @type {Mounted} */
  const it = {
    timer: 0,
    send: () => undefined,
    player: new Player(parent, {
      onStep(place) {
        it.editor?.refresh();
        clearTimeout(it.timer);
        it.timer = window.setTimeout(() => {
          const search = addressOf(it.data?.link ?? "", place);
          if (location.pathname === page) history.replaceState(history.state, "", search ? `?${search}` : page);
        }, 120);
      },
      onNext: goToNext,
      onExplore(ends) {
        if (ends) it.send("explore", ends);
        else if (!takeExplore(it) && !it.data?.sendsExplore) it.send("explore", "first");
      },
      onQuery(a, b) {
        it.send("pick", [a, b]);
        return "Asking…";
      },
    }),
  };
  const { signal } = it.player.listeners;
  window.addEventListener(
    "rmqviz-opening",
    (event) => {
      const { opening, turn, visit } = /** @type {CustomEvent} */ (event).detail;
      if (opening && isOurs(visit) && it.data && turn > it.data.turn) it.player.preview(new Deck(JSON.parse(opening)));
    },
    { signal },
  );
  window.addEventListener(OTHER_PARTS, () => takeOtherParts(it), { signal });
  window.addEventListener(EXPLORE, () => takeExplore(it), { signal });
  listenToPage(signal);
  mounted.set(parent, it);
  connectionWatch.observe(document.body, { childList: true });
  return it;
}

/** @param {Mounted} it @param {Data} data */
function update(it, data) {
  const { player, data: before } = it;
  const isNewTurn = data.turn !== before?.turn;
  it.data = data;
  if (isNewTurn || data.stamp !== before?.stamp) {
    player.load({ walk: data.deck }, (isNewTurn && data.start) || player.place);
    it.hasOtherParts = false;
    it.explored = undefined;
    takeOtherParts(it);
    leaveForm(player, data.badQuery);
  } else if (data.link !== before.link) {
    player.host.onStep(player.place);
  }
  it.editor?.receive(data.edit);
}

/** @param {{data: Data, parentElement: HTMLElement, setTriggerValue: (name: string, value: unknown) => void}} component */
export default function render({ data, parentElement, setTriggerValue }) {
  const it = mounted.get(parentElement) ?? mount(parentElement);
  it.send = (name, value) => formCaughtUp().then(() => setTriggerValue(name, value));
  it.editor ??= new Editor(it.player);
  it.editor.send = (message) => it.send("edit", message);
  const theme = pageTheme(parentElement);
  if (parentElement.dataset.pageTheme !== theme) it.player.setTheme((parentElement.dataset.pageTheme = theme));
  if (isOurs(data.visit)) update(it, data);
  return () => {
    clearTimeout(it.timer);
    mounted.delete(parentElement);
    delete parentElement.dataset.pageTheme;
    it.player.destroy();
  };
}
