// Opens a CSV or XLSX file into the table's text box.
import { toBase64 } from "../bytes.js";
import { say } from "../config.js";
import { all, notice, one } from "../dom.js";

/** @param {import("../case-page.js").PartContext} context */
export function mount({ root, load, get }) {
  const picker = /** @type {HTMLInputElement} */ (one("#table-file", root));
  const [name, limit] = [one("#table-file-name", root), Number(picker.dataset.limit)];
  /** @type {File | undefined} */
  let latest;

  /** @param {File | undefined} file */
  const open = async (file) => {
    if (!file) return;
    latest = file;
    all("[data-notice=file]")[0]?.remove();
    try {
      if (file.size > limit) throw new Error(say("file.large", { limit: limit / 1e6 }));
      await load("open", async () => ({ base64: toBase64(await file.arrayBuffer()), sheet: get("sheet") }));
      name.textContent = file.name;
    } catch (error) {
      if (error instanceof Error && error.message)
        notice("file", say("file.refused", { name: file.name, reason: error.message }));
    } finally {
      picker.value = "";
    }
  };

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
