"""The files in `resources` and `docs`, whether installed, built or in a checkout."""

import importlib.util
from pathlib import Path


def _folder(name: str) -> Path:
    checkout = Path(__file__).parents[3]
    installed = importlib.util.find_spec(f"emgstudio_{name}")
    places = installed and installed.submodule_search_locations
    if places and not (checkout / "resources" / "icon.svg").exists():
        return Path(next(iter(places)))
    return checkout / name


def resource(name: str) -> Path:
    return _folder("resources") / name


def manual_page(name: str) -> Path:
    return _folder("docs") / name
