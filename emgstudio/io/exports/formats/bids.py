"""An EMG-BIDS 1.11 dataset of one recording, with its bursts, events and gaps in events.tsv."""

import csv
import json
from pathlib import Path
from typing import Any

from emgstudio.core.foundation.text import phrase
from emgstudio.core.results.methods_paragraph import methods_paragraph
from emgstudio.core.review.imported_annotations import short_names
from emgstudio.io.exports.burst_annotations import Mark, marks
from emgstudio.io.exports.export import EXPORTS, Export, Job
from emgstudio.io.exports.formats.edf import Written, own_events, write_edf
from emgstudio.io.storage.safe_text import for_spreadsheet
from emgstudio.version import __version__

STEM = "sub-01_task-emg"
UNKNOWN = "n/a"


def _json(path: Path, content: dict[str, Any]) -> None:
    path.write_text(json.dumps(content, indent=2) + "\n", encoding="utf-8")


def _tsv(path: Path, columns: list[str], rows: list[list[Any]]) -> None:
    with path.open("w", encoding="utf-8", errors="replace", newline="") as file:
        writer = csv.writer(file, delimiter="\t", lineterminator="\n")
        writer.writerows(
            [columns, *([UNKNOWN if cell == "" else cell for cell in row] for row in rows)]
        )


def _events(job: Job, written: Written, labels: dict[str, str]) -> list[list[Any]]:
    listed = [(mark, "review", "") for mark in marks(job)]
    listed += [
        (Mark(e.time_s, e.duration_s, " ".join(e.title.split()), None), "recording", e.code)
        for e in own_events(job)
    ]
    listed += [(mark, "gap", "") for mark in written.gaps]
    rows = [
        [
            round(mark.onset_s * written.stretch(mark.track), 9),
            round(mark.duration_s * written.stretch(mark.track), 9),
            for_spreadsheet(mark.text),
            labels[mark.track.key] if mark.track else "",
            round(mark.onset_s + job.start_s, 9),
            origin,
            for_spreadsheet(" ".join(code.split())),
        ]
        for mark, origin, code in listed
    ]
    return sorted(rows, key=lambda row: row[0])


def _write(job: Job, path: Path) -> None:
    path.mkdir()
    folder = path / "sub-01" / "emg"
    folder.mkdir(parents=True)
    written = write_edf(job, folder / f"{STEM}_emg.edf", annotated=False, exported=True)
    rates_hz, labels = written.rates_hz, short_names(job.muscles)
    simulated = " The signals are simulated." if job.study.recording.simulated else ""
    (path / "README").write_text(
        "One surface-EMG recording and its muscle bursts, exported by EMG Studio. Fields that the "
        f"recording did not give are n/a; fill them in before sharing.{simulated}\n\n"
        f"{methods_paragraph(job.tracks)}\n",
        encoding="utf-8",
    )
    _json(
        path / "dataset_description.json",
        {
            "Name": "Surface EMG with annotated bursts",
            "BIDSVersion": "1.11.0",
            "DatasetType": "raw",
            "GeneratedBy": [{"Name": "EMG Studio", "Version": __version__}],
        },
    )
    _tsv(path / "participants.tsv", ["participant_id"], [["sub-01"]])
    _json(
        folder / f"{STEM}_emg.json",
        {
            "TaskName": "emg",
            "SamplingFrequency": max(rates_hz.values()),
            "PowerLineFrequency": UNKNOWN,
            "RecordingType": "continuous",
            "SoftwareFilters": UNKNOWN,
            "EMGReference": UNKNOWN,
            "EMGPlacementScheme": "Other",
            "EMGChannelCount": sum(t.setup.kind == "emg" for t in job.muscles),
            "EMGPlacementSchemeDescription": "Not stated in the source recording.",
        },
    )
    kinds = {"emg": "EMG", "ecg": "ECG", "trigger": "TRIG"}
    channels = [
        [
            labels[t.key],
            kinds.get(t.setup.kind, "MISC"),
            t.setup.shown_unit.replace("µ", "u").replace("a.u.", ""),
            for_spreadsheet(t.setup.name),
            rates_hz[t.key],
            for_spreadsheet(t.setup.muscle),
            "bad" if job.ruin(t) else "",
            job.ruin(t) and f"ruined: {job.ruin(t)}",
        ]
        for t in job.muscles
    ]
    columns = ["name", "type", "units", "description", "sampling_frequency", "target_muscle"]
    columns += ["status", "status_description"]
    _tsv(folder / f"{STEM}_channels.tsv", columns, channels)
    _tsv(
        folder / f"{STEM}_events.tsv",
        ["onset", "duration", "trial_type", "channel", "source_onset", "origin", "code"],
        _events(job, written, labels),
    )
    _json(
        folder / f"{STEM}_events.json",
        {
            "trial_type": {
                "Description": "The label of the burst or event. BAD_excluded marks an artefact, "
                "and BAD_missing a gap."
            },
            "source_onset": {"Description": "The onset in the source recording.", "Units": "s"},
            "code": {"Description": "What the source recording calls the event."},
            "origin": {
                "Description": "Where the row comes from.",
                "Levels": {
                    "review": "A burst, a movement or an excluded span.",
                    "recording": "An event of the recording.",
                    "gap": "Missing samples, for which the data file has a straight line.",
                },
            },
        },
    )


EXPORTS.add(Export("bids", 80, phrase("EMG-BIDS dataset (folder)"), "", _write))
