// The snapshot: Python's memory once NumPy, Matplotlib and Qitaa are imported. Copying it back takes a
// fraction of the time that importing does. ../snapshot.js keeps it on the device.
//
// Everything here rests on private parts of Pyodide, so each step is checked and any doubt throws. The page
// then starts the plain way. Pyodide restores the memory alone. Shared libraries also live in the table of
// functions, so they are loaded again at the addresses that the memory expects: see builder/bundle.mjs.
import { arrival, provide } from "./packs.js";
import { addPack, importApp, startPyodide } from "./pyodide.js";

/**
 * @typedef {{name: string, handle: number, isGlobal: boolean, memoryBase: number, tableBase: number}} Library
 * @typedef {{libraries: Library[], table: string, answer: string}} Facts
 */

/** Where Emscripten's record of a library holds its addresses, in bytes. */
const [MEMORY_BASE_AT, TABLE_BASE_AT] = [12, 20];
/** Of the references to JavaScript that Pyodide expects, these are its event loop's, which the build leaves out. */
const LOOP_REFERENCES = [3, 4, 5];
const KNOWN_ANSWER = "page.worker.known_answer()";

/** @param {any} module */
function expectNoEventLoop({ API }) {
  const expected = API.getExpectedKeys;
  API.getExpectedKeys = () => [...expected()].filter((_, index) => !LOOP_REFERENCES.includes(index));
}

/** In the order of their loading. @param {any} module @returns {Library[]} */
function loadedLibraries(module) {
  const word = (/** @type {number} */ address) => module.HEAPU32[address >> 2];
  const libraries = Object.entries(module.LDSO.loadedLibsByHandle)
    .filter(([handle]) => Number(handle))
    .map(([handle, { name, global }]) => ({
      name,
      handle: Number(handle),
      isGlobal: global,
      memoryBase: word(Number(handle) + MEMORY_BASE_AT),
      tableBase: word(Number(handle) + TABLE_BASE_AT),
    }));
  libraries.sort((first, second) => first.tableBase - second.tableBase);
  return libraries;
}

/** Which function stands in each slot from the first library on. @param {any} module @param {Library[]} libraries */
function tableLayout({ wasmTable, freeTableIndexes }, libraries) {
  const names = [];
  for (let slot = libraries[0].tableBase; slot < wasmTable.length; slot++) {
    names.push(freeTableIndexes.includes(slot) ? "" : wasmTable.get(slot)?.name);
  }
  return names.join().replace(/,+$/, "");
}

/** @param {any} module @param {Library} library */
async function loadAgain(module, { name, handle, isGlobal, memoryBase, tableBase }) {
  // Importing ctypes takes a slot of the table and frees it.
  while (module.wasmTable.length < tableBase) module.freeTableIndexes.push(module.wasmTable.grow(1));
  if (module.wasmTable.length !== tableBase) throw new Error(`${name} has lost its place`);
  const flags = { loadAsync: true, global: isGlobal, nodelete: true, restoredAt: memoryBase };
  await module.loadDynamicLibrary(name, flags, isGlobal ? null : {});
  module.LDSO.loadedLibsByHandle[handle] = module.LDSO.loadedLibsByName[name];
}

/** Leaves the memory among the packs, and gives what else `restore` needs. @returns {Promise<Facts>} */
export async function make() {
  const pyodide = await startPyodide(["core"], { _makeSnapshot: true }, expectNoEventLoop);
  await importApp(pyodide);
  await addPack(pyodide, "charts");
  const answer = pyodide.runPython(KNOWN_ANSWER);
  pyodide.runPython("page.worker.warm_up()");
  provide("memory", pyodide.makeMemorySnapshot());
  const libraries = loadedLibraries(pyodide._module);
  return { libraries, table: tableLayout(pyodide._module, libraries), answer };
}

/** The file system is no part of the memory, so the packs are written again. @param {string[]} packs @param {Facts} facts */
export async function restore(packs, { libraries, table, answer }) {
  /** @param {any} module */
  async function prepare(module) {
    expectNoEventLoop(module);
    const memory = await arrival("memory");
    if (memory.length > module.HEAPU8.length) module.growMemory(memory.length);
    for (const library of libraries) await loadAgain(module, library);
    if (tableLayout(module, libraries) !== table) throw new Error("The functions have moved");
    const { restoreSnapshot } = module.API;
    module.API.restoreSnapshot = () => {
      module.API.restoreSnapshot = restoreSnapshot;
      return restoreSnapshot(memory);
    };
  }

  // Pyodide would wait for the memory before it made the interpreter, so it gets the real one only in `prepare`.
  const files = packs.filter((name) => name !== "wasm");
  const pyodide = await startPyodide(files, { _loadSnapshot: new Uint8Array() }, prepare);
  pyodide.runPython('sys.path.remove("")');
  if (pyodide.runPython(KNOWN_ANSWER) !== answer) throw new Error("The known design gives another answer");
  return pyodide;
}
