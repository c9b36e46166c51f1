"""A patient, whole, in a folder of their own."""

import shutil
from pathlib import Path

from emgstudio.core.foundation.errors import WriteError
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import tr
from emgstudio.io.patients import record_files as files


def check_outside(target: Path, clinic: Path) -> None:
    if target.resolve().is_relative_to(clinic.resolve()):
        raise WriteError(tr("Choose a place outside the folder of patients."))


def write_export(folder: Path, draft: Path, with_identity: bool, progress: Progress) -> list[str]:
    if not with_identity:
        raise WriteError("Not yet available.")
    shutil.copytree(folder, draft / folder.name)
    files.mark_clinic(draft)
    return []
