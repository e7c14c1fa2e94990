"""The page's own words, in the same form as the engine's. The Arabic is model-made."""

import importlib
import pkgutil

WORDS: dict[str, tuple[str, str]] = {
    key: texts
    for module in pkgutil.iter_modules(__path__)
    for key, texts in importlib.import_module(f"{__name__}.{module.name}").WORDS.items()
}
