"""The files in `resources`, whether installed or in a checkout."""

import importlib.util
from pathlib import Path


def resource(name: str) -> Path:
    checkout = Path(__file__).parents[3] / "resources"
    installed = importlib.util.find_spec("emgstudio_resources")
    if installed and installed.origin and not (checkout / "icon.svg").exists():
        return Path(installed.origin).parent / name
    return checkout / name
