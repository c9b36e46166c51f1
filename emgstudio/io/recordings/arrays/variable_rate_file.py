"""The compact HDF5 file of a channel sampled at a variable rate."""

from pathlib import Path
from typing import Any

import numpy as np

from emgstudio.core.analysis.variable_rate import Thinned, rebuild
from emgstudio.core.foundation.errors import ReadError
from emgstudio.core.foundation.text import tr
from emgstudio.io.recordings.source.reader import Signal, Source
from emgstudio.io.storage import limits
from emgstudio.io.storage.atomic import replacing

FORMAT = "emgstudio-variable-rate"
VERSION = 1


def write_thinned(path: Path, channels: list[Thinned], simulated: bool) -> None:
    import h5py

    packed = {"compression": "gzip", "shuffle": True}
    with replacing(path) as draft, h5py.File(draft, "w", locking=False) as file:
        file.attrs.update(format=FORMAT, version=VERSION, simulated=simulated)
        for number, found in enumerate(channels, 1):
            group = file.create_group(f"{number:04d}")
            setup = found.track.setup
            group.create_dataset(
                "steps", data=np.diff(found.kept, prepend=0).astype(np.uint32), **packed
            )
            group.create_dataset(
                "values", data=found.samples[found.kept].astype(np.float32), **packed
            )
            group.attrs.update(
                name=setup.name,
                unit=setup.shown_unit,
                rate_hz=found.track.rate_hz,
                window_ms=found.window_ms,
            )


def thinned_signals(tree: dict[str, Any], source: Source) -> list[Signal]:
    if tree["version"] > VERSION:
        raise ReadError(tr("It was saved by a newer EMG Studio. Update to open it."))
    source.format = "EMG Studio variable rate"
    source.simulated = bool(tree["simulated"])
    groups = [group for group in tree.values() if isinstance(group, dict)]
    limits.check("samples", sum(float(group["steps"].sum(dtype=float)) for group in groups))
    source.tell(
        tr(
            "It was saved at a variable rate and is rebuilt by interpolation, so its frequencies "
            "read too low."
        )
    )
    return [
        Signal(
            str(g["name"]),
            rebuild(np.cumsum(g["steps"], dtype=np.int64), g["values"]),
            float(g["rate_hz"]),
            str(g["unit"]),
            "emg",
        )
        for g in groups
    ]
