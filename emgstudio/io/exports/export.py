"""What an export is given, and the table of export formats."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from emgstudio.core.analysis.gait_timing import Visit
from emgstudio.core.analysis.table import COLUMNS, burst_rows
from emgstudio.core.foundation.errors import SettingsError
from emgstudio.core.foundation.progress import Progress, no_progress
from emgstudio.core.foundation.registry import Registry
from emgstudio.core.foundation.text import tr
from emgstudio.core.results.ruined import with_ruined_flag
from emgstudio.core.review.review import LogEntry
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.bursts import Burst
from emgstudio.core.signal.spans import Span
from emgstudio.core.study.quality import CAUSES
from emgstudio.core.study.study import Study
from emgstudio.io.exports.overwriting import check_target
from emgstudio.io.patients.filing import Filing
from emgstudio.io.storage.atomic import replacing
from emgstudio.version import __version__

EXPORT_COLUMNS = (*COLUMNS, "source_onset_s", "source_offset_s")


@dataclass(frozen=True)
class Choice:
    """What to export. A field that is None leaves nothing out."""

    keys: tuple[str, ...] | None = None
    labels: tuple[str, ...] | None = None
    span_s: tuple[float, float] | None = None
    """Only the bursts wholly inside it; exported times count from its start."""
    padding_s: float = 0.0
    decimal_comma: bool = False

    def __post_init__(self) -> None:
        if not 0 <= self.padding_s <= 3600:
            raise SettingsError(tr("The padding must be from 0 to 3600 s."))
        if self.span_s and not 0 <= self.span_s[0] < self.span_s[1]:
            raise SettingsError(tr("The span must start at 0 s or later, and end after it starts."))

    def span_of(self, track: Track) -> Span:
        start_s, stop_s = self.span_s or (0.0, 1e12)
        return track.sample_at(start_s), track.sample_at(stop_s)

    def takes(self, track: Track, burst: Burst) -> bool:
        first, stop = self.span_of(track)
        return (
            (self.labels is None or burst.label in self.labels)
            and first <= burst.start
            and burst.stop <= stop
        )


@dataclass(frozen=True, eq=False)
class Segment:
    """One channel's samples for a burst or a movement. Excluded ones in the padding are NaN."""

    number: int
    """The row of the table that it belongs to, from 1."""
    row: dict[str, Any]
    track: Track
    first_sample: int
    raw: np.ndarray
    cleaned: np.ndarray
    burst_span: tuple[int, int]
    """Where the burst is within `raw` and `cleaned`."""


@dataclass
class Job:
    study: Study
    choice: Choice = field(default_factory=Choice)
    progress: Progress = no_progress
    log: Sequence[LogEntry] = ()
    """The review's, which tells a person's checks from a script's."""
    visit: Callable[[], Visit] = Visit
    """Called only by an export that analyses gait, since it opens the other walks."""
    filing: Filing | None = None

    def __post_init__(self) -> None:
        keys, state = self.choice.keys, self.study.state
        self.tracks = state.reviewed() if keys is None else [state.track(key) for key in keys]
        self.muscles = [t for t in self.tracks if not t.is_lane] or state.analysed()
        self.start_s = self.choice.span_s[0] if self.choice.span_s else 0.0
        self.span_of = self.choice.span_of
        if self.start_s >= self.study.recording.duration_s:
            raise SettingsError(tr("The span starts after the recording ends."))
        self.listed: list[tuple[Track, Burst, dict[str, Any]]] = []
        for number, track in enumerate(self.tracks):
            self.progress(0.3 * number / len(self.tracks))
            first = self.span_of(track)[0]
            for burst, row in burst_rows(self.study, track):
                if self.choice.takes(track, burst):
                    row["source_onset_s"], row["source_offset_s"] = row["onset_s"], row["offset_s"]
                    row["onset_s"] = (burst.start - first) / track.rate_hz
                    row["offset_s"] = (burst.stop - first) / track.rate_hz
                    self.listed.append((track, burst, row))

    @property
    def rows(self) -> list[dict[str, Any]]:
        return [row for _, _, row in self.listed]

    @property
    def is_partial(self) -> bool:
        """Whether some of the time or some of its channels' bursts are left out."""
        start_s, stop_s = self.choice.span_s or (0.0, np.inf)
        # The dialog's times are whole milliseconds, so its end may fall just short.
        is_cut = start_s > 0 or stop_s < self.study.recording.duration_s - 0.001
        return is_cut or len(self.listed) < sum(len(track.counted()) for track in self.tracks)

    def bursts_of(self, track: Track) -> list[Burst]:
        return [burst for owner, burst, _ in self.listed if owner is track]

    def ruin(self, track: Track) -> str:
        """What has ruined the channel, if anything. Like all that programs read, in English."""
        return CAUSES.get(self.study.ruin(track), "")

    def segments(self) -> Iterator[Segment]:
        for number, (owner, burst, row) in enumerate(self.listed, 1):
            self.progress(0.3 + 0.7 * number / len(self.listed))
            for track in self.muscles if owner.is_lane else [owner]:
                start, stop = (track.sample_at(edge / owner.rate_hz) for edge in burst.span)
                padding = round(self.choice.padding_s * track.rate_hz)
                first = max(0, start - padding)
                last = min(track.size, stop + padding)
                raw = np.array(self.study.channel(track).part(first, last), float)
                cleaned = np.array(self.study.cleaned(track, first, last), float)
                for a, b in track.excluded:
                    hidden = slice(max(0, a - first), max(0, b - first))
                    raw[hidden] = cleaned[hidden] = np.nan
                # A movement's row knows nothing of the muscles whose samples go with it.
                flags = with_ruined_flag(row["flags"]) if self.ruin(track) else row["flags"]
                yield Segment(
                    number,
                    row | {"flags": flags},
                    track,
                    first,
                    raw,
                    cleaned,
                    (start - first, stop - first),
                )

    def provenance(self) -> dict[str, Any]:
        """Where the numbers came from. It holds nothing from the recording's header."""
        recording = self.study.recording
        return {
            "software": f"EMG Studio {__version__}",
            "source": recording.name,
            "simulated": recording.simulated,
            "start_s": self.start_s,
            "padding_s": self.choice.padding_s,
            "ruined": "; ".join(
                f"{track.setup.name} ({cause})".replace("\0", " ")
                for track in self.muscles
                if (cause := self.ruin(track))
            ),
        }

    def settings(self) -> dict[str, Any]:
        return {track.setup.name: track.settings.to_dict() for track in self.tracks}


@dataclass(frozen=True)
class Export:
    name: str
    rank: int
    title: str
    suffix: str
    """Empty for an export that is a folder."""
    write: Callable[[Job, Path], None]
    has_segments: bool = False
    has_text_numbers: bool = False
    is_table: bool = False


EXPORTS: Registry[Export] = Registry("emgstudio.io.exports.formats")


def export(
    job: Job, name: str, path: Path, overwrite: bool = False, protected: tuple[Path, ...] = ()
) -> None:
    check_target(path, overwrite, protected)
    with replacing(path) as draft:
        EXPORTS[name].write(job, draft)
