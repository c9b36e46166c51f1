"""Asking which file to open, and where to save one."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

import platformdirs
from PySide6.QtWidgets import QFileDialog, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.prompts import reporting_errors
from emgstudio.gui.kit.widgets import ask
from emgstudio.io.storage.file_names import fitted, reachable
from emgstudio.io.storage.safe_text import for_file_name

if TYPE_CHECKING:
    from emgstudio.io.reviews.opening import Opened


def files_to_open(parent: QWidget, title: str, kinds: str = "", several: bool = True) -> list[Path]:
    # Recordings are known by their content, so no suffix is hidden.
    start = preferences.get("folder")
    kinds = ";;".join(filter(None, (kinds, f"{tr('All files')} (*)")))
    if several:
        names = QFileDialog.getOpenFileNames(parent, title, start, kinds)[0]
    else:
        names = [QFileDialog.getOpenFileName(parent, title, start, kinds)[0]]
    paths = [Path(name) for name in names if name]
    if paths:
        preferences.put("folder", str(paths[0].parent))
    return paths


def file_to_open(parent: QWidget, title: str, kinds: str = "") -> Path | None:
    return next(iter(files_to_open(parent, title, kinds, several=False)), None)


def folder_to_open(parent: QWidget, title: str, start: str = "") -> Path | None:
    name = QFileDialog.getExistingDirectory(parent, title, start or preferences.get("folder"))
    return Path(name) if name else None


def suggested_path(opened: "Opened", what: str, suffix: str) -> Path:
    """Under a name that is free, beside the recording unless that is filed or read-only."""
    from emgstudio.io.patients.filing import filing_of

    recording, filing = Path(opened.parts[0].path), filing_of(opened.store.path)
    folder = recording.parent
    if filing or not (recording.is_absolute() and os.access(folder, os.W_OK)):
        documents = platformdirs.user_documents_path()
        folder = documents if documents.is_dir() else Path.home()
    whose = (filing.patient.code, filing.visit.day.isoformat()) if filing else ()
    parts = *whose, Path(opened.study.recording.name).stem, opened.rater, what
    stem = "-".join(for_file_name(part) for part in parts if part)
    names = (folder / fitted(stem, f"-{n}{suffix}" if n > 1 else suffix) for n in range(1, 10**6))
    return next(name for name in names if not reachable(name).exists())


def may_write(parent: QWidget, path: Path, opened: "Opened", asked: bool = False) -> bool:
    """Never over the recording or its review; over another file only once the user has said so."""
    from emgstudio.io.exports.overwriting import check_target

    with reporting_errors(parent):
        check_target(path, True, opened.own_files)
        return (
            asked
            or not reachable(path).is_file()
            or ask(parent, tr("{name} already exists.", name=path.name), tr("Replace it"))
            is not None
        )
    return False


def file_to_save(parent: QWidget, opened: "Opened", what: str, suffix: str) -> Path | None:
    name = QFileDialog.getSaveFileName(
        parent, tr("Save as"), str(suggested_path(opened, what, suffix)), f"*{suffix}"
    )[0]
    if not name:
        return None
    # The dialog has asked about replacing the name as typed, but not about it with its suffix.
    path = Path(name if name.lower().endswith(suffix) else name + suffix)
    return path if may_write(parent, path, opened, asked=str(path) == str(Path(name))) else None
