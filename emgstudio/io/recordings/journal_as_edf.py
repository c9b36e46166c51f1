"""A journal written as EDF+ or BDF+, a piece at a time, so that its length costs no memory."""

import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import BinaryIO

import numpy as np

from emgstudio.core.foundation.progress import Progress
from emgstudio.core.review.imported_annotations import plain_name
from emgstudio.core.signal.recording import Event
from emgstudio.core.signal.spans import runs
from emgstudio.io.recordings.edf_header import edf_header
from emgstudio.io.recordings.journal.contents import Journal
from emgstudio.io.recordings.journal.provenance import REMAINDER, Provenance, description
from emgstudio.io.recordings.journal.scales import Scale, Survey, scales_for
from emgstudio.io.recordings.readers import edf
from emgstudio.io.recordings.source.reader import SIMULATED_MARK

VALUES_AT_ONCE = 1 << 19
LARGEST_RECORD = 1 << 20  # values; EDFlib refuses a record of over 10 MB
RECORDED_MARK = "Recorded-by-EMG-Studio"
_OWN_LABELS = (edf.MISSING_LABEL, edf.ENDED_LABEL, edf.PADDING_LABEL)


@dataclass(frozen=True)
class _Plan:
    width: int
    """Of a sample, in bytes."""
    per_record: int
    record_s: Decimal
    count: int
    labels: list[str]
    scales: list[list[Scale]]

    @property
    def lowest(self) -> int:
        return -(1 << (8 * self.width - 1))


def write_journal(journal: Journal, file: BinaryIO, bits: int, progress: Progress) -> list[str]:
    """Returns the names of the channels that needed further signals."""
    names, size = journal.layout.names, journal.size
    surveys, gaps = _survey(journal, lambda share: progress(0.5 * share))
    per_record, record_s = _record(journal.layout.rate_hz, size, len(names))
    scales = [scales_for(survey, bits) for survey in surveys]
    plan = _Plan(bits // 8, per_record, record_s, -(-size // per_record), _labels(names), scales)
    notes = _annotations(journal, gaps, plan)
    # Every record is as wide as the fullest, so the annotations are shared evenly among them.
    room = max(len(_notes_of(number, notes, plan)) for number in range(plan.count))
    room = (room // plan.width + 1) * plan.width
    file.write(_header(journal, plan, room))
    held = [survey.first for survey in surveys]
    batch = max(1, VALUES_AT_ONCE // (per_record * len(names)))
    for first in range(0, plan.count, batch):
        progress(0.5 + 0.5 * first / plan.count)
        numbers = range(first, min(first + batch, plan.count))
        values = journal.read(first * per_record, numbers.stop * per_record)
        held = [_fill(row, last) for row, last in zip(values, held, strict=True)]
        counts = np.array(list(_counts(values, scales)), "<i4") + np.int32(plan.lowest)
        records = counts.reshape(len(counts), len(numbers), -1).transpose(1, 0, 2).copy()
        data = records.view(np.uint8).reshape(len(numbers), -1, 4)[:, :, : plan.width]
        for number, record in zip(numbers, data, strict=True):
            file.write(record.tobytes() + _notes_of(number, notes, plan).ljust(room, b"\0"))
    return [name for name, own in zip(names, scales, strict=True) if len(own) > 1]


def _survey(
    journal: Journal, progress: Progress
) -> tuple[list[Survey], dict[int | None, list[list[int]]]]:
    """With the gaps of all channels at once, under None, and the further ones of each."""
    surveys = [Survey() for _ in journal.layout.inputs]
    gaps: dict[int | None, list[list[int]]] = {}
    length = max(1, VALUES_AT_ONCE // len(surveys))
    for start in range(0, journal.size, length):
        progress(start / journal.size)
        values = journal.read(start, min(start + length, journal.size))
        for survey, row in zip(surveys, values, strict=True):
            survey.add(row)
        missing = ~np.isfinite(values)
        shared = missing.all(axis=0)
        for key, mask in [(None, shared), *enumerate(missing & ~shared)]:
            found = gaps.setdefault(key, [])
            for span in (runs(mask) + start).tolist():
                if found and found[-1][1] == span[0]:
                    span[0] = found.pop()[0]
                found.append(span)
    return surveys, gaps


def _record(rate_hz: float, size: int, channels: int) -> tuple[int, Decimal]:
    """The samples in a record, and its length in eight characters.

    Of those that give the rate best, one that needs no padding, and then the nearest to a second.
    """
    counts = np.arange(1, max(1, min(int(9.99 * rate_hz), LARGEST_RECORD // channels)) + 1)
    lengths_s = np.round(counts / rate_hz, 6 if rate_hz > 0.11 else 3)
    errors = np.abs(lengths_s * rate_hz / counts - 1)
    padded = (size % counts != 0) | ((lengths_s < 0.02) & (size > 100 * counts))
    cost = 1e4 * (errors > max(1e-12, 1.001 * errors.min())) + 100 * padded
    best = np.argmin(cost + np.abs(np.log(np.maximum(lengths_s, 1e-9))))
    return int(counts[best]), Decimal(f"{lengths_s[best]:.6f}").normalize()


def _labels(names: list[str]) -> list[str]:
    """Distinct, and none that has a meaning of its own. The whole names are kept elsewhere."""
    taken = {"", "status", "edf annotations", "bdf annotations"}
    labels = []
    for number, name in enumerate(names, 1):
        label = plain_name(name.replace("~", "-").replace("::", ":"))[:16].strip()
        labels.append(f"{label[:11]}~{number}" if label.lower() in taken else label)
        taken.add(label.lower())
    return labels


def _fill(row: np.ndarray, last: float) -> float:
    """EDF has no missing value, so a gap holds the value before it. Returns the one to go on."""
    for start, stop in runs(~np.isfinite(row)).tolist():
        row[start:stop] = row[start - 1] if start else last
    return float(row[-1])


def _counts(values: np.ndarray, scales: list[list[Scale]]) -> Iterator[np.ndarray]:
    """Every channel's, and then the remainders."""
    yield from (own[0].counts(row) for row, own in zip(values, scales, strict=True))
    for row, own in zip(values, scales, strict=True):
        for before, scale in itertools.pairwise(own):
            row = row - before.values(before.counts(row))
            yield scale.counts(row)


def _annotations(
    journal: Journal, gaps: dict[int | None, list[list[int]]], plan: _Plan
) -> list[bytes]:
    period_s = float(plan.record_s) / plan.per_record
    stretch = period_s * journal.layout.rate_hz  # keeps each time on its sample
    notes = [(e.time_s * stretch, e.duration_s * stretch, _label(e)) for e in journal.events()]
    for key, spans in gaps.items():
        label = edf.MISSING_LABEL + ("" if key is None else edf.CHANNEL_MARK + plan.labels[key])
        notes += [(start * period_s, (stop - start) * period_s, label) for start, stop in spans]
    if padding := plan.count * plan.per_record - journal.size:
        notes.append((journal.size * period_s, padding * period_s, edf.PADDING_LABEL))

    def encoded(time_s: float, length_s: float, label: str) -> bytes:
        at, length = (f"{s:.7f}".rstrip("0").rstrip(".") for s in (time_s, length_s))
        timing = at if length == "0" else f"{at}\x15{length}"
        return f"+{timing}\x14{label}\x14\0".encode(errors="replace")

    return [encoded(*note) for note in sorted(notes)]


def _label(event: Event) -> str:
    """Without what has a meaning in an annotation, such as that samples are missing."""
    label, source = (
        re.sub(r"[\0-\x1f]|@@+|::+ ", " ", text).strip() for text in (event.label, event.source)
    )
    label = label.lower() if label in _OWN_LABELS else label or "?"
    return source + edf.SOURCE_MARK + label if source else label


def _notes_of(record: int, notes: list[bytes], plan: _Plan) -> bytes:
    first, stop = (-(-number * len(notes) // plan.count) for number in (record, record + 1))
    return f"+{record * plan.record_s:f}\x14\x14\0".encode() + b"".join(notes[first:stop])


def _header(journal: Journal, plan: _Plan, room: int) -> bytes:
    layout, name = journal.layout, "BDF" if plan.width == 3 else "EDF"

    def signal(label: str, text: str, unit: str, scale: Scale) -> dict[str, object]:
        named = {"label": label, "transducer": text[:80], "filters": text[80:]}
        digital = {"digital_low": plan.lowest, "digital_high": plan.lowest + scale.steps}
        return named | digital | vars(scale) | {"unit": _unit(unit), "size": plan.per_record}

    signals, remainders = [], []
    for number, (one, (first, *more)) in enumerate(zip(layout.inputs, plan.scales, strict=True), 1):
        signals.append(signal(plan.labels[number - 1], description(one), one.unit, first))
        for order, scale in enumerate(more, 1):
            label = f"Remainder {number}" + f".{order}" * (order > 1)
            remainders.append(signal(label, f"{REMAINDER}{number}", one.unit, scale))
    provenance = Provenance(layout.rate_from, journal.measured_hz, journal.was_stopped)
    signals[0]["reserved"] = provenance.text()
    notes = signal(f"{name} Annotations", "", "", Scale("-1", "1", -2 * plan.lowest - 1))
    signals += [*remainders, notes | {"size": room // plan.width}]
    equipment = " ".join([RECORDED_MARK] + [SIMULATED_MARK] * layout.simulated)
    return edf_header(signals, plan.count, f"{plan.record_s:f}", equipment, 8 * plan.width)


def _unit(unit: str) -> str:
    return plain_name(unit.replace("°", "deg"))[:8]
