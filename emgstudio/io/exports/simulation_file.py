"""A simulated recording as a file that any tool can read, and that says it is simulated."""

from pathlib import Path

import numpy as np

from emgstudio.core.foundation.errors import WriteError
from emgstudio.core.foundation.text import tr
from emgstudio.core.review.tracks import State
from emgstudio.core.signal.recording import Recording
from emgstudio.core.simulation.activity import Simulation
from emgstudio.core.study.study import Study
from emgstudio.io.exports.export import Choice, Job
from emgstudio.io.exports.formats.edf import write_edf
from emgstudio.io.recordings.source.reader import SIMULATED_MARK
from emgstudio.io.storage.atomic import replacing
from emgstudio.io.storage.csv_text import Row


def truth_rows(simulation: Simulation) -> list[Row]:
    return [
        {"channel": name, "onset_s": onset_s, "offset_s": offset_s}
        for name, spans_s in simulation.truth_s.items()
        for onset_s, offset_s in spans_s.tolist()
    ]


def write_simulation(recording: Recording, path: Path) -> None:
    with replacing(path) as draft:
        if path.suffix.lower() == ".edf":
            job = Job(
                Study(recording, State.of(recording)),
                Choice(tuple(c.name for c in recording.channels)),
            )
            write_edf(job, draft)
        elif path.suffix.lower() == ".csv":
            _write_text(recording, draft)
        else:
            raise WriteError(tr("A simulation is written as .edf or .csv."))


def _write_text(recording: Recording, path: Path) -> None:
    """Slower channels fill every nth row, and events are a column of text."""
    import pandas

    rate_hz, size = max((c.rate_hz, c.size) for c in recording.channels)
    table = {"time (s)": np.arange(size) / rate_hz}
    for channel in recording.channels:
        column = table[f"{channel.name} ({channel.unit})"] = np.full(size, np.nan)
        column[:: round(rate_hz / channel.rate_hz)] = channel.samples.round(3)
    for event in recording.events:
        start = round(event.time_s * rate_hz)
        column = table.setdefault(event.source or "event", np.full(size, "", object))
        column[start : start + max(1, round(event.duration_s * rate_hz))] = event.label
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write(f"# {SIMULATED_MARK}\n")
        pandas.DataFrame(table).to_csv(file, index=False, lineterminator="\n", float_format="%.10g")
