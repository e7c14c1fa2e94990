// Saved designs as records, and as a file. docs/using.md gives the format.
import { config } from "./config.js";
import { saveFile } from "./dom.js";
import { isInputs } from "./link.js";
import { SETTINGS } from "./settings.js";
import { newId } from "./store.js";

const FORMAT = "qitaa-designs";
const VERSION = 1;

/** @param {Design} design @param {string} name @returns {SavedDesign} */
export const record = (design, name) => ({
  v: VERSION,
  id: newId(),
  name,
  saved: new Date().toISOString(),
  design,
});

/** @param {any} saved @returns {saved is SavedDesign} */
export function isReadable(saved) {
  const design = saved?.design;
  return (
    saved?.v === VERSION &&
    [saved.id, saved.name, saved.saved, design?.case, design?.project, design?.member].every(
      (text) => typeof text === "string",
    ) &&
    !Number.isNaN(Date.parse(saved.saved)) &&
    /^[a-z0-9-]{1,40}$/.test(design.case) &&
    isInputs(design.inputs) &&
    SETTINGS.every((name) => config.options[name].includes(design[name]))
  );
}

/** @param {SavedDesign[]} designs */
export function exportDesigns(designs) {
  const text = JSON.stringify({ format: FORMAT, version: VERSION, app: config.version, designs }, null, 1);
  saveFile("qitaa-designs.json", new Blob([text], { type: "application/json" }));
}

/** The whole file's designs, or why it is refused. @param {File} file @returns {Promise<SavedDesign[] | "damaged" | "newer">} */
export async function readDesigns(file) {
  const found = await file
    .text()
    .then(JSON.parse)
    .catch(() => undefined);
  if (found?.format !== FORMAT) return "damaged";
  if (found.version > VERSION) return "newer";
  return found.version === VERSION && Array.isArray(found.designs) && found.designs.every(isReadable)
    ? found.designs
    : "damaged";
}
