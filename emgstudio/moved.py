"""Modules that have moved still import under the names that release 0.1's manual showed."""

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "emgstudio.core.parameters": "emgstudio.core.foundation.parameters",
    "emgstudio.core.spans": "emgstudio.core.signal.spans",
    "emgstudio.core.text": "emgstudio.core.foundation.text",
    "emgstudio.gui.pane": "emgstudio.gui.panes.pane",
    "emgstudio.io.limits": "emgstudio.io.storage.limits",
    "emgstudio.io.reader": "emgstudio.io.recordings.source.reader",
}


class Moved:
    """A finder for `sys.meta_path`, and its own loader."""

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None  # type: ignore[arg-type]

    def create_module(self, _: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(MOVED[module.__name__])
