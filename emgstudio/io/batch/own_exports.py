"""Telling our own exports, which often lie beside the recordings, from recordings."""

import contextlib
import zipfile
from pathlib import Path

from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.io.recordings.readers import edf
from emgstudio.io.recordings.readers.delimited import is_burst_table

_SHEETS = (b'name="bursts"', b'name="channels"', b'name="about"')


def is_export(path: Path) -> bool:
    """False if it cannot be told, so that the reader says what is wrong with the file."""
    with contextlib.suppress(Exception):  # a damaged file can make a library raise anything
        with path.open("rb") as file:
            head = file.read(256)
        if is_burst_table(head) or head.startswith(b"# MNE-Annotations") or _is_segment(path, head):
            return True
        suffix = path.suffix.lower()
        if suffix == ".xlsx":
            with zipfile.ZipFile(path) as archive, archive.open("xl/workbook.xml") as book:
                listed = book.read(4096)
            return all(sheet in listed for sheet in _SHEETS)
        if suffix == ".mat":
            return [name for name, *_ in scipy.io.whosmat(path)] == ["segments", "about"]
        if head.startswith(b"\x89HDF"):
            import h5py

            with h5py.File(path, locking=False) as stored:
                return bool(stored.attrs.get("format") == "emgstudio-segments")
    return False


def is_exported_recording(path: Path) -> bool:
    """Whether it is a whole recording that we wrote as EDF, alone or for BIDS."""
    with contextlib.suppress(OSError), path.open("rb") as file:
        return edf.is_export(file.read(256))
    return False


def _is_segment(path: Path, head: bytes) -> bool:
    columns = head.replace(b";", b",")
    return columns.startswith(b"time_s,source_time_s,raw,cleaned,in_burst") and (
        path.with_name("segments.csv").is_file()
    )
