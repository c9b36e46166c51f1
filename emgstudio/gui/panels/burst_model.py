"""The burst table's columns, and the text of its cells."""

import bisect
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from operator import attrgetter
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QTableView

from emgstudio.core.analysis.normalisation import kind_name, reference_value
from emgstudio.core.analysis.table import FLAGS, burst_row
from emgstudio.core.foundation.text import fixed, number, phrase, tr
from emgstudio.core.results.ruined import ruined_name
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.bursts import Burst
from emgstudio.core.study.measures import Measures
from emgstudio.core.study.study import Study
from emgstudio.gui.document.document import Document
from emgstudio.gui.kit.theme import colours
from emgstudio.gui.kit.widgets import tip
from emgstudio.gui.painting.glyphs import LOOKS, doubt_text, glyph, look_of

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole


@dataclass(frozen=True)
class Column:
    key: str
    title: str
    help: str
    widest: str
    unit: str = ""
    """With {} for the signal's unit."""
    decimals: int | None = None


COLUMNS = (
    Column("channel", phrase("Channel"), "", "R Tibialis anterior"),
    Column("burst", phrase("No."), "", "000", decimals=0),
    Column("status", phrase("Status"), "", "WWDetected"),
    Column("onset_s", phrase("Onset"), "", "000.000", "s", 3),
    Column("offset_s", phrase("Offset"), "", "000.000", "s", 3),
    Column("duration_s", phrase("Duration"), "", "00.000", "s", 3),
    Column(
        "rms",
        phrase("Amplitude, RMS"),
        phrase("How large the cleaned signal is over the burst: its root mean square"),
        "0000.0",
        "{}",
    ),
    Column(
        "rms_percent",
        phrase("Amplitude"),
        phrase("RMS as a share of the muscle's reference"),
        "000.0",
        phrase("% of ref."),
        1,
    ),
    Column("peak", phrase("Peak"), phrase("The largest rectified value"), "0000.0", "{}"),
    Column(
        "mnf_hz",
        phrase("Mean frequency"),
        phrase("MNF: the average of the frequencies, weighted by power. It falls with fatigue."),
        "000.0",
        "Hz",
        1,
    ),
    Column(
        "mdf_hz",
        phrase("Median frequency"),
        phrase("MDF: half of the power lies below it. It falls with fatigue."),
        "000.0",
        "Hz",
        1,
    ),
    Column(
        "confidence",
        phrase("Confidence"),
        phrase("How sure the automatic method is that nothing needs correcting"),
        "1.00",
        "",
        2,
    ),
    Column("label", phrase("Label"), "", "repetition 1"),
    Column(
        "flags",
        phrase("Warnings"),
        phrase("Faults in the signal that spoil this burst's measures"),
        "cut off, clipping",
    ),
    Column("gap_s", phrase("Gap"), phrase("The time until the next burst"), "00.000", "s", 3),
    Column("mean_rectified", phrase("Mean"), phrase("Mean rectified value"), "0000.0", "{}"),
    Column(
        "iemg",
        phrase("Area, iEMG"),
        phrase(
            "Integrated EMG: the area under the rectified signal, or all the activity of the burst"
        ),
        "0000.0",
        "{}·s",
    ),
    Column(
        "variance",
        phrase("Variance"),
        phrase("The signal's power: about the square of RMS"),
        "000000",
        "{}²",
    ),
    Column("note", phrase("Note"), "", "a few words about this burst"),
)
TEXTS = ("channel", "status", "label", "flags", "note")
FEW = ("channel", "burst", "status", "onset_s", "offset_s", "duration_s", "rms", "mdf_hz", "flags")
"""Those that a clinician reads. Percentages and labels join them once there are any."""


def _only_await(before: dict[str, Track], after: dict[str, Track]) -> bool:
    """Whether all that has changed is how some are to be detected, which no row shows yet."""
    shown = attrgetter("setup", "excluded", "reference", "settings.cleaning")
    changed = [(before[key], track) for key, track in after.items() if track is not before[key]]
    return bool(changed) and all(
        new.settings != old.settings
        and new.pending
        and new.bursts is old.bursts
        and shown(new) == shown(old)
        for old, new in changed
    )


class BurstModel(QAbstractTableModel):
    """Rows are worked out as they come into view."""

    def __init__(self, document: Document, parent: QTableView) -> None:
        super().__init__(parent)
        self._document = document
        self._tracks: dict[str, Track] = {}
        self._keys: list[str] = []
        self._firsts = [0]
        """Counting the bursts of one track after another: each track's first, and then the end."""
        self._sorted: Sequence[int] = ()
        """Which burst each row shows, counted so."""
        self._rows: dict[int, dict[str, Any]] = {}
        self._references: dict[str, float | None] = {}
        self._order: tuple[int, bool] | None = None
        self._unit: str | None = ""

    def refresh(self) -> bool:
        """Returns whether the rows were laid out anew."""
        tracks = {track.key: track for track in self._document.state.reviewed()}
        shape = [(key, len(track.bursts)) for key, track in tracks.items()]
        same = shape == [(key, len(track.bursts)) for key, track in self._tracks.items()]
        units = {track.setup.shown_unit for track in tracks.values() if not track.is_lane}
        unit = units.pop() if len(units) == 1 else None
        references, study = self._references, self._document.study
        self._references = {k: reference_value(study, t, at_hand=True) for k, t in tracks.items()}
        if same and references == self._references and _only_await(self._tracks, tracks):
            self._tracks = tracks
            return False
        if same and unit == self._unit:
            self._tracks, self._rows = tracks, {}
            if self._sorted:
                self.dataChanged.emit(
                    self.index(0, 0), self.index(self.rowCount() - 1, len(COLUMNS) - 1)
                )
            return False
        self.beginResetModel()
        self._tracks, self._unit = tracks, unit
        self._lay_out()
        self.endResetModel()
        return True

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self.beginResetModel()
        self._order = (column, order == Qt.SortOrder.DescendingOrder) if column >= 0 else None
        self._lay_out()
        self.endResetModel()

    def _lay_out(self) -> None:
        self._rows = {}
        self._keys = list(self._tracks)
        self._firsts = [0, *accumulate(len(track.bursts) for track in self._tracks.values())]
        self._sorted = range(self._firsts[-1])
        if self._order:
            values = [self._row(row)[COLUMNS[self._order[0]].key] for row in self._sorted]
            known = [row for row, value in enumerate(values) if value == value]
            known.sort(key=values.__getitem__, reverse=self._order[1])
            self._sorted = known + [row for row, value in enumerate(values) if value != value]
            self._rows = {}

    def _place(self, row: int) -> tuple[Track, int]:
        number = self._sorted[row]
        which = bisect.bisect_right(self._firsts, number) - 1
        return self._tracks[self._keys[which]], number - self._firsts[which]

    def at(self, row: int) -> tuple[Track, Burst]:
        track, index = self._place(row)
        return track, track.bursts[index]

    def rows_of(self, ids: frozenset[int]) -> list[int]:
        wanted: list[int] = []
        # The current channel first, since it mostly holds them all.
        for key in sorted(self._tracks, key=lambda key: key != self._document.selection.key):
            if len(wanted) < len(ids):
                first = self._firsts[self._keys.index(key)]
                wanted += [n for n, b in enumerate(self._tracks[key].bursts, first) if b.id in ids]
        if len(wanted) <= 2:
            return sorted(map(self._sorted.index, wanted))
        chosen = set(wanted)
        return [row for row, number in enumerate(self._sorted) if number in chosen]

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self._sorted)

    def columnCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(COLUMNS)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        column = COLUMNS[section] if orientation == Qt.Orientation.Horizontal else None
        if column and role == Role.DisplayRole:
            unit = (
                ""
                if "{}" in column.unit and self._unit is None
                else tr(column.unit).format(self._unit)
            )
            kinds = {kind_name(t.reference) for t in self._tracks.values() if t.reference}
            if column.key == "rms_percent" and len(kinds) == 1:
                unit = f"% {kinds.pop()}"
            return f"{tr(column.title)} ({unit})" if unit else tr(column.title)
        return tip(tr(column.help)) if column and column.help and role == Role.ToolTipRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.DisplayRole:
            return self._text(index.row(), COLUMNS[index.column()])
        key = COLUMNS[index.column()].key
        if role == Role.TextAlignmentRole:
            return (
                None
                if key in TEXTS
                else Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            )
        if role == Role.ForegroundRole:
            track, burst = self.at(index.row())
            if not track.counts(burst) or (key == "label" and not burst.label):
                return QColor(colours().faint)
            warns = key == "flags" or (key == "channel" and self._is_ruined(track))
            return QColor(colours().warning) if warns else None
        if role == Role.DecorationRole and key == "status":
            return glyph(look_of(*self.at(index.row())), 2.0)
        return (
            tip(self._text(index.row(), COLUMNS[index.column()]))
            if role == Role.ToolTipRole and key in TEXTS
            else None
        )

    def _is_ruined(self, track: Track) -> bool:
        return bool(self._document.study.ruin(track, at_hand=True))

    def name(self, track: Track) -> str:
        """It carries the mark, since the warnings' column may be scrolled out of view."""
        return ruined_name(track.setup.title) if self._is_ruined(track) else track.setup.title

    def _row(self, row: int) -> dict[str, Any]:
        if row not in self._rows:
            (track, index), study = self._place(row), self._document.study
            span = track.bursts[index].span
            measures = (
                study.measures_at_hand(track, span)
                if span[1] - span[0] < 1 << 20
                else study.measures_known(track, span)
            )
            if measures is None:
                self._measure_later(track, span)
            self._rows[row] = burst_row(
                study, track, index, measures or Measures(), self._references[track.key]
            )
        return self._rows[row]

    def _measure_later(self, track: Track, span: tuple[int, int]) -> None:
        def work(study: Study, progress: object) -> None:
            study.measures(track, span)

        if not self._document.jobs.is_running("measure") and not track.pending:
            self._document.run("measure", work, self._measured, failed=lambda _: None)

    def _measured(self, _: object) -> None:
        self.refresh()

    def _text(self, row: int, column: Column) -> str:
        track, burst = self.at(row)
        if column.key == "channel":
            return self.name(track)
        if column.key == "status":
            look = look_of(track, burst)
            return doubt_text(burst) if look == "doubtful" else tr(LOOKS[look])
        if column.key == "label" and not burst.label and burst.guess:
            return tr(
                "{label}? (model, {percent:.0f}%)",
                label=burst.guess.label,
                percent=100 * burst.guess.probability,
            )
        value = self._row(row)[column.key]
        if column.key == "flags":
            return ", ".join(tr(FLAGS[flag]) for flag in value.split())
        if isinstance(value, str):
            return value
        if column.decimals is not None:
            return fixed(value, column.decimals)
        unit = (
            column.unit.format(track.setup.shown_unit)
            if self._unit is None and math.isfinite(value)
            else ""
        )
        return f"{number(value)} {unit}".strip()
