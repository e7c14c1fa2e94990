"""Where things are."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILDER = ROOT / "builder"
SITE = ROOT / "site"
NODE_MODULES = SITE / "node_modules"
CACHE = ROOT / ".cache"
DIST = ROOT / "dist"
VENV = ROOT / ".venv"
