// Opens a CSV or XLSX file into the table's text box.
import { toBase64 } from "../bytes.js";
import { say } from "../config.js";
import { notice, one } from "../dom.js";

const LARGEST_FILE_MB = 100;

/** @param {import("../case-page.js").PartContext} context */
export function mount({ root, act, set }) {
  const picker = /** @type {HTMLInputElement} */ (one("#table-file", root));
  /** @param {File | undefined} file */
  const open = async (file) => {
    if (!file) return;
    try {
      if (file.size > LARGEST_FILE_MB * 1e6) throw new Error(say("file.large", { limit: LARGEST_FILE_MB }));
      set(await act("open", toBase64(await file.arrayBuffer())));
      one("#table-file-name", root).textContent = file.name;
    } catch (error) {
      if (error instanceof Error && error.message) notice("file", `${file.name}: ${error.message}`);
    }
    picker.value = "";
  };
  one("#table-open", root).addEventListener("click", () => picker.click());
  picker.addEventListener("input", (event) => event.stopPropagation());
  picker.addEventListener("change", () => open(picker.files?.[0]));
  root.addEventListener("dragover", (event) => event.preventDefault());
  root.addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  });
}
