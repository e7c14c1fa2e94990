// Opens a CSV or XLSX file into the table's text box, and takes up what the sheet offers.
import { toBase64 } from "../bytes.js";
import { say } from "../config.js";
import { all, notice, onAction, one } from "../dom.js";

/** @param {import("../case-page.js").PartContext} context */
export function mount({ root, load, get, set, act, signal }) {
  const picker = /** @type {HTMLInputElement} */ (one("#table-file", root));
  const [name, limit] = [one("#table-file-name", root), Number(picker.dataset.limit)];
  /** @type {File | undefined} */
  let latest;

  /** @param {File | undefined} file */
  const open = async (file) => {
    if (!file) return;
    const is_new = file !== latest;
    latest = file;
    all("[data-notice=file]")[0]?.remove();
    try {
      if (file.size > limit) throw new Error(say("file.large", { limit: limit / 1e6 }));
      await load("open", async () => ({
        base64: toBase64(await file.arrayBuffer()),
        sheet: get("sheet"),
        is_new,
      }));
      name.textContent = file.name;
    } catch (error) {
      if (error instanceof Error && error.message)
        notice("file", say("file.refused", { name: file.name, reason: error.message }));
    } finally {
      picker.value = "";
    }
  };

  const propose = async () => {
    const note = one("#table-proposal", root);
    const names = all("[data-field]", root).map(({ dataset }) => dataset.field ?? "");
    try {
      const reply = await act("propose", Object.fromEntries(names.map((field) => [field, get(field)])));
      note.textContent = reply.note;
      set({ combinations: reply.combinations });
    } catch (error) {
      if (error instanceof Error) note.textContent = error.message;
    }
  };

  one("#table-propose", root).addEventListener("click", propose);
  onAction("set-inputs", ({ dataset }) => set(JSON.parse(dataset.inputs ?? "{}")), signal);
  one("#table-open", root).addEventListener("click", () => picker.click());
  picker.addEventListener("input", (event) => event.stopPropagation());
  picker.addEventListener("change", () => open(picker.files?.[0]));
  one("[name=sheet]", root).addEventListener("change", () => open(latest));
  one("[name=text]", root).addEventListener("input", () => {
    latest = undefined;
    name.textContent = "";
  });
  root.addEventListener("dragover", (event) => event.preventDefault());
  root.addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  });
}
