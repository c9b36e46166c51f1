"""Small tables that the app keeps in the user's own data folder."""

import contextlib
import hashlib
import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

import platformdirs

from emgstudio.io.storage.atomic import cannot_write, folder_lock, write_bytes


def place(name: str) -> Path:
    """Where a file or folder of that name is, or would be."""
    return platformdirs.user_data_path("emgstudio", appauthor=False) / name


def make_room_for(path: Path) -> None:
    """If `path` is in the user's folder, make that, so that only this user can read it."""
    if path.is_relative_to(place("")):
        with contextlib.suppress(OSError):  # whoever writes there will say so
            place("").mkdir(mode=0o700, parents=True, exist_ok=True)
            path.parent.mkdir(mode=0o700, exist_ok=True)


def load_table(name: str) -> dict[str, Any]:
    try:
        return _parsed(place(f"{name}.json").read_bytes()) or {}
    except OSError:
        return {}


def is_damaged(name: str) -> bool:
    """`load_table` gives such a table as empty."""
    try:
        return _parsed(place(f"{name}.json").read_bytes()) is None
    except OSError:
        return False


def store(name: str, key: str, value: Any) -> None:
    """Set one entry of a table, or with None remove it."""
    update(name, key, lambda _: value)


def update(name: str, key: str, change: Callable[[Any], Any]) -> None:
    """Change one entry, with no other process writing meanwhile. A damaged table is kept aside."""
    path = place(f"{name}.json")
    make_room_for(path)
    with folder_lock(path.parent):
        try:
            data = path.read_bytes() if path.exists() else b"{}"
        except OSError as error:
            raise cannot_write(path, error) from error
        if (stored := _parsed(data)) is None:
            mark = hashlib.sha256(data).hexdigest()[:8]
            write_bytes(path.with_name(f"{name}.damaged-{mark}.json"), data)
        table = stored or {}
        if (value := change(table.get(key))) != table.get(key) or stored is None:
            table = {k: v for k, v in (table | {key: value}).items() if v is not None}
            write_bytes(path, json.dumps(table, indent=1).encode())


def _parsed(data: bytes) -> dict[str, Any] | None:
    try:
        table = json.loads(data)
    except (ValueError, RecursionError):
        return None
    return table if isinstance(table, dict) else None
