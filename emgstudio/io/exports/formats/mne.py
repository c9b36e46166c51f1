"""The bursts as annotations in MNE's TXT form."""

import json
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from emgstudio.core.foundation.text import phrase
from emgstudio.io.exports.burst_annotations import marks
from emgstudio.io.exports.export import EXPORTS, Export, Job
from emgstudio.io.exports.ruin_marks import ruin_marks
from emgstudio.io.recordings.annotation_files import SPELLING_MARK


def _plain(text: str) -> str:
    """MNE reads ASCII only, and has no quoting: commas part cells, and # starts a comment."""
    letters = unicodedata.normalize("NFKD", text.replace("µ", "u"))
    bare = "".join(c for c in letters if not unicodedata.combining(c))
    bare = " ".join(bare.replace(",", ";").replace("#", "no.").split())
    return bare.encode("ascii", "backslashreplace").decode() or "_"


def _spellings(texts: Iterable[str]) -> dict[str, str]:
    """A plain form of each text. Texts that differ only by their accents stay distinct."""
    plain: dict[str, str] = {}
    taken = set()
    for text in sorted(set(texts), key=lambda text: (_plain(text) != text, text)):
        form, number = _plain(text), 1
        while form in taken:
            number += 1
            form = f"{_plain(text)}~{number}"
        plain[text] = form
        taken.add(form)
    return plain


def _mne(job: Job, path: Path) -> None:
    listed = ruin_marks(job) + marks(job)
    plain = _spellings([m.text for m in listed] + [m.track.setup.name for m in listed if m.track])
    lines = ["# MNE-Annotations", "# onset, duration, description, ch_names"]
    for mark in listed:
        channel = plain[mark.track.setup.name].replace(":", "{COLON}") if mark.track else ""
        lines.append(f"{mark.onset_s!r},{mark.duration_s!r},{plain[mark.text]},{channel}")
    if changed := {form: text for text, form in plain.items() if form != text}:
        lines.append(SPELLING_MARK + json.dumps(changed))
    path.write_text("\n".join(lines) + "\n", encoding="ascii")


EXPORTS.add(Export("mne", 70, phrase("Annotations for MNE (TXT)"), ".txt", _mne))
