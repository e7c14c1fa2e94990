// Runs in the worker ahead of PyScript, and gives it a Pyodide that is built from the page's packs.
import { loadPyodide, version } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { info } from "pyodide/pyodide-lock.json";
import { through } from "../bytes.js";

const EMPTY_ZIP = Uint8Array.of(0x50, 0x4b, 5, 6, ...new Uint8Array(18));

/** Packs that came before there was a file system. @type {Map<string, Uint8Array[]>} */
const early = new Map();
/** @type {Map<string, () => void>} */
const awaited = new Map();
/** @type {Set<string>} */
const loaded = new Set();
/** @type {any} */
let files;

/** What site/page/worker.py is given. */
const qitaa = {
  library: "",
  isLoaded: (/** @type {string} */ name) => loaded.has(name),
  tellProgress: (/** @type {string} */ stage, /** @type {number} */ fraction) =>
    postMessage({ stage, fraction }),
};

/** The format is that of builder/runtime.py. @param {string} name @param {Uint8Array} bytes */
function unpack(name, bytes) {
  let offset = 4 + new DataView(bytes.buffer).getUint32(0, true);
  const folders = new Set();
  for (const [path, size] of JSON.parse(new TextDecoder().decode(bytes.subarray(4, offset)))) {
    const target = `${qitaa.library}/${path}`;
    const folder = target.slice(0, target.lastIndexOf("/"));
    if (!folders.has(folder)) files.mkdirTree(folder);
    folders.add(folder);
    files.writeFile(target, bytes.subarray(offset, (offset += size)), { canOwn: true });
  }
  loaded.add(name);
}

/** @param {MessageEvent} event */
function receive(event) {
  const { pack, pieces } = event.data;
  if (!pack) return;
  // PyScript would take it for a message of its own.
  event.stopImmediatePropagation();
  if (files) unpack(pack, pieces[0]);
  else early.set(pack, pieces);
  awaited.get(pack)?.();
  postMessage({ received: pack });
}

/** @param {string} name */
async function arrival(name) {
  if (!early.has(name)) await new Promise((resolve) => awaited.set(name, () => resolve(null)));
}

/** The interpreter comes still gzipped, so that it unpacks here while the page unpacks the library. */
async function wasm() {
  await arrival("wasm");
  const pieces = early.get("wasm") ?? [];
  early.delete("wasm");
  return through(pieces, new DecompressionStream("gzip"));
}

/** @param {unknown} error @returns {never} */
function fail(error) {
  postMessage({ failed: String(error) });
  throw error;
}

function startPyodide() {
  // Pyodide fetches its two files itself, and would only log a failure to instantiate.
  const realFetch = fetch;
  self.fetch = async (url) => (String(url).startsWith("blob:") ? realFetch(url) : new Response(EMPTY_ZIP));
  WebAssembly.instantiateStreaming = (_, imports) =>
    wasm()
      .then((bytes) => WebAssembly.instantiate(bytes, imports))
      .catch(fail);
  return loadPyodide({
    indexURL: "https://packs.invalid/",
    lockFileContents: /** @type {any} */ ({ info, packages: {} }),
    createPyodideModule,
    env: { PYTHONDONTWRITEBYTECODE: "1" },
    async fsInit(system, { sitePackages }) {
      await Promise.all(["core", "app"].map(arrival));
      files = system;
      qitaa.library = sitePackages.slice(0, sitePackages.lastIndexOf("/"));
      for (const [name, [bytes]] of early) unpack(name, bytes);
      early.clear();
    },
  }).catch(fail);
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

addEventListener("message", receive);
const pyodide = Promise.all([startPyodide(), arrival("numpy")]).then(([started]) => started);
Object.assign(self, { qitaa, interpreter: { version, openDatabase, loadPyodide: () => pyodide } });
