// Bundles the page's scripts and styles. Usage: node bundle.mjs OUT_FOLDER, from site/.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const esbuild = createRequire(join(process.cwd(), "package.json"))("esbuild");
const common = { bundle: true, minify: true, charset: "utf8", outdir: process.argv[2], logLevel: "error" };

/**
 * A page opened from disk may start only a classic worker, which can import nothing. So PyScript's worker
 * becomes a classic one, led by js/worker/interpreter.js in place of the interpreter that it would import.
 */
const PATCHES = [
  ['new Blob(["/*@*/"+', "new Blob([globalThis.pythonPrelude,'\\n;(async()=>{\"use strict\";'+"],
  [
    '.replace(Wr,Hr)],{type:"text/javascript"})),...e))',
    '+"})()"],{type:"text/javascript"})),{...e[0],type:"classic"}))',
  ],
  ["module:import(o)", "module:Promise.resolve(self.interpreter)"],
  // Its databases are of no use here, and it would never start where storage is blocked.
  ["indexedDB.open(", "(self.interpreter?.openDatabase??(()=>({})))("],
  // Such a worker's address is blob:null/…, which is no base for other addresses.
  ['.replace(/^blob:/,"")', '.replace(/^blob:null/,"file://").replace(/^blob:/,"")'],
];

const PYSCRIPT = { "@pyscript/core": "./node_modules/@pyscript/core/dist/core.js" };

const pyscript = {
  name: "pyscript",
  setup(build) {
    // Editors, terminals and the like, which the page has no use for.
    build.onResolve({ filter: /^\.\// }, ({ kind, importer }) =>
      kind === "dynamic-import" && importer.includes("@pyscript")
        ? { path: "none", namespace: "unused" }
        : null,
    );
    build.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "export default null" }));
    build.onLoad({ filter: /@pyscript.core.dist.core-.*\.js$/ }, ({ path }) => ({
      contents: PATCHES.reduce(
        (code, [before, after]) => {
          if (!code.includes(before))
            throw new Error(`This PyScript has no ${before}: update builder/bundle.mjs`);
          return code.replaceAll(before, after);
        },
        readFileSync(path, "utf8"),
      ),
    }));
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
    target: "es2022",
    plugins: [pyscript],
    alias: PYSCRIPT,
  }),
  esbuild.build({ ...common, entryPoints: ["js/early.js"], target: "es2015" }),
  esbuild.build({ ...common, entryPoints: ["js/worker/service-worker.js"] }),
  esbuild.build({
    ...common,
    entryPoints: ["js/worker/interpreter.js"],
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
    target: "safari16",
  }),
]).catch(() => process.exit(1));
