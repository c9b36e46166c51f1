"""The raw signals as EDF+, with the bursts as annotations."""

import re
from pathlib import Path

import numpy as np

from emgstudio.core.annotations import plain_name, short_names
from emgstudio.core.cleaning.filters import fill_gaps
from emgstudio.core.errors import WriteError
from emgstudio.core.spans import runs
from emgstudio.core.text import phrase, tr
from emgstudio.io.export import EXPORTS, Export, Job
from emgstudio.io.marks import Mark, marks
from emgstudio.io.reader import SIMULATED_MARK
from emgstudio.io.readers.edf import PADDING_LABEL, SOURCE_MARK


def _record_s(rates_hz: np.ndarray, size: int) -> float:
    """A record length of eight characters in which every rate has a whole number of samples.

    Of those that do equally well, one that needs no padding, and then the nearest to a second.
    """
    counts = np.arange(1, round(10 * rates_hz[0]) + 2)
    lengths_s = np.round(counts / rates_hz[0], 6)
    samples = np.outer(lengths_s, rates_hz)
    errors = np.abs(np.maximum(np.round(samples), 1) / np.maximum(samples, 1e-12) - 1).max(axis=1)
    good = errors <= max(1e-9, 1.001 * errors[lengths_s < 10].min())
    good &= lengths_s < 10
    padded = (size % counts != 0) | (lengths_s < 0.05)
    cost = 100 * padded + np.abs(np.log(np.maximum(lengths_s, 1e-9)))
    return float(lengths_s[good][np.argmin(cost[good])])


def write_edf(job: Job, path: Path, annotated: bool = True) -> dict[str, float]:
    """Returns each track's rate in the file, which eight characters may have made slightly off."""
    import edfio

    tracks = job.muscles
    if not tracks:
        raise WriteError(tr("There is no channel to export."))
    spans = [job.span_of(track) for track in tracks]
    record_s = _record_s(np.array([track.rate_hz for track in tracks]), spans[0][1] - spans[0][0])
    per_record = [max(1, round(track.rate_hz * record_s)) for track in tracks]
    count = max(1, *(-(-(b - a) // n) for (a, b), n in zip(spans, per_record, strict=True)))
    labels = short_names(tracks)
    rates_hz = {track.key: n / record_s for track, n in zip(tracks, per_record, strict=True)}
    end_s = max((b - a) / rates_hz[t.key] for t, (a, b) in zip(tracks, spans, strict=True))
    signals, listed = [], marks(job) if annotated else []
    for number, (track, span) in enumerate(zip(tracks, spans, strict=True)):
        job.progress(0.3 + 0.7 * number / len(tracks))
        samples = np.full(count * per_record[number], np.nan)
        samples[: span[1] - span[0]] = job.study.channel(track).part(*span)
        missing = np.isnan(samples)
        for start, stop in (
            runs(missing[: round(end_s * rates_hz[track.key])]) / track.rate_hz
        ).tolist():
            listed.append(Mark(start, stop - start, "BAD_missing", track))
        samples = fill_gaps(samples, missing)
        unit = plain_name(track.setup.shown_unit)[:8]
        # Eight characters hold neither a range of ten million µV nor one of a millionth.
        if unit == "uV" and np.abs(samples).max() >= 1e6:
            samples, unit = samples / 1e6, "V"
        signals.append(
            edfio.EdfSignal(
                samples, rates_hz[track.key], label=labels[track.key], physical_dimension=unit
            )
        )
    # The recording's own events go along, each with the column or channel that it came from.
    annotations = [
        edfio.EdfAnnotation(
            round(e.time_s - job.start_s, 7),
            round(e.duration_s, 7) or None,
            re.sub(
                r"[\0-\x1f]|@@", " ", f"{e.source}{SOURCE_MARK}{e.label}" if e.source else e.label
            ),
        )
        for e in job.study.events
        if annotated and job.start_s <= e.time_s < job.start_s + end_s
    ]
    for mark in listed:
        stretch = mark.track.rate_hz / rates_hz[mark.track.key] if mark.track else 1.0
        text = re.sub(r"[\0-\x1f]|@@", " ", mark.text) + (
            f"@@{labels[mark.track.key]}" if mark.track else ""
        )
        annotations.append(
            edfio.EdfAnnotation(
                round(mark.onset_s * stretch, 7), round(mark.duration_s * stretch, 7), text
            )
        )
    if count * record_s - end_s > 0.5 / max(rates_hz.values()):
        annotations.append(
            edfio.EdfAnnotation(round(end_s, 7), round(count * record_s - end_s, 7), PADDING_LABEL)
        )
    try:
        edfio.Edf(
            signals,
            recording=edfio.Recording(equipment_code=SIMULATED_MARK)
            if job.study.recording.simulated
            else None,
            data_record_duration=record_s,
            annotations=annotations,
        ).write(path)
    except ValueError as error:
        raise WriteError(
            tr("These signals do not fit the EDF format ({detail}).", detail=error)
        ) from error
    return rates_hz


def _edf(job: Job, path: Path) -> None:
    write_edf(job, path)


EXPORTS.add(Export("edf", 60, phrase("Signals with annotations (EDF+)"), ".edf", _edf))
