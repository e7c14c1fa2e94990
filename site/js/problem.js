// An exercise's given values, taken from its form, so that the student can begin before Python has started.
import { say } from "./config.js";
import { all, element } from "./dom.js";

const LONGEST_VALUE = 200;

/** @param {import("./form.js").Control} control @param {Element} field */
function shownValue(control, field) {
  if (control instanceof HTMLSelectElement) return control.selectedOptions[0]?.text ?? "";
  const text = control.value.length > LONGEST_VALUE ? `${control.value.slice(0, LONGEST_VALUE)}…` : control.value;
  return `${text}\u00a0${all(".unit", field)[0]?.textContent ?? ""}`.trim();
}

/** @param {import("./form.js").Form} form */
export function givenValues(form) {
  const rows = Object.keys(form.read()).map((name) => {
    const control = form.control(name);
    const field = control?.closest("[data-field]");
    if (!control || !field) return undefined;
    const label = element("dt", {}, ...(all("label", field)[0]?.cloneNode(true).childNodes ?? [name]));
    return element("div", {}, label, element("dd", {}, element("bdi", {}, shownValue(control, field))));
  });
  const list = element("dl", { className: "pairs" }, ...rows);
  return element("section", { className: "given" }, element("h2", {}, say("given")), list);
}
