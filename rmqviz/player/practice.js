// An exercise as a Streamlit component. Only the browser knows how it went.

import { Exercise } from "./exercise.js";
import { connectionWatch, pageTheme } from "./page.js";

/** @type {WeakMap<HTMLElement, {exercise: Exercise, deck: string}>} */
const exercises = new WeakMap();

/**
 * A browser may refuse storage, and the exercise works without.
 * @template T @param {() => T} use @returns {T | undefined}
 */
function withStorage(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** The course map reads a lesson's best score from here. @param {string} lesson @param {boolean[]} results */
function recordFinished(lesson, results) {
  const [key, right] = [`rmqviz-practice:${lesson}`, results.filter(Boolean).length];
  const [, best, of] = /^(\d+)\/(\d+)$/.exec(localStorage.getItem(key) ?? "") ?? [];
  if (!(Number(best) / Number(of) > right / results.length)) localStorage.setItem(key, `${right}/${results.length}`);
}

/** The tab keeps the moves made, so a reload goes on from there. @param {HTMLElement} parent @param {string} lesson @param {string} deck */
function mountExercise(parent, lesson, deck) {
  const key = `rmqviz-moves:${lesson}:${[...deck].reduce((hash, it) => (hash * 31 + it.charCodeAt(0)) | 0, 0)}`;
  const exercise = new Exercise(
    parent,
    (results, total) =>
      withStorage(() => {
        if (results.length === total) recordFinished(lesson, results);
        sessionStorage.setItem(key, results.map(Number).join(""));
      }),
    () => /** @type {HTMLElement | null} */ (document.querySelector(".st-key-another-input button"))?.click(),
  );
  const earlier = [...(withStorage(() => sessionStorage.getItem(key)) ?? "")].map((mark) => mark === "1");
  exercise.begin(deck, earlier);
  connectionWatch.observe(document.body, { childList: true });
  exercises.set(parent, { exercise, deck });
}

/** @param {{data: {lesson: string, deck: string}, parentElement: HTMLElement}} component */
export default function render({ data, parentElement }) {
  const unmount = () => {
    exercises.get(parentElement)?.exercise.destroy();
    exercises.delete(parentElement);
  };
  if (exercises.get(parentElement)?.deck !== data.deck) {
    unmount();
    mountExercise(parentElement, data.lesson, data.deck);
  }
  exercises.get(parentElement)?.exercise.setTheme(pageTheme(parentElement));
  return unmount;
}
