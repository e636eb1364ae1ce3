// The page keeps a copy of the visitor's input. When the server has forgotten the visit, it gets the copy back.

import { FIELDS } from "./page.js";
import { isOurs, ourVisit } from "./visit.js";

/** @type {{copy?: string, typed: Record<string, string>, send?: (name: string, value: unknown) => void}} */
const keeper = Reflect.get(window, "rmqviz-keeper") ?? startKeeping();

function startKeeping() {
  /** @type {typeof keeper} */
  const it = { typed: {} };
  Reflect.set(window, "rmqviz-keeper", it);
  /** @type {EventTarget | null} */
  let edited = null;

  /** What a field sends is lost on a server that does not know the field. @param {Event} event */
  function onLeave(event) {
    if (event.target !== edited || (event instanceof KeyboardEvent && event.key !== "Enter")) return;
    const field = /** @type {HTMLInputElement} */ (edited);
    for (const [name, selector] of Object.entries(FIELDS)) if (field.matches(selector)) it.typed[name] = field.value;
  }
  window.addEventListener("input", ({ target }) => (edited = target), true);
  for (const name of ["focusout", "keydown"]) window.addEventListener(name, onLeave, true);

  // Streamlit waits for the next click to find out whether the server remembers. By then that click would be lost.
  const app = document.querySelector("[data-test-connection-state]");
  new MutationObserver(() => {
    if (app?.getAttribute("data-test-connection-state") === "CONNECTED") it.send?.("back", Date.now());
  }).observe(app ?? document.body, { attributeFilter: ["data-test-connection-state"] });
  return it;
}

/** @param {{data: {visit: string, copy: string}, setTriggerValue: (name: string, value: unknown) => void}} component */
export default function keep({ data, setTriggerValue }) {
  keeper.send = setTriggerValue;
  if (!isOurs(data.visit))
    return setTriggerValue("copy", { visit: ourVisit(), copy: keeper.copy, typed: keeper.typed });
  if (data.copy !== keeper.copy) Object.assign(keeper, { copy: data.copy, typed: {} });
}
