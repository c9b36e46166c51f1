"""The questions that a file leaves open, with a preview of what the answers make of it."""

from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QLineEdit,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from emgstudio.core.foundation.errors import EmgStudioError, RateNeededError
from emgstudio.core.foundation.parameters import parse_number
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import localised, tr
from emgstudio.core.results.result import Chart, Series
from emgstudio.core.signal.gain import gain_warning
from emgstudio.core.signal.recording import KINDS, MICROVOLTS_IN, UNKNOWN_UNIT, Recording, in_full
from emgstudio.core.study.reading_notes import written_range
from emgstudio.gui.charts.charts import Charts
from emgstudio.gui.kit.fields import Chooser, NumberBox
from emgstudio.gui.kit.jobs import Jobs
from emgstudio.gui.kit.prompts import Dialog
from emgstudio.gui.kit.theme import colours
from emgstudio.gui.kit.widgets import column, form, having, holder, label, row
from emgstudio.io.recordings import known_layouts
from emgstudio.io.recordings.reading import read_recording
from emgstudio.io.recordings.source.answers import NO_TIME_COLUMN, SAMPLES, AnsweredKind, Answers
from emgstudio.io.recordings.source.reader import Preview
from emgstudio.io.recordings.source.units import SECONDS_IN

PREVIEWED_SAMPLES = 5000
MOST_COLUMNS = 80
BY_CHANNEL = 0.0
"""In the box of the gain, while the muscles keep their different ones."""
ENCODINGS = (
    "utf-8",
    "utf-16",
    "cp1252",
    "cp1250",
    "cp1251",
    "cp1253",
    "cp1254",
    "cp850",
    "mac_roman",
    "cp932",
    "gbk",
)


def _table(name: str) -> QTableWidget:
    table = having(
        QTableWidget(),
        accessibleName=name,
        editTriggers=QAbstractItemView.EditTrigger.NoEditTriggers,
        tabKeyNavigation=False,
    )
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 8)
    return table


class ImportDialog(Dialog):
    def __init__(
        self,
        parent: QWidget,
        path: Path,
        answers: Answers,
        preview: Preview,
        question: str,
        gains: list[float] | None = None,
    ) -> None:
        """`gains` are those in force, if the file has a review, in which they may have been set."""
        super().__init__(parent, tr("How to read {name}", name=path.name))
        self._path = path
        self._preview = preview
        self._jobs = Jobs(self, 1)
        self._recording: Recording | None = None
        is_new = answers == Answers() and gains is None
        earlier = known_layouts.offered(path, preview) if is_new else None
        self._before = answers = earlier or answers
        self._kinds, self._numbered = dict(answers.kinds), answers.numbered
        self.rate = QLineEdit(
            "" if answers.rate_hz is None else localised(f"{answers.rate_hz:.10g}")
        )
        self.rate.textEdited.connect(self._try)
        self.gain = NumberBox(tr("Gain"), 1e-6, 1e9, gains[0] if gains else answers.gain)
        if gains and len(gains) > 1:
            self.gain.setMinimum(BY_CHANNEL)
            self.gain.setSpecialValueText(tr("{gain}, by channel", gain=written_range(gains)))
            self.gain.setValue(BY_CHANNEL)
        self._gain_shown = self.gain.value()
        self.gain.valueChanged.connect(self._try)
        self.scale = NumberBox(tr("Multiplier"), 1e-12, 1e9, answers.scale, decimals=12)
        self.scale.valueChanged.connect(self._try)

        def chooser(
            name: str, unanswered: str, choices: dict[str, str], answer: str | None
        ) -> Chooser:
            made = Chooser(
                name,
                {"": unanswered}
                | choices
                | ({answer: answer} if answer and answer not in choices else {}),
                self._try,
            )
            made.show_key(answer or "")
            return made

        found = tr("As found")
        self.unit = chooser(
            tr("Unit"), tr("Unknown (a.u.)"), {unit: unit for unit in MICROVOLTS_IN}, answers.unit
        )
        self.time_column = chooser(
            tr("Time column"),
            found,
            {NO_TIME_COLUMN: tr("None")} | {c: c for c in preview.columns[:MOST_COLUMNS]},
            answers.time_column,
        )
        self.time_unit = chooser(
            tr("Time unit"),
            found,
            {unit: unit.replace("u", "µ") for unit in SECONDS_IN} | {SAMPLES: tr("Samples")},
            answers.time_unit or preview.time_unit,
        )
        self.decimal = chooser(
            tr("Decimal mark"), found, {".": tr("Point"), ",": tr("Comma")}, answers.decimal
        )
        self.encoding = chooser(
            tr("Text encoding"), found, {name: name for name in ENCODINGS}, answers.encoding
        )
        fields: list[tuple[str, QWidget]] = [
            (tr("Sampling rate (Hz)"), self.rate),
            (tr("Unit, if not stated"), self.unit),
            (tr("Multiplier"), self.scale),
            (tr("Gain"), self.gain),
        ]
        fields += [
            (c.accessibleName(), c)
            for c in (self.time_column, self.time_unit, self.decimal, self.encoding)
        ]
        self._form = form(*fields)
        for field in (self.time_column, self.decimal, self.encoding):
            self._form.setRowVisible(field, bool(preview.rows))
        self._form.setRowVisible(self.time_unit, bool(preview.rows or self.time_unit.key))
        self._form.setRowVisible(self.scale, answers.scale != 1)
        self.rows = _table(tr("The file's first rows"))
        self.channels = _table(tr("Channels"))
        self.chart = Charts(colours())
        self._show_rows()
        self.channels.currentCellChanged.connect(self._plot)
        self.outcome = label(wrap=True)
        offered = (
            [
                label(
                    tr("The answers that you gave for the last file like this one are filled in."),
                    faint=True,
                )
            ]
            if earlier
            else []
        )
        left = holder(column(self._form, self.channels))
        left.setFixedWidth(360)
        self.chart.setMinimumHeight(210)
        if preview.rows:
            self.chart.setMaximumHeight(210)
        self.lay_out(
            tr("Open"),
            label(question, wrap=True, bold=True),
            *offered,
            row(left, column(self.rows, self.chart)),
            self.outcome,
        )
        self.resize(940, 560)
        self.rate.setFocus()
        self._try()

    @property
    def has_new_gain(self) -> bool:
        """Whether the gain shown replaces the channels' own, as it must under another unit too."""
        is_changed = self.gain.value() != self._gain_shown
        return self.gain.value() != BY_CHANNEL and (
            is_changed or (self.unit.key or None) != self._before.unit
        )

    def answers(self) -> Answers:
        text = self.rate.text().strip()
        rate_hz = parse_number(text.lower().removesuffix("hz")) if text else None
        if text and rate_hz is None:
            raise EmgStudioError(tr("The sampling rate must be from 0.001 Hz to 10 MHz."))
        return Answers(
            rate_hz,
            rate_hz is not None,
            self.unit.key or None,
            self.gain.value() if self.has_new_gain else self._before.gain,
            self.time_column.key or None,
            self.time_unit.key or None,
            self.decimal.key or None,
            self.encoding.key or None,
            dict(self._kinds),
            self._numbered,
            self.scale.value(),
        )

    def accept(self) -> None:
        """Enter may come before the preview has caught up; then it waits for it."""
        if self._jobs.is_idle and self._recording:
            known_layouts.remember(self._path, self._preview, self.answers())
            super().accept()
        elif not self._jobs.is_idle:
            self._accepting = True

    def done(self, result: int) -> None:
        self._jobs.close()
        super().done(result)

    def _try(self, *_: object) -> None:
        self._recording, self._accepting = None, False
        try:
            answers, path = self.answers(), self._path
        except EmgStudioError as error:
            self._jobs.cancel("read")
            self._refused(error)
            return
        answers = replace(answers, gain=self.gain.value() or answers.gain)
        self.ok.setEnabled(True)
        self.outcome.setText(tr("Reading {name}", name=path.name) + "…")

        def read(progress: Progress) -> tuple[Recording, bool]:
            try:
                return read_recording(path, answers, progress), True
            except RateNeededError:  # the signal can be shown meanwhile, by sample number
                return read_recording(path, replace(answers, rate_hz=1000.0), progress), False

        self._jobs.start("read", read, self._read, failed=self._refused)

    def _refused(self, error: EmgStudioError) -> None:
        self.outcome.setText(str(error))
        self.ok.setEnabled(False)

    def _read(self, result: tuple[Recording, bool]) -> None:
        self._seen, self._has_rate = recording, has_rate = result
        self._recording = recording if has_rate else None
        self.ok.setEnabled(has_rate)
        fastest_hz = max(channel.rate_hz for channel in recording.channels)
        if not self.rate.text():
            self.rate.setPlaceholderText(self._found_rate(fastest_hz) if has_rate else tr("needed"))
        unknown = any(
            c.unit == UNKNOWN_UNIT and c.kind in ("emg", "eeg", "ecg") for c in recording.channels
        )
        self._form.setRowVisible(self.unit, unknown or bool(self.unit.key))
        told = tr(
            "Channels: {count}. Length: {duration:.1f} s at {rate} Hz.",
            count=len(recording.channels),
            duration=recording.duration_s,
            rate=in_full(fastest_hz),
        )
        is_by_channel = self.gain.value() == BY_CHANNEL  # and so not in this reading
        notices = [n for n in recording.notices if not (is_by_channel and n == gain_warning())]
        self.outcome.setText(
            " ".join((told, *notices))[:600]
            if has_rate
            else tr(
                "Type the sampling rate. It is in the settings of the program that made the "
                "recording."
            )
        )
        self._show_channels(recording)
        if self._accepting:
            self.accept()

    def _found_rate(self, rate_hz: float) -> str:
        # A guess at the times' unit is filled in, which the reader then takes for an answer.
        if self._seen.rate_from == "guess" or self.time_unit.key == self._preview.time_unit:
            return tr("{rate}, a guess", rate=in_full(rate_hz))
        return tr("{rate}, from the file", rate=in_full(rate_hz))

    def _show_rows(self) -> None:
        rows = [cells[:MOST_COLUMNS] for cells in self._preview.rows]
        self.rows.setVisible(bool(rows))
        self.rows.horizontalHeader().hide()
        self.rows.horizontalHeader().setStretchLastSection(True)
        self.rows.setWordWrap(False)
        self.rows.setRowCount(len(rows))
        self.rows.setColumnCount(count := max(map(len, rows), default=0))
        widths, widest_line = [0] * count, 0

        def width_of(text: str) -> int:
            return self.rows.fontMetrics().horizontalAdvance(text[:200]) + 24

        for number, cells in enumerate(rows):
            for index, cell in enumerate(cells):
                self.rows.setItem(number, index, QTableWidgetItem(cell[:200]))
            is_short = len(cells) < min(count / 2 + 1, count)
            if is_short and any(c.isalpha() for c in cells[0]):
                self.rows.item(number, 0).setText("  ".join(cells)[:200])  # type: ignore[union-attr]
                self.rows.setSpan(number, 0, 1, count)
                widest_line = max(widest_line, width_of("  ".join(cells)))
            else:
                for index, cell in enumerate(cells):
                    widths[index] = max(widths[index], width_of(cell))
        for index, width in enumerate(widths):
            self.rows.setColumnWidth(index, max(width, widest_line // count))

    def _show_channels(self, recording: Recording) -> None:
        table = self.channels
        if (current := table.currentRow()) < 0:
            muscles = (
                n for n, c in enumerate(recording.channels) if c.kind == "emg" and not c.is_blank
            )
            current = next(muscles, 0)
        table.setColumnCount(3)
        table.setHorizontalHeaderLabels([tr("Channel"), tr("Unit"), tr("Kind")])
        table.setRowCount(len(recording.channels))
        table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        table.setColumnWidth(1, 50)
        table.setColumnWidth(2, 160)
        for number, channel in enumerate(recording.channels):
            table.setItem(number, 0, QTableWidgetItem(channel.name))
            table.setItem(number, 1, QTableWidgetItem(channel.unit))
            if not isinstance(kind := table.cellWidget(number, 2), Chooser):
                kind = Chooser(
                    tr("Kind"),
                    {"emg": "", "envelope": tr("Muscle (envelope)")}
                    | {k: tr(text) for k, text in KINDS.items()},
                    partial(self._set_kind, number),
                )
                table.setCellWidget(number, 2, kind)
            kind.show_key("envelope" if recording.envelopes.get(channel.name) else channel.kind)
        table.setCurrentCell(min(current, table.rowCount() - 1), 0)
        self._plot()

    def _set_kind(self, number: int, kind: AnsweredKind) -> None:
        name = self._seen.channels[number].name
        self._kinds[name] = "raw" if kind == "emg" and self._seen.envelopes.get(name) else kind
        self._try()

    def _plot(self) -> None:
        if 0 <= (number := self.channels.currentRow()) < len(self._seen.channels):
            channel = self._seen.channels[number]
            samples = channel.part(0, PREVIEWED_SAMPLES)
            x = np.arange(len(samples)) / (channel.rate_hz if self._has_rate else 1)
            self.chart.show_charts(
                [
                    Chart(
                        channel.name,
                        tr("Time (s)") if self._has_rate else tr("Sample number"),
                        channel.unit,
                        [Series("line", x, samples)],
                    )
                ]
            )
