"""SciPy, imported part by part when it is first used, so that the window need not wait for it."""

import contextlib
import importlib
import threading
from types import ModuleType
from typing import Any

IMPORTING = threading.RLock()
"""SciPy's parts import each other in circles, which two threads must not enter at once."""


def _load(name: str) -> ModuleType:
    with IMPORTING:
        return importlib.import_module(name)


def _part(name: str) -> Any:
    """Its stand-in, if it has one that suits this release of SciPy."""
    from emgstudio.core.foundation.light_ndimage import LightNdimage
    from emgstudio.core.foundation.light_signal import LightSignal

    if stand_in := {"signal": LightSignal, "ndimage": LightNdimage}.get(name):
        with IMPORTING, contextlib.suppress(ImportError, AttributeError, TypeError, ValueError):
            return stand_in(_load)
    return _load(f"scipy.{name}")


class _SciPy:
    def __getattr__(self, part: str) -> Any:
        if part.startswith("_"):
            raise AttributeError(part)
        module = _part(part)
        setattr(self, part, module)
        return module


scipy = _SciPy()
