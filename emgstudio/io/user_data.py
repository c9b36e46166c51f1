"""Small tables that the app keeps in the user's own data folder."""

import contextlib
import json
from pathlib import Path
from typing import Any

import platformdirs

from emgstudio.io.atomic import write_bytes


def folder(name: str = "") -> Path:
    """A folder that only this user can read, made if it can be."""
    top = platformdirs.user_data_path("emgstudio", appauthor=False)
    with contextlib.suppress(OSError):  # whoever writes there will say so
        top.mkdir(mode=0o700, parents=True, exist_ok=True)
        (top / name).mkdir(mode=0o700, exist_ok=True)
    return top / name


def load_table(name: str) -> dict[str, Any]:
    path = platformdirs.user_data_path("emgstudio", appauthor=False) / f"{name}.json"
    try:
        table = json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError):
        return {}
    return table if isinstance(table, dict) else {}


def store(name: str, key: str, value: Any) -> None:
    """Set one entry of a table, or with None remove it."""
    table = load_table(name)
    if table.get(key) != value:
        table = {k: v for k, v in (table | {key: value}).items() if v is not None}
        write_bytes(folder() / f"{name}.json", json.dumps(table, indent=1).encode())
