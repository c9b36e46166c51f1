"""The clinic's name and logo, and the paper that it prints on."""

import base64
from dataclasses import dataclass
from typing import Any

from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.io.storage import user_data

_TABLE, _KEY, VERSION = "letterhead", "clinic", 1
PAPERS = {"a4": phrase("A4"), "letter": phrase("Letter")}


@dataclass(frozen=True)
class Letterhead:
    name: str = ""
    """With an address on further lines, if wanted."""
    logo: bytes = b""
    """A PNG. It is kept here, since the file that it came from may move."""
    paper: str = "a4"


def stored_letterhead() -> Letterhead | None:
    stored: Any = user_data.load_table(_TABLE).get(_KEY)
    if stored is None and not user_data.is_damaged(_TABLE):
        return None
    try:
        name, paper = stored["name"], stored["paper"]
        if stored["version"] > VERSION or not isinstance(name, str) or paper not in PAPERS:
            raise ValueError(stored["version"])
        return Letterhead(name, base64.b64decode(stored["logo"], validate=True), paper)
    except (ValueError, KeyError, TypeError):
        text = tr(
            "The clinic's letterhead is damaged, or from a newer EMG Studio, and is left out. Set "
            "it again under Report."
        )
        raise ReadError(text) from None


def save_letterhead(letterhead: Letterhead) -> None:
    logo = base64.b64encode(letterhead.logo).decode("ascii")
    stored = {"version": VERSION, "name": letterhead.name, "paper": letterhead.paper, "logo": logo}
    user_data.store(_TABLE, _KEY, stored)
