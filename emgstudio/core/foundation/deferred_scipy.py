"""SciPy, imported part by part when it is first used, so that the window need not wait for it."""

import importlib
import threading
from typing import Any

IMPORTING = threading.RLock()
"""SciPy's parts import each other in circles, which two threads must not enter at once."""


class _SciPy:
    def __getattr__(self, part: str) -> Any:
        if part.startswith("_"):
            raise AttributeError(part)
        with IMPORTING:
            module = importlib.import_module(f"scipy.{part}")
        setattr(self, part, module)
        return module


scipy = _SciPy()
