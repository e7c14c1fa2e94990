// Bundles the page's scripts and styles. Usage: node bundle.mjs OUT_FOLDER, from site/.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const esbuild = createRequire(join(process.cwd(), "package.json"))("esbuild");
/** The oldest browsers that the page runs in. Newer syntax is rewritten for them, or stops the build. */
const target = JSON.parse(readFileSync("floor.json", "utf8")).map(({ esbuild: name }) => name).filter(Boolean);
const common = { bundle: true, minify: true, charset: "utf8", outdir: process.argv[2], logLevel: "error", target };

/**
 * A shared library that js/worker/snapshot.js loads again goes back to its old address. The snapshot's memory
 * already holds the work of its relocations and constructors.
 */
const PYODIDE_PATCHES = [
  ["var memoryBase=metadata.memorySize?", "var memoryBase=flags.restoredAt?flags.restoredAt:metadata.memorySize?"],
  ['var applyRelocs=moduleExports["', 'if(flags.restoredAt)return moduleExports;var applyRelocs=moduleExports["'],
];

/** Each is the text to find, what replaces it, and how often it occurs if not once. */
const PYSCRIPT_PATCHES = [
  // A page opened from disk may start only a classic worker, which can import nothing. So PyScript's worker
  // becomes a classic one, led by js/worker/interpreter.js in place of the interpreter that it would import.
  ['new Blob(["/*@*/"+', "new Blob([globalThis.pythonPrelude,'\\n;(async()=>{\"use strict\";'+"],
  [
    '.replace(Wr,Hr)],{type:"text/javascript"})),...e))',
    '+"})()"],{type:"text/javascript"})),{...e[0],type:"classic"}))',
  ],
  ["module:import(o)", "module:Promise.resolve(self.interpreter)", 2],
  // Such a worker's address is blob:null/…, which is no base for other addresses.
  ['.replace(/^blob:/,"")', '.replace(/^blob:null/,"file://").replace(/^blob:/,"")', 2],
  // Its databases are of no use here, and it would never start where storage is blocked.
  ["indexedDB.open(", "(self.interpreter?.openDatabase??(()=>({})))(", 2],
  // It would search every new result for Python to run.
  ["new MutationObserver(", "new(class{observe(){}})("],
  // Its Python package for working on the page, which it would write out and compile at every start.
  [/wo\("\.",\{pyscript:.*?`del \$\{e\}`\)\),/s, ""],
];

/** Stops the build if the file is not met, or if a patch no longer fits it. */
const patched = (name, filter, patches) => ({
  name,
  setup(build) {
    let isPatched = false;
    build.onLoad({ filter }, ({ path }) => {
      let contents = readFileSync(path, "utf8");
      for (const [before, after, count = 1] of patches) {
        const around = contents.split(before);
        if (around.length !== count + 1) throw new Error(`${name} has changed at ${before}: update builder/bundle.mjs`);
        contents = around.join(after);
      }
      isPatched = true;
      return { contents };
    });
    build.onEnd(({ errors }) => {
      if (!isPatched && !errors.length) throw new Error(`${name} was not patched: update builder/bundle.mjs`);
    });
  },
});

/** Editors, terminals and the like, which the page has no use for. */
const withoutPyScriptPlugins = {
  name: "without-pyscript-plugins",
  setup(build) {
    build.onResolve({ filter: /^\.\// }, ({ kind, importer }) =>
      kind === "dynamic-import" && importer.includes("@pyscript") ? { path: "none", namespace: "unused" } : null,
    );
    build.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "export default null" }));
  },
};

const styles = readdirSync("css")
  .toSorted()
  .map((name) => `@import "./css/${name}";`);

await Promise.all([
  esbuild.build({
    ...common,
    entryPoints: ["js/app.js"],
    format: "esm",
    alias: { "@pyscript/core": "./node_modules/@pyscript/core/dist/core.js" },
    plugins: [withoutPyScriptPlugins, patched("PyScript", /@pyscript.core.dist.core-.*\.js$/, PYSCRIPT_PATCHES)],
  }),
  esbuild.build({ ...common, entryPoints: ["js/early.js"], target: "es5" }),
  esbuild.build({ ...common, entryPoints: ["js/worker/service-worker.js"] }),
  esbuild.build({
    ...common,
    entryPoints: ["js/worker/interpreter.js"],
    plugins: [patched("Pyodide", /pyodide\.asm\.mjs$/, PYODIDE_PATCHES)],
    external: ["node:*", "ws"],
    define: { "import.meta.url": '"https://packs.invalid/"' },
    // Pyodide takes `importScripts` as the mark of a worker that it cannot load itself into.
    banner: { js: "self.importScripts=undefined;" },
    // Its exports and its error handling go by the names of its functions.
    minify: false,
    minifyWhitespace: true,
  }),
  esbuild.build({
    ...common,
    stdin: { contents: styles.join(""), loader: "css", resolveDir: "." },
  }),
]).catch((error) => {
  console.error(error.message);
  process.exit(1);
});
