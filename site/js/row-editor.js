// Edits a field's JSON row by row. The markup comes from site/page/row_editor.py.
import { all, element, one } from "./dom.js";

/** More rows than this stay in the text box, where they cannot slow the page. */
const MOST_ROWS = 150;
/** The engine drops this mark from a name, so a repeated name survives JSON and gets its error. */
const TWIN = "\u200b";
/** The choices that a blank option stands for. */
const USUAL = ["none", "length", "ultimate"];

/** @typedef {Record<string, unknown>} Row */
/** @typedef {HTMLInputElement | HTMLSelectElement} Box */

/** @param {HTMLElement} line */
const boxesOf = (line) => /** @type {Box[]} */ (all("[data-cell]", line));

/** @param {string} shape @param {string} text @returns {Row[]} Throws if the rows cannot show the text. */
function toRows(shape, text) {
  const data = JSON.parse(text.trim() || (shape === "list" ? "[]" : "{}"));
  if (Array.isArray(data) !== (shape === "list") || typeof data !== "object") throw new TypeError(shape);
  if (shape === "list") return data;
  return Object.entries(data).map(([key, value]) => {
    const name = key.replaceAll(TWIN, "");
    if (shape === "values") return { name, support: value };
    if (shape === "pairs" && value.length === 2) return { name, x: value[0], y: value[1] };
    if ("name" in value) throw new TypeError(shape);
    return { name, ...value };
  });
}

/** @param {string} shape @param {Row[]} rows */
function toText(shape, rows) {
  if (!rows.length) return "";
  if (shape === "list") return JSON.stringify(rows);
  const named = new Map();
  for (const { name = "", ...rest } of rows) {
    let key = String(name);
    while (named.has(key)) key += TWIN;
    named.set(key, shape === "rows" ? rest : shape === "pairs" ? [rest.x ?? "", rest.y ?? ""] : rest.support);
  }
  return JSON.stringify(Object.fromEntries(named));
}

/**
 * The first kind that has a cell for each of the row's keys.
 * @param {Row} row @param {HTMLElement} line @param {HTMLSelectElement} choice
 */
function kindOf(row, line, choice) {
  const used = boxesOf(line).filter((box) => (box.dataset.cell ?? "") in row);
  const limits = used.flatMap((box) => box.closest("[data-kinds]")?.getAttribute("data-kinds") ?? []);
  const kinds = [...choice.options].map((option) => option.value);
  return kinds.find((kind) => limits.every((limit) => limit.split(" ").includes(kind))) ?? kinds[0];
}

export class RowEditor {
  /** @param {HTMLElement} root @param {import("./case-page.js").PartContext} context */
  constructor(root, context) {
    this.root = root;
    this.context = context;
    this.name = root.dataset.table ?? "";
    this.shape = root.dataset.shape ?? "";
    this.list = one("ol", root);
    this.list.addEventListener("input", (event) => {
      event.stopPropagation();
      this.#write();
    });
    this.list.addEventListener("click", ({ target }) => {
      if (!(target instanceof HTMLElement && target.matches(".remove"))) return;
      target.closest("li")?.remove();
      one(".add", root).focus();
      this.#write();
    });
    one(".add", root).addEventListener("click", () => boxesOf(this.#add({}))[0].focus());
    one("[name]", root).addEventListener("input", () => this.fill());
    this.fill();
  }

  /** Shows the field's text as rows, or only as text if the rows would lose any of it. */
  fill() {
    this.list.replaceChildren();
    let fits = true;
    try {
      const rows = toRows(this.shape, this.context.get(this.name));
      if (rows.length > MOST_ROWS) throw new RangeError(this.name);
      for (const row of rows) this.#add(row);
    } catch {
      fits = false;
      this.list.replaceChildren();
    }
    one(".add", this.root).hidden = !fits;
    const asText = /** @type {HTMLDetailsElement} */ (one("details", this.root));
    asText.open = !fits || asText.contains(document.activeElement);
    this.#offerNames();
  }

  /** @param {Row} row */
  #add(row) {
    const template = /** @type {HTMLTemplateElement} */ (one("template", this.root));
    const line = /** @type {HTMLElement} */ (template.content.children[0].cloneNode(true));
    const boxes = new Map(boxesOf(line).map((box) => [box.dataset.cell, box]));
    const kind = boxes.get("kind");
    if (kind instanceof HTMLSelectElement) kind.value = kindOf(row, line, kind);
    this.#showKind(line);
    for (const [key, value] of Object.entries(row)) {
      const box = boxes.get(key);
      const isUsual = box instanceof HTMLSelectElement && USUAL.includes(String(value));
      const text = isUsual ? "" : String(value ?? "");
      if (box) box.value = text;
      if (box?.value !== text || box === kind || box.closest("[hidden]")) throw new TypeError(key);
    }
    this.list.append(line);
    return line;
  }

  /** @param {HTMLElement} line */
  #showKind(line) {
    const kind = boxesOf(line).find((box) => box.dataset.cell === "kind")?.value ?? "";
    for (const cell of all("[data-kinds]", line))
      cell.hidden = !cell.dataset.kinds?.split(" ").includes(kind);
  }

  /** The rows in which something is typed. @returns {Row[]} */
  #rows() {
    return all("li", this.list).flatMap((line) => {
      this.#showKind(line);
      const boxes = boxesOf(line).filter(
        (box) => box.value && box.dataset.cell !== "kind" && !box.closest("[data-kinds][hidden]"),
      );
      const cells = boxes.map((box) => {
        const isNumber = box.inputMode === "decimal" && String(Number(box.value)) === box.value;
        return [box.dataset.cell, isNumber && Number.isFinite(+box.value) ? +box.value : box.value];
      });
      return boxes.some((box) => box instanceof HTMLInputElement) ? [Object.fromEntries(cells)] : [];
    });
  }

  #offerNames() {
    const options = this.#rows().map(({ name }) => element("option", { value: String(name ?? "") }));
    one("datalist", this.root).replaceChildren(...options);
  }

  #write() {
    this.#offerNames();
    this.context.set({ [this.name]: toText(this.shape, this.#rows()) });
  }
}

/** @param {import("./case-page.js").PartContext} context */
export const mountEditors = (context) =>
  all(".row-editor", context.root).map((root) => new RowEditor(root, context));
