// Reads and fills a case's form.
import { say } from "./config.js";
import { all, button, element, onAction, one } from "./dom.js";

/** A text box slows the whole page past this many characters, so only the start of more is shown. */
const LONGEST_SHOWN = 50_000;

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

export class Form {
  /** Whole values of the boxes that show only their start. @type {Map<Control, string>} */
  #long = new Map();
  /** Choices that were given, and so stay in the link even at their default. @type {Set<string>} */
  #given = new Set();

  /** @param {HTMLElement} root Holds the form and its sketch. @param {AbortSignal} signal */
  constructor(root, signal) {
    this.root = root;
    root.addEventListener("submit", (event) => event.preventDefault());
    root.addEventListener("keydown", (event) => this.#next(event));
    root.addEventListener("paste", (event) => this.#paste(event));
    root.addEventListener("focusin", ({ target }) => this.#point(/** @type {Control} */ (target).name));
    // On a phone, a tap and a few digits replace a value.
    root.addEventListener("focusin", ({ target }) => {
      if (target instanceof HTMLInputElement && matchMedia("(pointer: coarse)").matches) target.select();
    });
    root.addEventListener("focusout", () => this.#point(""));
    // Keeps the keypad open.
    for (const sign of all(".sign", root))
      sign.addEventListener("mousedown", (event) => event.preventDefault());
    onAction("sign", (sign) => this.#flip(/** @type {HTMLInputElement} */ (sign.nextElementSibling)), signal);
    onAction("slash", (key) => this.#slash(/** @type {HTMLInputElement} */ (key.nextElementSibling)), signal);
    onAction("to-field", ({ dataset }) => this.#unfold(dataset.name ?? "")?.focus(), signal);
  }

  get #controls() {
    return /** @type {Control[]} */ (all("[data-field] [name]", this.root)).filter(
      (control) =>
        control.name === /** @type {HTMLElement} */ (control.closest("[data-field]")).dataset.field,
    );
  }

  /** @param {string} name */
  control(name) {
    return /** @type {Control[]} */ (all("[name]", this.root)).find((control) => control.name === name);
  }

  /** @param {string} name */
  get(name) {
    const control = this.control(name);
    return control ? (this.#long.get(control) ?? control.value) : "";
  }

  /** Sets every field, to its default where the inputs have nothing. @param {Inputs} inputs */
  fill(inputs) {
    for (const control of this.#controls) this.put(control, inputs[control.name] ?? "");
    this.#given = new Set(Object.keys(inputs));
    for (const name of this.#given) this.#unfold(name);
    // A link may give such a field without the choice that shows it.
    for (const { dataset } of all("[data-implies]", this.root)) {
      const [choice, option] = (dataset.if ?? "").split(/[=|]/);
      if (inputs[dataset.field ?? ""] && !inputs[choice])
        this.put(/** @type {Control} */ (this.control(choice)), option);
    }
    this.showRelevant();
  }

  /** @param {Control} control @param {string} value */
  put(control, value) {
    if (control instanceof HTMLSelectElement) {
      const wanted = value.trim().toLowerCase() || (control.dataset.default ?? "").toLowerCase();
      const synonym = { true: "yes", 1: "yes", false: "no", 0: "no" }[wanted];
      const options = [...control.options];
      const option =
        options.find((each) => each.value.toLowerCase() === wanted) ??
        options.find((each) => each.value === synonym);
      // An unknown choice from a link is shown as it came, with its error.
      control.value = (option ?? control.appendChild(new Option(value.slice(0, 30), value))).value;
      return;
    }
    const isLong = control instanceof HTMLTextAreaElement && value.length > LONGEST_SHOWN;
    if (this.#long.delete(control)) control.nextElementSibling?.remove();
    control.value = isLong ? value.slice(0, 2000) : value;
    control.readOnly = isLong;
    if (!isLong) return;
    this.#long.set(control, value);
    const clear = button(say("clear"), () => this.edit(control, ""));
    let lines = 1;
    for (let at = value.indexOf("\n"); at >= 0 && at < value.length - 1; at = value.indexOf("\n", at + 1))
      lines++;
    control.after(element("p", { className: "long-text" }, say("long_text", { lines }), clear));
  }

  /** Changes a field as typing would. @param {Control} control @param {string} value */
  edit(control, value) {
    this.put(control, value);
    control.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** @param {boolean} [evenHidden] @returns {Inputs} */
  read(evenHidden = false) {
    /** @type {Inputs} */
    const inputs = {};
    for (const control of this.#controls) {
      const value = this.#long.get(control) ?? control.value;
      const isHidden = control.closest("[data-if][hidden]");
      const isUnsaid = value === control.dataset.default && !this.#given.has(control.name);
      if (value && !isUnsaid && (evenHidden || !isHidden)) inputs[control.name] = value;
    }
    return inputs;
  }

  /** Hides the fields and sketches that serve other choices. */
  showRelevant() {
    const parts = all("[data-if]", this.root);
    for (const part of [...parts, ...parts]) {
      const [name, options] = (part.dataset.if ?? "").split("=");
      const isOffered = !this.control(name)?.closest("[data-if][hidden]");
      part.toggleAttribute("hidden", !(isOffered && options.split("|").includes(this.get(name))));
    }
  }

  /** @param {Record<string, string>} errors */
  showErrors(errors) {
    for (const row of all("[data-field]", this.root)) {
      const name = row.dataset.field ?? "";
      const text = errors[name] ?? "";
      one(`#error-${name}`, row).textContent = text;
      this.control(name)?.setAttribute("aria-invalid", String(Boolean(text)));
      if (!text) continue;
      row.hidden = false;
      row.closest("details")?.setAttribute("open", "");
    }
  }

  /** @param {string} name */
  #unfold(name) {
    const control = this.control(name);
    control?.closest("details")?.setAttribute("open", "");
    return control;
  }

  /** @param {HTMLInputElement} input */
  #flip(input) {
    const value = input.value.trim();
    this.#retype(input, /^[-−]/.test(value) ? value.slice(1) : `-${value.replace(/^\+/, "")}`);
  }

  /** Starts the second half of a grade. @param {HTMLInputElement} input */
  #slash(input) {
    this.#retype(input, `${input.value.split("/")[0].trim()}/`);
  }

  /** Leaves the caret at the end, for the next digit. @param {HTMLInputElement} input @param {string} value */
  #retype(input, value) {
    this.edit(input, value);
    input.focus();
    input.setSelectionRange(input.value.length, input.value.length);
  }

  /** Enter goes to the next field, or closes the keypad after the last. @param {KeyboardEvent} event */
  #next(event) {
    if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement) || event.target.type !== "text")
      return;
    event.preventDefault();
    const boxes = /** @type {HTMLInputElement[]} */ (all("input[type=text]", this.root)).filter(
      (box) => !box.closest("[hidden], details:not([open])"),
    );
    const next = boxes[boxes.indexOf(event.target) + 1];
    if (!next) return event.target.blur();
    next.focus();
    next.select();
  }

  /** @param {ClipboardEvent} event */
  #paste(event) {
    const box = event.target;
    const text = event.clipboardData?.getData("text") ?? "";
    if (!(box instanceof HTMLTextAreaElement) || (text.length <= LONGEST_SHOWN && !box.readOnly)) return;
    event.preventDefault();
    const [before, after] = [box.value.slice(0, box.selectionStart), box.value.slice(box.selectionEnd)];
    this.edit(box, box.readOnly ? text : before + text + after);
  }

  /** Lights up the field's mark on the sketch. @param {string} name */
  #point(name) {
    for (const mark of all("[data-shows]", this.root)) {
      mark.classList.toggle("lit", (mark.dataset.shows ?? "").split(" ").includes(name));
    }
  }
}
