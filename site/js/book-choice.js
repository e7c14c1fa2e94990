// Which of My designs go into the calculation book, and in what order.
import { say } from "./config.js";
import { all, element, notice, onAction, one } from "./dom.js";

const field = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (one(id));

export class BookChoice {
  /** Ids, in the order in which they were ticked. @type {string[]} */
  #ticked = [];
  /** Oldest first. @type {SavedDesign[]} */
  #listed = [];

  /** @param {AbortSignal} signal */
  constructor(signal) {
    onAction("choose-all", () => this.#choose(this.#listed.map(({ id }) => id)), signal);
    onAction("choose-none", () => this.#choose([]), signal);
    one("#book-form").addEventListener("submit", (event) => {
      event.preventDefault();
      if (one("#book-progress").hidden) this.#make(signal);
    });
  }

  get #chosen() {
    return this.#ticked.flatMap((id) => this.#listed.filter((saved) => saved.id === id));
  }

  /** @param {SavedDesign} saved */
  tick({ id, name }) {
    const box = element("input", { type: "checkbox", value: id, ariaLabel: say("book.choose", { name }) });
    box.addEventListener("change", () =>
      this.#choose(box.checked ? [...this.#ticked, id] : this.#ticked.filter((other) => other !== id)),
    );
    return element("label", { className: "tick" }, box, element("b"));
  }

  /** To be called whenever the list has been drawn. @param {SavedDesign[]} listed */
  update(listed) {
    this.#listed = [...listed];
    this.#listed.sort((first, second) => first.saved.localeCompare(second.saved));
    one("#book-form").hidden = !listed.length;
    this.#choose(this.#chosen.map(({ id }) => id));
  }

  /** @param {string[]} ids */
  #choose(ids) {
    this.#ticked = ids;
    for (const label of all("#designs .tick")) {
      const box = /** @type {HTMLInputElement} */ (one("input", label));
      box.checked = ids.includes(box.value);
      one("b", label).textContent = box.checked ? String(ids.indexOf(box.value) + 1) : "";
    }
    const projects = new Set(this.#chosen.map(({ design }) => design.project).filter(Boolean));
    field("#book-project").placeholder = projects.size === 1 ? [...projects][0] : "";
  }

  /** @param {AbortSignal} signal */
  async #make(signal) {
    if (!this.#ticked.length) return void notice("page", say("book.empty"));
    const { value, placeholder } = field("#book-project");
    const cover = { project: value.trim() || placeholder, author: field("#book-author").value.trim() };
    const { makeBook } = await import("./book.js");
    await makeBook(this.#chosen, cover, signal);
  }
}
