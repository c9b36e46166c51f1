"""EMG Studio: find, correct, measure and export muscle bursts in surface EMG.

The names in `__all__` are the public API; docs/python.md describes them. Everything else in the
package may change between releases.
"""

from typing import TYPE_CHECKING, Any

from emgstudio.version import __version__ as __version__

if TYPE_CHECKING:
    from emgstudio.api import (
        CausalTeagerKaiser,
        CausalVariance,
        Channel,
        EmgStudioError,
        Event,
        RateNeededError,
        Recording,
        detect,
        read,
    )

__all__ = [
    "CausalTeagerKaiser",
    "CausalVariance",
    "Channel",
    "EmgStudioError",
    "Event",
    "RateNeededError",
    "Recording",
    "detect",
    "read",
]


def __getattr__(name: str) -> Any:
    # Imported on first use, so that the window and `--help` start without NumPy's company.
    if name in __all__:
        import importlib

        return getattr(importlib.import_module("emgstudio.api"), name)
    raise AttributeError(f"module 'emgstudio' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
