"""Which folder of patients this user works in."""

from pathlib import Path

from emgstudio.core.foundation.errors import WriteError
from emgstudio.core.foundation.text import tr
from emgstudio.io.patients import record_files as files
from emgstudio.io.patients.clinic import Clinic
from emgstudio.io.storage import user_data
from emgstudio.io.storage.file_names import check_name

_TABLE, _KEY, VERSION = "clinic", "chosen", 1


def chosen_clinic() -> Clinic | None:
    """None until one is chosen. With its folder away, its use raises `ClinicMissingError`."""
    match user_data.load_table(_TABLE).get(_KEY):
        case {"version": 1, "folder": str(folder)}:
            return Clinic(folder, established=True)
    return None


def choose_clinic(folder: str | Path) -> Clinic:
    """Remember it, making it a folder of patients unless it is one, or lies within a patient's."""
    folder = Path(folder).absolute()
    check_name(folder)
    for inner in (folder, *folder.parents):
        if files.is_id(inner.name, "p") and (inner.parent / files.CLINIC).exists():
            folder = inner.parent
    match user_data.load_table(_TABLE).get(_KEY):
        case {"version": int(version)} if version > VERSION:
            raise WriteError(tr("The folder of patients was chosen in a newer EMG Studio."))
    with files.writing_in(folder):
        folder.mkdir(exist_ok=True)
        Clinic(folder).check()
        files.mark_clinic(folder)
    user_data.store(_TABLE, _KEY, {"version": VERSION, "folder": str(folder)})
    return Clinic(folder, established=True)
