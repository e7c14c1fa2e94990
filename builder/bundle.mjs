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
const PATCHES = [
  ["var memoryBase=metadata.memorySize?", "var memoryBase=flags.restoredAt?flags.restoredAt:metadata.memorySize?"],
  ['var applyRelocs=moduleExports["', 'if(flags.restoredAt)return moduleExports;var applyRelocs=moduleExports["'],
];

const patchedPyodide = {
  name: "patched-pyodide",
  setup(build) {
    let isPatched = false;
    build.onLoad({ filter: /pyodide\.asm\.mjs$/ }, ({ path }) => {
      let contents = readFileSync(path, "utf8");
      for (const [before, after] of PATCHES) {
        if (contents.split(before).length !== 2) throw new Error(`Pyodide has no single ${before}`);
        contents = contents.replace(before, after);
      }
      isPatched = true;
      return { contents };
    });
    build.onEnd(() => {
      if (!isPatched) throw new Error("Pyodide was not patched: update builder/bundle.mjs");
    });
  },
};

const styles = readdirSync("css")
  .toSorted()
  .map((name) => `@import "./css/${name}";`);

await Promise.all([
  esbuild.build({ ...common, entryPoints: ["js/app.js"], format: "esm" }),
  esbuild.build({ ...common, entryPoints: ["js/early.js"], target: "es5" }),
  esbuild.build({ ...common, entryPoints: ["js/worker/service-worker.js"] }),
  esbuild.build({
    ...common,
    entryPoints: ["js/worker/interpreter.js"],
    plugins: [patchedPyodide],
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
