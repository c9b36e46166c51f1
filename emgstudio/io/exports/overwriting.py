"""Where an output may go."""

from pathlib import Path

from emgstudio.core.foundation.errors import WriteError
from emgstudio.core.foundation.text import tr
from emgstudio.io.reviews.finding import is_review
from emgstudio.io.storage.file_names import check_name, check_not_among, reachable


def check_target(path: Path, overwrite: bool, protected: tuple[Path, ...] = ()) -> None:
    """Refuse to write over the recording or any review, or over anything else unasked."""
    check_name(path)
    if not (target := reachable(path)).exists():
        return
    if is_review(target):
        raise WriteError(tr("That file holds a review's corrections. Choose another name."))
    check_not_among(path, protected)
    if target.is_dir():
        if any(target.iterdir()):
            raise WriteError(
                tr("The folder {path} already holds files. Choose a new one.", path=path)
            )
    elif not overwrite:
        raise WriteError(
            tr("{path} already exists. Choose another name, or allow overwriting.", path=path)
        )
