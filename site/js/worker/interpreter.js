// Runs in the worker ahead of PyScript, and gives it a Pyodide that is built from the page's packs.
import { loadPyodide, version } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { info } from "pyodide/pyodide-lock.json";

const EMPTY_ZIP = Uint8Array.of(0x50, 0x4b, 5, 6, ...new Uint8Array(18));

/** @type {Map<string, Uint8Array<ArrayBuffer>>} */
const arrivedEarly = new Map();
/** @type {Set<string>} */
const loaded = new Set();
/** @type {any} */
let files;
let onArrival = () => {};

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
function receive({ data: { name, bytes }, ports }) {
  if (files) unpack(name, bytes);
  else arrivedEarly.set(name, bytes);
  onArrival();
  ports[0].postMessage(null);
}

/** @param {string} name @returns {Promise<Uint8Array<ArrayBuffer>>} */
async function take(name) {
  while (!arrivedEarly.has(name)) await new Promise((resolve) => (onArrival = () => resolve(null)));
  const bytes = /** @type {Uint8Array<ArrayBuffer>} */ (arrivedEarly.get(name));
  arrivedEarly.delete(name);
  return bytes;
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
  WebAssembly.instantiateStreaming = async (_, imports) =>
    WebAssembly.instantiate(await take("wasm"), imports).catch(fail);
  return loadPyodide({
    indexURL: "https://packs.invalid/",
    lockFileContents: /** @type {any} */ ({ info, packages: {} }),
    createPyodideModule,
    env: { PYTHONDONTWRITEBYTECODE: "1" },
    async fsInit(system, { sitePackages }) {
      const first = { core: await take("core"), app: await take("app") };
      files = system;
      qitaa.library = sitePackages.slice(0, sitePackages.lastIndexOf("/"));
      for (const [name, bytes] of Object.entries(first)) unpack(name, bytes);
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

const { port1, port2 } = new MessageChannel();
port1.addEventListener("message", ({ ports: [packs] }) => {
  packs.addEventListener("message", receive);
  packs.start();
});
port1.start();
postMessage({ port: port2 }, [port2]);

const pyodide = startPyodide();
Object.assign(self, { qitaa, interpreter: { version, openDatabase, loadPyodide: () => pyodide } });
