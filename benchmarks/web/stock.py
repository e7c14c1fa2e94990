"""The same engine on PyScript and Pyodide as they come: source code, and whole wheels loaded in turn."""

import io
import json
import zipfile

from builder import wheels
from builder.paths import NODE_MODULES, ROOT

_PAGE = """<!doctype html>
<script type="module" src="pyscript/core.js"></script>
<main data-state="loading"><figure data-chart="first"></figure></main>
<script type="py" worker src="main.py" config='%s'></script>
<script type="module">
  const main = document.querySelector("main");
  new BroadcastChannel("stock").onmessage = ({ data }) => {
    if (data.startsWith("<svg")) main.firstChild.innerHTML = data;
    else main.dataset.state = "done";
  };
</script>"""
_CONFIG = {
    "interpreter": "./pyodide/pyodide.mjs",
    "sync_main_only": True,
    "packages_cache": "never",
    "files": {"./app.zip": "./*"},
}
_MAIN = """
import js, pyodide_js
page = js.BroadcastChannel.new("stock")
await pyodide_js.loadPackage("numpy")
from ecpcore import design
report = design(%r, %r)
page.postMessage(report.status)
await pyodide_js.loadPackage("matplotlib")
import charts
page.postMessage(charts.render(report.figures[0], report.voice))
"""


def site(case: str, inputs: dict[str, object]) -> dict[str, bytes]:
    app = io.BytesIO()
    with zipfile.ZipFile(app, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in (*(ROOT / "ecpcore").rglob("*.py"), *(ROOT / "charts").rglob("*.py")):
            archive.write(file, file.relative_to(ROOT))
    pyodide = [*(NODE_MODULES / "pyodide").glob("py*"), *wheels.fetch(None)]
    return {
        "index.html": (_PAGE % json.dumps(_CONFIG)).encode(),
        "main.py": (_MAIN % (case, inputs)).encode(),
        "app.zip": app.getvalue(),
        **{
            f"pyscript/{file.name}": file.read_bytes()
            for file in (NODE_MODULES / "@pyscript/core/dist").glob("*.js")
        },
        **{f"pyodide/{file.name}": file.read_bytes() for file in pyodide},
    }
