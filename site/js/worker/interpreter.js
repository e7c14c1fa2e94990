// The worker that runs Python. ../thread.js calls its operations, and site/page/worker.py does the work.
import { arrival, provide, release } from "./packs.js";
import { addPack, importApp, startPyodide } from "./pyodide.js";
import { make, restore } from "./snapshot.js";

/** @type {any} */
let pyodide;
/** @type {(request: string) => string} */
let answer;

/** Python is given JavaScript only here, since a snapshot cannot hold any. @param {any} started @param {boolean} isRestored */
function adopt(started, isRestored) {
  pyodide = started;
  release("wasm");
  release("memory");
  const worker = pyodide.globals.get("worker");
  worker.report_progress_to((/** @type {string} */ stage, /** @type {number} */ fraction) =>
    postMessage({ stage, fraction }),
  );
  answer = (request) => worker.call(request);
  // For the tests and the benchmarks.
  Object.assign(self, { qitaa: { pyodide, isRestored } });
}

/** @type {Record<string, (...args: any[]) => unknown>} */
const OPERATIONS = {
  async receive(name, bytes) {
    provide(name, bytes);
    if (pyodide) await addPack(pyodide, name);
  },
  async start() {
    const started = await startPyodide(["core"]);
    await importApp(started);
    adopt(started, false);
  },
  restore: async (packs, facts) => adopt(await restore(packs, facts), true),
  make,
  handBack: arrival,
  call: (request) => answer(request),
};

addEventListener("message", async ({ data: { id, operation, args } }) => {
  try {
    const value = await OPERATIONS[operation](...args);
    postMessage({ id, value }, { transfer: value instanceof Uint8Array ? [value.buffer] : [] });
  } catch (error) {
    postMessage({ failed: String(error) });
  }
});
