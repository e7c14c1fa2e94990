// The snapshot: Python's memory once NumPy, Matplotlib and Qitaa are imported, kept on the device with the
// unzipped packs. Copying it back takes a fraction of the time that importing does.
//
// Everything here rests on private parts of Pyodide, so each step is checked and any doubt throws. The page
// then starts the plain way. Pyodide restores the memory alone. Shared libraries also live in the table of
// functions, so they are loaded again at the addresses that the memory expects: see builder/bundle.mjs.
import { arrival, provide } from "./packs.js";
import { addPack, importApp, startPyodide } from "./pyodide.js";

/**
 * @typedef {{name: string, handle: number, isGlobal: boolean, memoryBase: number, tableBase: number}} Library
 * @typedef {{sums: Record<string, number>, libraries: Library[], table: string, answer: string}} Index
 */

/** Where Emscripten's record of a library holds its addresses, in bytes. */
const [MEMORY_BASE_AT, TABLE_BASE_AT] = [12, 20];
/** Of the references to JavaScript that Pyodide expects, these are its event loop's, which the build leaves out. */
const LOOP_REFERENCES = [3, 4, 5];
const KNOWN_ANSWER = "page.worker.known_answer()";

/** Finds damage, at a fraction of a hash's cost. @param {Uint8Array} bytes */
function checksum(bytes) {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  let sum = bytes.length;
  for (let at = 0; at < words.length; at++) sum = Math.imul((sum << 5) | (sum >>> 27), 0x9e3779b1) ^ words[at];
  return bytes.subarray(4 * words.length).reduce((total, byte) => Math.imul(total, 257) ^ byte, sum);
}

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

/** @param {Shelf} shelf @param {string[]} packs */
export async function keep({ cacheName, url }, packs) {
  const pyodide = await startPyodide(["core"], { _makeSnapshot: true }, expectNoEventLoop);
  await importApp(pyodide);
  await addPack(pyodide, "charts");
  const answer = pyodide.runPython(KNOWN_ANSWER);
  pyodide.runPython("page.worker.warm_up()");
  const libraries = loadedLibraries(pyodide._module);
  /** @type {Index} */
  const index = { sums: {}, libraries, table: tableLayout(pyodide._module, libraries), answer };
  provide("memory", pyodide.makeMemorySnapshot());
  const cache = await caches.open(cacheName);
  for (const name of [...packs, "memory"]) {
    const bytes = await arrival(name);
    index.sums[name] = checksum(bytes);
    await cache.put(url + name, new Response(bytes));
  }
  // Last, so that half a snapshot is none.
  await cache.put(`${url}index`, new Response(JSON.stringify(index)));
}

/** @param {Shelf} shelf */
export async function restore({ cacheName, url }) {
  const cache = await caches.open(cacheName);
  const stored = async (/** @type {string} */ name) => (await cache.match(url + name)) ?? Response.error();
  /** @type {Index} */
  const { sums, libraries, table, answer } = await (await stored("index")).json();

  /** @param {string} name */
  async function read(name) {
    const bytes = new Uint8Array(await (await stored(name)).arrayBuffer());
    if (checksum(bytes) !== sums[name]) throw new Error(`${name} is damaged`);
    return bytes;
  }

  const packs = Object.keys(sums).filter((name) => name !== "memory");
  const reading = packs.map(async (name) => provide(name, await read(name)));
  const memory = read("memory");
  // Pyodide would wait for the memory before it made the interpreter, so it is given none until then.
  const started = startPyodide(
    packs.filter((name) => name !== "wasm"),
    { _loadSnapshot: new Uint8Array() },
    async (module) => {
      expectNoEventLoop(module);
      const bytes = await memory;
      if (bytes.length > module.HEAPU8.length) module.growMemory(bytes.length);
      for (const library of libraries) await loadAgain(module, library);
      if (tableLayout(module, libraries) !== table) throw new Error("The functions have moved");
      const { restoreSnapshot } = module.API;
      module.API.restoreSnapshot = () => {
        module.API.restoreSnapshot = restoreSnapshot;
        return restoreSnapshot(bytes);
      };
    },
  );
  const [pyodide] = await Promise.all([started, memory.then(() => undefined), ...reading]);
  pyodide.runPython('sys.path.remove("")');
  if (pyodide.runPython(KNOWN_ANSWER) !== answer) throw new Error("The known design gives another answer");
  return pyodide;
}
