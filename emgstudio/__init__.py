"""EMG Studio: find, correct, measure and export muscle bursts in surface EMG.

The names in `__all__` are the public API; docs/python.md describes them. Everything else in the
package may change between releases.
"""

import importlib
import sys
from typing import TYPE_CHECKING, Any

from emgstudio.moved import Moved
from emgstudio.version import __version__ as __version__

if TYPE_CHECKING:
    from emgstudio.api.review import Review, open_review
    from emgstudio.api.signals import detect, read
    from emgstudio.core.detection.causal import CausalTeagerKaiser, CausalVariance
    from emgstudio.core.foundation.errors import EmgStudioError, RateNeededError
    from emgstudio.core.live.detector import LiveDetector
    from emgstudio.core.signal.recording import Channel, Event, Recording

sys.meta_path.append(Moved())

_HOMES = {
    "api.review": ("Review", "open_review"),
    "api.signals": ("detect", "read"),
    "core.detection.causal": ("CausalTeagerKaiser", "CausalVariance"),
    "core.foundation.errors": ("EmgStudioError", "RateNeededError"),
    "core.live.detector": ("LiveDetector",),
    "core.signal.recording": ("Channel", "Event", "Recording"),
}
__all__ = [
    "CausalTeagerKaiser",
    "CausalVariance",
    "Channel",
    "EmgStudioError",
    "Event",
    "LiveDetector",
    "RateNeededError",
    "Recording",
    "Review",
    "detect",
    "open_review",
    "read",
]


def __getattr__(name: str) -> Any:
    # Imported on first use, so that the window and `--help` start without NumPy's company.
    for home, names in _HOMES.items():
        if name in names:
            return getattr(importlib.import_module(f"emgstudio.{home}"), name)
    raise AttributeError(f"module 'emgstudio' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
