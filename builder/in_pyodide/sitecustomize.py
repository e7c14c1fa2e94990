"""Shipped with Python to the browser, where it runs first and shortens the start.

NumPy and Matplotlib import much that Qitaa never calls. Each such module is replaced by a
stand-in that imports the real one when something in it is first called.
"""

import gc
import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

_deferred = {
    *("numpy._core._add_newdocs", "numpy._core._add_newdocs_scalars", "numpy.linalg._umath_linalg"),
    *("PIL.Image", "PIL.PngImagePlugin", "kiwisolver", "plistlib", "asyncio"),
    *("matplotlib._c_internal_utils", "matplotlib._image", "matplotlib.ft2font"),
    *("matplotlib.axes", "matplotlib.projections", "matplotlib.colorbar", "matplotlib.legend"),
    *("matplotlib._fontconfig_pattern", "matplotlib.dates", "matplotlib.dviread"),
    *("matplotlib._mathtext", "matplotlib.texmanager", "matplotlib._afm", "matplotlib.backend_tools"),
    *("matplotlib.backend_managers", "matplotlib._constrained_layout", "matplotlib._tight_layout"),
    *("matplotlib.backends.backend_mixed", "matplotlib.backends._backend_agg"),
}


class _StandIn:
    """Something in a deferred module, known only by its dotted name."""

    def __init__(self, module: str, *path: str) -> None:
        self._module, self._path = module, path

    def _real(self) -> Any:
        if self._module in _deferred:
            _deferred.remove(self._module)
            del sys.modules[self._module]
        found = import_module(self._module)
        for name in self._path:
            found = getattr(found, name)
        return found

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        if self._module in _deferred:
            return _StandIn(self._module, *self._path, name)
        return getattr(self._real(), name)

    def __call__(self, *args: object, **kwargs: object) -> Any:
        return self._real()(*args, **kwargs)

    def __instancecheck__(self, instance: object) -> bool:
        return self._module not in _deferred and isinstance(instance, self._real())


class _Deferrer:
    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in _deferred else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        vars(module)["__getattr__"] = _StandIn(module.__name__).__getattr__


sys.meta_path.insert(0, _Deferrer())
# Imports make many objects and almost no garbage.
gc.set_threshold(50_000)
