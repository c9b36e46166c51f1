"""Users' text made harmless for spreadsheets and file names."""

import re

from emgstudio.io.storage.file_names import suits_windows

_FORMULA = re.compile(r"'*\s*[=+\-@]|'*[\t\r]")
LONGEST_NAME_BYTES = 80


def for_spreadsheet(text: str) -> str:
    """With an apostrophe in front if a spreadsheet would run it as a formula."""
    return f"'{text}" if _FORMULA.match(text) else text


def from_spreadsheet(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text[1:]) else text


def for_file_name(text: str) -> str:
    """One part of a file name that is safe on Windows, macOS and Linux."""
    name = re.sub(r"[^\w-]+", "_", text).strip("_-")
    name = name.encode()[:LONGEST_NAME_BYTES].decode(errors="ignore") or "unnamed"
    return name if suits_windows(name) else f"_{name}"
