// Runs in the worker ahead of PyScript, and gives it a Pyodide that is built from the page's packs or restored
// from the snapshot. ../thread.js calls the operations; calls to Python itself go through PyScript.
import { version } from "pyodide";
import { arrival, provide, release } from "./packs.js";
import { addPack, importApp, startPyodide } from "./pyodide.js";
import { make, restore } from "./snapshot.js";

/** @type {any} */
let pyodide;
/** @type {(started: unknown) => void} */
let giveToPyScript;
/** Never resolved in a worker that makes a snapshot, which cannot hold the JavaScript that PyScript gives Python. */
const forPyScript = new Promise((resolve) => (giveToPyScript = resolve));

/** @param {string} stage @param {number} fraction */
const tellProgress = (stage, fraction) => postMessage({ stage, fraction });

/** @param {any} started @param {boolean} isRestored */
function adopt(started, isRestored) {
  pyodide = started;
  release("wasm");
  release("memory");
  // ../pyscript.js uses the first; the tests and the benchmarks, the others.
  Object.assign(self, { qitaa: { tellProgress, pyodide, isRestored } });
  giveToPyScript(pyodide);
}

/** An empty database in place of PyScript's package cache. */
function openDatabase() {
  /** @param {unknown} result */
  const succeeds = (result) => {
    /** @type {any} */
    const request = {};
    queueMicrotask(() => request.onsuccess({ target: { result } }));
    return request;
  };
  const store = { getAllKeys: () => succeeds([]), clear: () => succeeds(null) };
  return succeeds({ transaction: () => ({ objectStore: () => store }), close() {} });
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
};

addEventListener("message", async (event) => {
  const { id, operation, args } = event.data;
  if (!operation) return;
  // PyScript would take it for a message of its own.
  event.stopImmediatePropagation();
  try {
    const value = await OPERATIONS[operation](...args);
    postMessage({ id, value }, { transfer: value instanceof Uint8Array ? [value.buffer] : [] });
  } catch (error) {
    postMessage({ failed: String(error) });
  }
});

Object.assign(self, { interpreter: { version, openDatabase, loadPyodide: () => forPyScript } });
