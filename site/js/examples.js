// Worked examples that were calculated at build time, so that they show without waiting for Python.
import { readUnlisted } from "./assets.js";
import { config } from "./config.js";
import { isReady } from "./engine.js";

/** @param {Inputs} first @param {Inputs} second */
const areEqual = (first, second) =>
  Object.keys(first).length === Object.keys(second).length &&
  Object.entries(first).every(([name, value]) => second[name] === value);

/** @param {string} url @param {number} index @returns {Promise<Calculated | undefined>} */
async function read(url, index) {
  return JSON.parse(await readUnlisted(url))[index];
}

/**
 * The result of a design that is exactly a worked example, while Python is still on its way.
 * builder/examples.py writes the files.
 * @param {Design} design @param {CaseView} view
 */
export function prebuilt(design, view) {
  const index = view.examples.findIndex((inputs) => areEqual(inputs, design.inputs));
  const isBuilt = index >= 0 && config.examples && design.edition === config.examplesEdition;
  if (!isBuilt || design.exercise || isReady()) return undefined;
  const name = [design.case, design.lang, design.units, config.examples].join("-");
  return read(`files/example-${name}.bin`, index);
}
