"""Runs each pack's trial code in turn, and notes the files that have been imported by then."""

import json
import sys
from pathlib import Path

sys.path.insert(0, "/job/lib/site-packages")
exec(Path("/job/sitecustomize.py").read_text(), {})
imported = {}
for name, trial in json.loads(Path("/job/trials.json").read_bytes()).items():
    exec(trial, {})
    files = (
        vars(module).get("__file__") for module in list(sys.modules.values()) if hasattr(module, "__dict__")
    )
    imported[name] = [file for file in files if file]
Path("/job/imported.json").write_text(json.dumps(imported))
