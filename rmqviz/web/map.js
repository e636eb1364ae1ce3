// A click on the map opens the lesson without loading the page anew, so that the visitor's input follows them.

/** A finished exercise leaves its lesson's best score in the browser. @param {HTMLAnchorElement} link */
function markPractised(link) {
  let score;
  try {
    score = /^(\d+)\/(\d+)$/.exec(localStorage.getItem(`rmqviz-practice:${link.getAttribute("href")}`) ?? "");
  } catch {
    return; // the browser refuses storage
  }
  link.querySelector("mark")?.remove();
  if (!score) return;
  const mark = document.createElement("mark");
  mark.textContent = `✓ Practised: ${score[1]} of ${score[2]}`;
  link.append(mark);
}

/** @param {{parentElement: HTMLElement, setTriggerValue: (name: string, value: unknown) => void}} component */
export default function render({ parentElement, setTriggerValue }) {
  for (const link of parentElement.querySelectorAll("a")) {
    markPractised(link);
    link.onclick = (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      setTriggerValue("open", link.getAttribute("href"));
    };
  }
}
