"""The answers last given for each layout of file, to be offered for the next one like it."""

import contextlib
import hashlib
import re
from pathlib import Path

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.recordings.source.reader import Preview
from emgstudio.io.storage import user_data

_TABLE = "layouts"


def _key(path: Path, preview: Preview) -> str:
    """Files are alike if they have the same suffix and the same columns or variables."""
    names = re.sub(
        r"\s+", " ", "\n".join([path.suffix, *preview.columns, *preview.channels])
    ).casefold()
    return hashlib.sha256(names.encode(errors="replace")).hexdigest()[:24]


def offered(path: Path, preview: Preview) -> Answers | None:
    try:
        return Answers(**user_data.load_table(_TABLE)[_key(path, preview)])
    except (KeyError, TypeError, AttributeError, EmgStudioError):
        return None


def remember(path: Path, preview: Preview, answers: Answers) -> None:
    with contextlib.suppress(EmgStudioError):  # they are kept with the review in any case
        user_data.store(_TABLE, _key(path, preview), answers.to_dict())
