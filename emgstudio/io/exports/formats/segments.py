"""Each burst's samples, with its labels, its measures and the settings that found it."""

import json
from pathlib import Path
from typing import Any

import numpy as np

from emgstudio.core.foundation.deferred_scipy import scipy
from emgstudio.core.foundation.text import phrase
from emgstudio.io.exports.export import EXPORT_COLUMNS, EXPORTS, Export, Job, Segment
from emgstudio.io.storage.csv_text import csv_bytes
from emgstudio.io.storage.safe_text import for_file_name


def _described(segment: Segment) -> dict[str, Any]:
    setup, (start, stop) = segment.track.setup, segment.burst_span
    own = {
        "row": segment.number,
        "signal": setup.name,
        "unit": setup.shown_unit,
        "rate_hz": segment.track.rate_hz,
        "first_sample": segment.first_sample,
        "onset_index": start,
        "offset_index": stop,
    }
    return {
        k: v.replace("\0", " ") if isinstance(v, str) else v for k, v in (segment.row | own).items()
    }


def _hdf5(job: Job, path: Path) -> None:
    import h5py

    with h5py.File(path, "w", locking=False) as file:
        file.attrs.update(
            job.provenance()
            | {"format": "emgstudio-segments", "settings": json.dumps(job.settings())}
        )
        segments = file.create_group("segments")
        for number, segment in enumerate(job.segments(), 1):
            group = segments.create_group(f"{number:06d}")
            group["raw"], group["cleaned"] = segment.raw, segment.cleaned
            group.attrs.update(_described(segment))


def _folder(job: Job, path: Path) -> None:
    import pandas

    path.mkdir()
    comma, index = job.choice.decimal_comma, []
    for number, segment in enumerate(job.segments(), 1):
        parts = (f"{number:04d}", segment.track.setup.name, segment.row["label"])
        name = "_".join(for_file_name(part) for part in parts if part) + ".csv"
        places = np.arange(len(segment.raw))
        rate_hz = segment.track.rate_hz
        table = {
            "time_s": (segment.first_sample - job.span_of(segment.track)[0] + places) / rate_hz,
            "source_time_s": (segment.first_sample + places) / rate_hz,
            "raw": segment.raw,
            "cleaned": segment.cleaned,
            "in_burst": ((places >= segment.burst_span[0]) & (places < segment.burst_span[1])) * 1,
        }
        marks = {"sep": ";", "decimal": ","} if comma else {}
        pandas.DataFrame(table).to_csv(path / name, index=False, lineterminator="\n", **marks)
        index.append(_described(segment) | {"file": name})
    (path / "segments.csv").write_bytes(csv_bytes(index, None if index else EXPORT_COLUMNS, comma))
    about = json.dumps(job.provenance() | {"settings": job.settings()}, indent=1)
    (path / "settings.json").write_text(about, encoding="utf-8")


def _matlab(job: Job, path: Path) -> None:
    records = [_described(s) | {"raw": s.raw, "cleaned": s.cleaned} for s in job.segments()]
    fields = list(records[0]) if records else [*EXPORT_COLUMNS, "raw", "cleaned"]
    segments = np.empty(len(records), [(name, object) for name in fields])
    for number, record in enumerate(records):
        # MATLAB's arithmetic on integers rounds, so every number is a double.
        segments[number] = tuple(float(v) if isinstance(v, int) else v for v in record.values())
    about = job.provenance() | {"settings": json.dumps(job.settings())}
    with path.open("wb") as file:
        scipy.io.savemat(
            file, {"segments": segments, "about": about}, do_compression=True, oned_as="column"
        )


EXPORTS.add(Export("hdf5", 30, phrase("Segments in one file (HDF5)"), ".h5", _hdf5, True))
EXPORTS.add(
    Export("segments", 40, phrase("Segments, a CSV file each (folder)"), "", _folder, True, True)
)
EXPORTS.add(Export("mat", 50, phrase("Segments in one file (MATLAB)"), ".mat", _matlab, True))
