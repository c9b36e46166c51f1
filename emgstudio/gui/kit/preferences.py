"""What the window remembers between runs. None of it is a user's work."""

import getpass
from pathlib import Path
from typing import Any

import platformdirs
from PySide6.QtCore import QSettings

from emgstudio.core.foundation.text import decimal_mark

MOST_RECENT = 10


def _settings() -> QSettings:
    path = platformdirs.user_config_path("emgstudio", appauthor=False) / "window.ini"
    return QSettings(str(path), QSettings.Format.IniFormat)


def get(key: str, default: Any = "") -> Any:
    return _settings().value(key, default)


def flag(key: str, default: bool) -> bool:
    """The file gives back as text what was put there as a truth value."""
    return get(key, default) in ("true", True)


def put(key: str, value: Any) -> None:
    _settings().setValue(key, value)


def recent_files() -> list[str]:
    stored = get("recent", [])
    return [stored] if isinstance(stored, str) else list(stored or [])


def add_recent(path: str) -> None:
    put("recent", [path, *(other for other in recent_files() if other != path)][:MOST_RECENT])


def forget_recent(*paths: str, inside: str = "") -> None:
    """`inside` is the name of a folder whose files go too."""
    recent = recent_files()
    kept = [path for path in recent if path not in paths and inside not in Path(path).parts]
    if kept != recent:
        put("recent", kept)


def login() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):  # an account without a name
        return ""


def user_name() -> str:
    """The name that edits are logged under."""
    return str(get("name") or login())


def login_name() -> str:
    """Who made the edits that were logged before any name was given."""
    return str(get("login_name") or user_name())


def set_user_name(name: str) -> None:
    # The first name stays with the login, or a colleague who types theirs would get its edits.
    if not get("login_name") and (first := get("name") or name) != login():
        put("login_name", first)
    put("name", name)


def decimal_comma() -> bool:
    """For every CSV: as the user last chose under Export, or else as the language has it."""
    return flag("decimal_comma", decimal_mark() == ",")
