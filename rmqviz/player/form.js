// In the app, keys that lead from the player to the page around it, and the way back.

import { TEXT_FIELD } from "./keys.js";

/** @type {Record<string, string>} */
const PLACES = {
  i: "[class*=st-key-data] textarea",
  q: "[class*=st-key-queries] input",
  n: ".st-key-next-lesson a",
  b: ".st-key-previous-lesson a",
};

/** Whether Enter was the last key: a field that is being typed in again keeps the focus. */
let entered = false;

/** @param {HTMLElement} place */
async function goTo(place) {
  if (!(place instanceof HTMLInputElement || place instanceof HTMLTextAreaElement)) return place.click();
  if (document.fullscreenElement) await document.exitFullscreen();
  /** @type {HTMLElement | null} */ (document.querySelector("[data-testid=stExpandSidebarButton]"))?.click();
  place.focus();
  place.select();
}

/** @param {AbortSignal} signal */
export function listenToFormKeys(signal) {
  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const { key, target } = event;
    entered = key === "Enter" && (event.ctrlKey || event.metaKey || target instanceof HTMLInputElement);
    if (event.altKey || event.ctrlKey || event.metaKey || !(target instanceof Element)) return;
    if (target.matches(`${TEXT_FIELD}, select`) || !Object.hasOwn(PLACES, key.toLowerCase())) return;
    const place = document.querySelector(PLACES[key.toLowerCase()]);
    if (!(place instanceof HTMLElement)) return;
    event.preventDefault();
    goTo(place);
  }
  window.addEventListener("keydown", onKey, { capture: true, signal });
}

/** A field whose entry has just been drawn gives the keys back to the player. */
export function leaveForm() {
  const field = document.activeElement;
  if (!(field instanceof HTMLElement)) return;
  if (field.matches("[role=combobox][aria-expanded=false]") || (entered && field.matches(TEXT_FIELD))) field.blur();
}
