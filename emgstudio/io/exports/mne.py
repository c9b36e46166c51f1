"""The bursts as annotations in MNE's TXT form."""

from pathlib import Path

from emgstudio.core.text import phrase
from emgstudio.io.export import EXPORTS, Export, Job
from emgstudio.io.marks import marks


def _mne(job: Job, path: Path) -> None:
    """There is no quoting: commas part cells, colons part channels, and # starts a comment."""

    def plain(text: str) -> str:
        return text.replace(",", ";").replace("#", "＃")

    lines = ["# MNE-Annotations", "# onset, duration, description, ch_names"]
    for mark in marks(job):
        channel = plain(mark.track.setup.name).replace(":", "{COLON}") if mark.track else ""
        lines.append(f"{mark.onset_s!r},{mark.duration_s!r},{plain(mark.text)},{channel}")
    path.write_text("\n".join(lines) + "\n", encoding="utf-8", errors="replace")


EXPORTS.add(Export("mne", 70, phrase("Annotations for MNE (TXT)"), ".txt", _mne))
