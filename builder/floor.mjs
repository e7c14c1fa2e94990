// Fails if a script uses a feature that one of the browsers in site/floor.json lacks, by MDN's data.
// Usage: node floor.mjs FOLDER, from site/. esbuild sees to the syntax, and tsc to ECMAScript's library.
//
// Types are not known here, so a member counts as missing only if every interface that has that name lacks it.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const require = createRequire(join(process.cwd(), "package.json"));
const [data, esbuild, floor] = ["@mdn/browser-compat-data", "esbuild", "./floor.json"].map(require);
/** The scripts test for these before they use them. */
const TESTED_FOR = ["Uint8Array.fromBase64", ".fromBase64", ".share", ".estimate", ".deviceMemory"];
/** These belong to the scripts' own objects, PyScript's or Pyodide's, and only share a name with something new. */
const NAMESAKES = [".inputs", ".results", ".install", ".bytes", ".format", ".build", ".run", ".fetch", ".path", ".grow", ".sync"];
const ALLOWED = new Set([...TESTED_FOR, ...NAMESAKES]);

function supports(feature, browser) {
  const isOldEnough = (added) => parseFloat(String(added).replace("≤", "")) <= parseFloat(browser.version);
  return [feature.__compat.support[browser.data] ?? []]
    .flat()
    .some((way) => isOldEnough(way.version_added) && !way.flags && !way.prefix && !way.alternative_name);
}

/** Features by how a script writes them: `Name`, `Name.staticMember` or `.member`. */
const features = new Map();
const note = (written, feature) => features.set(written, [...(features.get(written) ?? []), feature]);
for (const [name, owner] of [data.api, data.javascript.builtins].flatMap(Object.entries)) {
  if (owner.__compat) note(name, owner);
  for (const [key, member] of Object.entries(owner).filter(([, value]) => value.__compat)) {
    const plain = key.replace(/_static$/, "");
    note(`${name}.${plain}`, member);
    note(`.${plain}`, member);
  }
}

const folder = process.argv[2];
for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".js"))) {
  // Minifying drops the comments and the local names.
  const { code } = esbuild.transformSync(readFileSync(join(folder, file), "utf8"), { minify: true, format: "esm" });
  const bare = code.replace(/"(?:[^"\\]|\\.)*"/g, '""');
  const patterns = [/(?<![.\w])[A-Za-z]\w{3,}(?=[.(])/g, /\b[A-Z]\w+\.\w+/g, /(?<!\.)\.[a-z]\w+/g];
  for (const written of new Set(patterns.flatMap((pattern) => bare.match(pattern) ?? []))) {
    const meanings = ALLOWED.has(written) ? undefined : features.get(written);
    const lacking = floor.filter((browser) => meanings?.every((feature) => !supports(feature, browser)));
    if (!lacking.length) continue;
    console.error(`${file}: ${written} is not in ${lacking.map((each) => `${each.name} ${each.version}`).join(", ")}`);
    process.exitCode = 1;
  }
}
if (process.exitCode) console.error("If a name is tested for, or is a namesake, list it in builder/floor.mjs.");
