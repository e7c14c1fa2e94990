// Starts Pyodide from the packs, in place of the files that it would fetch for itself.
import { loadPyodide } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { info } from "pyodide/pyodide-lock.json";
import { arrival, unpack } from "./packs.js";

const EMPTY_ZIP = Uint8Array.of(0x50, 0x4b, 5, 6, ...new Uint8Array(18));

/**
 * @param {string[]} packs Written into the file system before Python starts.
 * @param {object} [options] Added to those of `loadPyodide`.
 * @param {(module: any) => unknown} [prepare] Given Emscripten's module before Pyodide takes it over.
 * @returns {Promise<any>}
 */
export function startPyodide(packs, options = {}, prepare = () => {}) {
  return new Promise((resolve, reject) => {
    const compiled = arrival("wasm").then((bytes) => WebAssembly.compile(bytes));
    self.fetch = async () => new Response(EMPTY_ZIP);
    WebAssembly.instantiateStreaming = (_, imports) => {
      const made = compiled.then(async (module) => ({
        module,
        instance: await WebAssembly.instantiate(module, imports),
      }));
      // Pyodide would only log this failure, and wait for ever.
      made.catch(reject);
      return made;
    };
    loadPyodide({
      indexURL: "https://packs.invalid/",
      lockFileContents: /** @type {any} */ ({ info, packages: {} }),
      env: { PYTHONDONTWRITEBYTECODE: "1" },
      async createPyodideModule(settings) {
        const module = await createPyodideModule(settings);
        await prepare(module);
        return module;
      },
      async fsInit(files, { sitePackages }) {
        for (const name of packs) await unpack(files, libraryOf(sitePackages), name).catch(reject);
      },
      ...options,
    }).then(resolve, reject);
  });
}

/** @param {string} sitePackages */
const libraryOf = (sitePackages) => sitePackages.slice(0, sitePackages.lastIndexOf("/"));

/** @param {any} pyodide @param {string} name */
export const addPack = (pyodide, name) => unpack(pyodide.FS, libraryOf(pyodide._api.sitePackages), name);

/** Imports each part as soon as it has come, and leaves site/page/worker.py's `worker` in the globals. @param {any} pyodide */
export async function importApp(pyodide) {
  const library = libraryOf(pyodide._api.sitePackages);
  // Each place on the path costs every import a look at the file system.
  pyodide.runPython(`import sys; sys.path[:] = ["${library}", "${library}/site-packages"]`);
  pyodide.runPython("import dataclasses, html, inspect, json, pathlib, pkgutil, traceback");
  for (const [pack, code] of [
    ["numpy", "import numpy"],
    ["app", `import page.worker; worker = page.worker.start("${library}")`],
  ]) {
    await addPack(pyodide, pack);
    pyodide.runPython(`sys.path_importer_cache.clear(); ${code}`);
  }
}
