// Runs a Python script in Pyodide, whose bytecode differs from that of the build's own Python.
// Usage: node run.mjs PYODIDE_FOLDER SCRIPT WORK_FOLDER. The script finds the folder at /job.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [home, script, work] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(home, "pyodide.mjs")).href);
const python = await loadPyodide({
  // Bytecode without column numbers is a tenth smaller, and tracebacks keep their lines.
  env: { PYTHONHASHSEED: "0", PYTHONOPTIMIZE: "2", PYTHONDONTWRITEBYTECODE: "1", PYTHONNODEBUGRANGES: "1" },
});
python.mountNodeFS("/job", work);
try {
  python.runPython(readFileSync(script, "utf8"));
} catch (error) {
  console.error(String(error));
  process.exit(1);
}
