// The frame's tables, and the way from a template to them.
import { notice, one } from "../dom.js";
import { mountEditors } from "../row-editor.js";

/** @param {import("../case-page.js").PartContext} context */
export function mount(context) {
  const { root, get, set, act } = context;
  const editors = mountEditors(context);
  const button = one("#to-tables", root);
  /** @param {string} template */
  const toTables = async (template) => {
    const names = (button.dataset.fields ?? "").split(" ");
    const before = get("nodes");
    const tables = await act("tables", { ...Object.fromEntries(names.map((n) => [n, get(n)])), template });
    // Python may still have been loading, and what was typed meanwhile stays.
    if (get("nodes") !== before) return;
    set(tables);
    for (const editor of editors) editor.fill();
  };
  button.addEventListener("click", () =>
    toTables(get("template")).catch((error) => notice("frame", error.message)),
  );
  let last = get("template");
  one('[name="template"]', root).addEventListener("change", () => {
    // Empty tables start as the template that was showing; if that is incomplete, they stay empty.
    if (get("template") === "custom" && last !== "custom" && !get("nodes")) toTables(last).catch(() => {});
    last = get("template");
  });
}
