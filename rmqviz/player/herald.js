// A Streamlit component that draws nothing. It hands a new deck's first step to the player, ahead of the rest.

/** @param {{data: {opening: string, turn: number}}} component */
export default function announce({ data }) {
  window.dispatchEvent(new CustomEvent("rmqviz-opening", { detail: data }));
}
