"""Where an output may go."""

from pathlib import Path

from emgstudio.core.errors import WriteError
from emgstudio.core.text import tr
from emgstudio.io.file_names import check_name, reachable
from emgstudio.io.reviews.finding import is_review


def check_target(path: Path, overwrite: bool, protected: tuple[Path, ...] = ()) -> None:
    """Refuse to write over the recording or any review, or over anything else unasked."""
    check_name(path)
    if not (target := reachable(path)).exists():
        return
    if is_review(target):
        raise WriteError(tr("That file holds a review's corrections. Choose another name."))
    if any(other.exists() and target.samefile(other) for other in map(reachable, protected)):
        raise WriteError(tr("That is the recording itself. Choose another name."))
    if target.is_dir():
        if any(target.iterdir()):
            raise WriteError(
                tr("The folder {path} already holds files. Choose a new one.", path=path)
            )
    elif not overwrite:
        raise WriteError(
            tr("{path} already exists. Choose another name, or allow overwriting.", path=path)
        )
