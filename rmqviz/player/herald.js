// A Streamlit component that draws nothing. It hands the player what comes before or after the walk-through's steps.

/** The last message of each kind is kept, for a player that is not there yet. @param {{data: {event: string}}} component */
export default function announce({ data }) {
  Reflect.set(window, data.event, data);
  window.dispatchEvent(new CustomEvent(data.event, { detail: data }));
}
