"""The raw signals as EDF+, with the bursts as annotations."""

import re
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from emgstudio.core.cleaning.filters import fill_gaps
from emgstudio.core.foundation.errors import WriteError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review.imported_annotations import plain_name, short_names
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import Event
from emgstudio.core.signal.spans import runs
from emgstudio.io.exports.burst_annotations import Mark, marks
from emgstudio.io.exports.export import EXPORTS, Export, Job
from emgstudio.io.exports.formats import edf_layout
from emgstudio.io.exports.ruin_marks import ruin_marks
from emgstudio.io.recordings.readers.edf import (
    CHANNEL_MARK,
    ENDED_LABEL,
    EXPORT_MARK,
    MISSING_LABEL,
    PADDING_LABEL,
    SOURCE_MARK,
)
from emgstudio.io.recordings.source.reader import SIMULATED_MARK

LARGEST_RECORD = 4_000_000  # samples; EDFlib refuses a record of over 10 MB


@dataclass(frozen=True)
class Written:
    """What a file was given, for the sidecars that go with it."""

    rates_hz: dict[str, float]
    """Each track's rate in the file, which eight characters may have made slightly off."""
    gaps: list[Mark]
    stretches: dict[str, float]

    def stretch(self, track: Track | None) -> float:
        """What keeps a time on its sample at that rate. The first track's goes for all of them."""
        return self.stretches[track.key] if track else next(iter(self.stretches.values()))


def _record_s(rates_hz: np.ndarray, size: int) -> float:
    """A record length of eight characters in which every rate has a whole number of samples.

    Of those that do equally well, one that needs no padding, and then the nearest to a second.
    """
    longest_s = min(10, LARGEST_RECORD / rates_hz.sum())
    counts = np.arange(1, round(longest_s * rates_hz[0]) + 2)
    lengths_s = np.round(counts / rates_hz[0], 6)
    samples = np.outer(lengths_s, np.unique(rates_hz))
    errors = np.abs(np.maximum(np.round(samples), 1) / np.maximum(samples, 1e-12) - 1).max(axis=1)
    least = errors[lengths_s < 10].min(initial=np.inf)
    if least > 0.01:
        rates = ", ".join(f"{rate_hz:g} Hz" for rate_hz in np.unique(rates_hz))
        raise WriteError(tr("These signals do not fit the EDF format ({detail}).", detail=rates))
    good = errors <= max(1e-9, 1.001 * least)
    good &= lengths_s < 10
    padded = (size % counts != 0) | (lengths_s < 0.05)
    cost = 100 * padded + np.abs(np.log(np.maximum(lengths_s, 1e-9)))
    return float(lengths_s[good][np.argmin(cost[good])])


def own_events(job: Job) -> list[Event]:
    """The recording's events that start within the export, timed from its start."""
    end_s = max((b - a) / t.rate_hz for t in job.muscles for a, b in [job.span_of(t)])
    return [
        replace(event, time_s=time_s, duration_s=min(event.duration_s, end_s - time_s))
        for event in job.study.events
        if 0 <= (time_s := event.time_s - job.start_s) < end_s
    ]


def _whole_name(track: Track) -> str:
    """For the transducer's field, as a label's 16 characters often end before the side."""
    side = f", {track.setup.side}" if track.setup.side else ""
    return plain_name(track.setup.name)[: 80 - len(side)] + side


def _column(track: Track, label: str, transducer: str, rows: np.ndarray) -> edf_layout.Column:
    unit = plain_name(track.setup.shown_unit)[:8]
    # Eight characters hold no range of ten million µV in the plain digits that all readers take.
    if unit == "uV" and np.abs(rows).max() >= 1e6:
        rows, unit = rows / 1e6, "V"
    return edf_layout.column(label, transducer, unit, rows)


def _text(text: str) -> str:
    """Without what has a meaning in an annotation."""
    return re.sub(r"[\0-\x1f]|@@+|@$", " ", text)


def _label(event: Event) -> str:
    """An annotation has one text, so the code goes beside the name."""
    code = event.file_label
    has_code = not code or event.label.endswith((f"({code})", f"({event.code})"))
    return event.label if has_code else f"{event.label} ({code})"


def _marks(job: Job) -> list[Mark]:
    """The bursts, the excluded spans, and each event with the column or channel it came from."""
    events = [
        Mark(e.time_s, e.duration_s, e.source + SOURCE_MARK * bool(e.source) + _label(e), None)
        for e in own_events(job)
    ]
    # A person's label must not make samples go missing when the file is opened.
    return [
        Mark(mark.onset_s, mark.duration_s, mark.text.lower(), mark.track)
        if mark.text in (MISSING_LABEL, ENDED_LABEL)
        else mark
        for mark in events + marks(job)
    ]


def write_edf(job: Job, path: Path, annotated: bool = True, exported: bool = False) -> Written:
    """Gaps and padding are annotated in any case.

    An `exported` file, unlike a simulation, says so in its header and has its names in full.
    """
    tracks = job.muscles
    if not tracks:
        raise WriteError(tr("There is no channel to export."))
    sizes = [stop - start for start, stop in map(job.span_of, tracks)]
    if not any(sizes):
        raise WriteError(tr("The span starts after the recording ends."))
    record_s = _record_s(np.array([track.rate_hz for track in tracks]), sizes[0])
    per_record = [max(1, round(track.rate_hz * record_s)) for track in tracks]
    count = max(-(-size // n) for size, n in zip(sizes, per_record, strict=True))
    labels = short_names(tracks)
    rates_hz = {track.key: n / record_s for track, n in zip(tracks, per_record, strict=True)}
    end_s = max(size / rates_hz[track.key] for track, size in zip(tracks, sizes, strict=True))
    columns, gaps, ends = [], [], []
    for number, (track, size) in enumerate(zip(tracks, sizes, strict=True)):
        job.progress(0.3 + 0.7 * number / len(tracks))
        samples = np.full(count * per_record[number], np.nan)
        samples[:size] = job.study.channel(track).part(*job.span_of(track))
        missing = ~np.isfinite(samples)
        for start_s, stop_s in (runs(missing[:size]) / track.rate_hz).tolist():
            gaps.append(Mark(start_s, stop_s - start_s, MISSING_LABEL, track))
        # The padding's own annotation ends a channel that is within half a sample of the longest.
        if (rest := end_s * rates_hz[track.key] - size) > 0.4:
            ends.append(Mark(size / track.rate_hz, rest / track.rate_hz, ENDED_LABEL, track))
        rows = fill_gaps(samples, missing).reshape(count, -1)
        transducer = _whole_name(track) if exported else ""
        columns.append(_column(track, labels[track.key], transducer, rows))
    written = Written(rates_hz, gaps, {t.key: t.rate_hz / rates_hz[t.key] for t in tracks})
    ruins = ruin_marks(job) if annotated and exported else []
    events = [
        Event(
            mark.onset_s * written.stretch(mark.track),
            _text(mark.text) + (CHANNEL_MARK + labels[mark.track.key] if mark.track else ""),
            max(0.0, mark.duration_s) * written.stretch(mark.track),
        )
        for mark in ruins + (_marks(job) if annotated else []) + gaps + ends
    ]
    if count * record_s - end_s > 0.4 / max(rates_hz.values()):
        events.append(Event(end_s, PADDING_LABEL, count * record_s - end_s))
    equipment = [SIMULATED_MARK] * job.study.recording.simulated + [EXPORT_MARK] * exported
    edf_layout.write(path, columns, record_s, events, " ".join(equipment))
    return written


def _edf(job: Job, path: Path) -> None:
    write_edf(job, path, exported=True)


EXPORTS.add(Export("edf", 60, phrase("Signals with annotations (EDF+)"), ".edf", _edf))
