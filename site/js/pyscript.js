// Has PyScript start a worker that runs Python. builder/bundle.mjs says how this PyScript is changed.
import { PyWorker, hooks } from "@pyscript/core";

/** `worker` is site/page/worker.py's, imported already or restored with the snapshot. */
const ENTRY = `
import js
worker.report_progress_to(js.qitaa.tellProgress)
call = worker.call
__export__ = ["call"]
`;
const OPTIONS = { async: false, config: { packages_cache: "never" } };

/** @typedef {Worker & {ready: Promise<unknown>, sync: {call(request: string): Promise<string>}}} XWorker */

// PyScript would build this hook with `Function`, which the page's security policy forbids.
hooks.worker.onBeforeRunAsync.clear();

const entry = URL.createObjectURL(new Blob([ENTRY]));
/** @type {Promise<unknown>} */
let lastSpawned = Promise.resolve();

/** @param {BlobPart} prelude @returns {Promise<XWorker>} */
function spawnNow(prelude) {
  return new Promise((resolve, reject) => {
    // `PyWorker` gives the worker only once Python runs, and it needs its packs before that.
    /** @param {unknown} _ @param {XWorker} worker */
    const found = (_, worker) => {
      Object.assign(globalThis, { pythonPrelude: undefined });
      resolve(worker);
    };
    hooks.main.onWorker.clear();
    hooks.main.onWorker.add(found);
    Object.assign(globalThis, { pythonPrelude: prelude });
    PyWorker(entry, OPTIONS).catch(reject);
  });
}

/** One at a time, since PyScript's hook does not say whose worker it has. @param {BlobPart} prelude worker/interpreter.js */
export function spawn(prelude) {
  const spawned = lastSpawned.then(() => spawnNow(prelude));
  lastSpawned = spawned.catch(() => undefined);
  return spawned;
}
