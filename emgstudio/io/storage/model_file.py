"""A trained classifier as JSON."""

import json
from pathlib import Path

from emgstudio.core.classification.model import Model
from emgstudio.core.foundation.errors import cannot_open
from emgstudio.core.foundation.text import tr
from emgstudio.io.storage import limits
from emgstudio.io.storage.atomic import write_bytes

FORMAT = "emgstudio-model"
VERSION = 1
SUFFIX = ".model.json"


def save_model(model: Model, path: Path) -> None:
    write_bytes(path, json.dumps({"format": FORMAT, "version": VERSION} | model.to_dict()).encode())


def load_model(path: Path) -> Model:
    try:
        limits.check("header", path.stat().st_size / 10)
        stored = json.loads(path.read_bytes())
        if stored["format"] == FORMAT and stored["version"] <= VERSION:
            return Model.from_dict(stored)
        newer = stored["format"] == FORMAT
        cause = tr("It was saved by a newer EMG Studio. Update to open it.") if newer else ""
    except OSError as error:
        cause = f"{error.strerror}."
    except (ValueError, KeyError, TypeError, IndexError, RecursionError):
        cause = ""
    cause = cause or tr("It is not a model saved by EMG Studio, or it is damaged.")
    raise cannot_open(path.name, cause)
