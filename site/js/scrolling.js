// Keeps a case's form and its answer within reach of each other.
import { onAction, one } from "./dom.js";

/** On a narrow screen the result stands under the form. */
const isStacked = () =>
  one("#result").getBoundingClientRect().top >= one(".inputs").getBoundingClientRect().bottom;

/** @param {AbortSignal} signal */
export function followScrolling(signal) {
  const [inputs, result, brief] = [one(".inputs"), one("#result"), one(".brief")];
  // The styles use this to let a form that is taller than the window scroll to its end before it sticks.
  const sizes = new ResizeObserver(() => inputs.style.setProperty("--height", `${inputs.offsetHeight}px`));
  sizes.observe(inputs);
  signal.addEventListener("abort", () => sizes.disconnect());

  const mark = () => {
    const { top } = result.getBoundingClientRect();
    brief.classList.toggle("past-form", isStacked() && top < innerHeight / 3);
    brief.classList.toggle("past-verdict", top < 0);
  };
  addEventListener("scroll", mark, { signal, passive: true });
  const jump = () => (brief.classList.contains("past-form") ? inputs : result).scrollIntoView({ behavior: "smooth" });
  onAction("to-answer", jump, signal);
}

/** Brings the answer into view, unless the reader has already begun on the form. */
export function openOnAnswer() {
  const hasBegun = scrollY > 0 || one(".inputs").contains(document.activeElement);
  if (isStacked() && !hasBegun) one("#result").scrollIntoView();
}
