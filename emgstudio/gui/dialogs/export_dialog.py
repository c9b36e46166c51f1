"""What to export, in which format, and where."""

import contextlib

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QListWidget, QListWidgetItem, QWidget

from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.text import tr
from emgstudio.gui.dialogs.files import file_to_save, suggested_path
from emgstudio.gui.dialogs.path_field import PathField
from emgstudio.gui.document.document import Document
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.fields import Chooser, NumberBox
from emgstudio.gui.kit.prompts import Dialog
from emgstudio.gui.kit.widgets import button, column, form, having, holder, label, row
from emgstudio.gui.report.gathering import filing_for
from emgstudio.io.exports.export import EXPORTS, Choice, Job, export
from emgstudio.io.reviews.other_walks import visit_of


class Ticks(QListWidget):
    """A list in which everything starts ticked."""

    def __init__(self, name: str, items: dict[str, str]) -> None:
        super().__init__()
        self._keys = list(items)
        self.setAccessibleName(name)
        self.setMaximumHeight(130)
        for text in items.values():
            QListWidgetItem(text, self).setCheckState(Qt.CheckState.Checked)

    def ticked(self) -> tuple[str, ...]:
        return tuple(
            key
            for n, key in enumerate(self._keys)
            if self.item(n).checkState() == Qt.CheckState.Checked
        )


class ExportDialog(Dialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent, tr("Export"))
        self._document = document
        tracks = document.state.reviewed()
        duration_s, span_s = document.study.recording.duration_s, document.selection.span_s
        self.format = Chooser(
            tr("Format"),
            {e.name: tr(e.title) for e in EXPORTS},
            lambda _: self._format_chosen(),
            30,
        )
        # It opens on a table whatever was exported last, and the other format is a click away.
        known = {export.name: export for export in EXPORTS}
        table, other = (known.get(preferences.get(key)) for key in ("export_table", "export_other"))
        self.format.show_key(table.name if table else "csv")
        formats = column(self.format)
        if other:
            text = tr("As before: {format}", format=tr(other.title))
            formats.addWidget(button(text, lambda: self._repeat(other.name)))
        self.channels = Ticks(tr("Channels"), {track.key: track.setup.title for track in tracks})
        labels = sorted({burst.label for track in tracks for burst in track.counted()})
        self.labels = Ticks(tr("Labels"), {text: text or tr("(no label)") for text in labels})
        self.limited = QCheckBox(tr("Only from"))
        self.start, self.stop = (
            NumberBox(name, 0, duration_s, round(value, 3), "s")
            for name, value in zip(
                (tr("From"), tr("To")), span_s or (0, duration_s + 1), strict=True
            )
        )
        self.padding = NumberBox(tr("Padding"), 0, 3_600_000, 0, "ms", step=50)
        self.comma = having(
            QCheckBox(tr("Semicolons and decimal commas")), checked=preferences.decimal_comma()
        )
        self.target = PathField(
            tr("Save as"),
            lambda: file_to_save(
                self, document.opened, self._what(), EXPORTS[self.format.key].suffix
            ),
        )
        self._suggested = self._suffix = ""
        self._count = label(wrap=True, faint=True)
        lists = row(column(tr("Channels"), self.channels), column(tr("Labels"), self.labels))
        self._form = form(
            (tr("Format"), holder(formats)),
            (tr("Padding each side"), self.padding),
            ("", self.comma),
            (tr("Time"), holder(row(self.limited, self.start, tr("to"), self.stop, None))),
            (tr("Save as"), self.target),
        )
        self.lay_out(tr("Export"), self._form, lists, self._count)
        for signal in (
            self.channels.itemChanged,
            self.labels.itemChanged,
            self.limited.toggled,
            self.start.valueChanged,
            self.stop.valueChanged,
        ):
            signal.connect(self._count_bursts)
        self._format_chosen()
        self._count_bursts()

    def accept(self) -> None:
        document, name = self._document, self.format.key
        if not self.ok.isEnabled():
            return
        if (path := self.target.writable(document.opened, EXPORTS[name].suffix)) is None:
            return
        choice, opened, log = self._choice(), document.opened, tuple(document.review.log)
        protected = opened.own_files
        if EXPORTS[name].is_table:
            preferences.put("export_table", name)
        else:
            preferences.put("export_other", name)
            preferences.put("export_padding_ms", 1000 * choice.padding_s)
        if self.comma.isChecked() != preferences.decimal_comma():
            preferences.put("decimal_comma", self.comma.isChecked())
        document.run(
            ("export", path),
            lambda study, progress: export(
                Job(
                    study,
                    choice,
                    progress,
                    log,
                    lambda: visit_of(opened, study),
                    filing_for(opened),
                ),
                name,
                path,
                True,
                protected,
            ),
            lambda _: document.say_saved(path),
            tr("Exporting"),
        )
        super().accept()

    def _repeat(self, name: str) -> None:
        self.format.show_key(name)
        with contextlib.suppress(TypeError, ValueError):
            self.padding.setValue(float(preferences.get("export_padding_ms", 0)))
        self._format_chosen()
        self.ok.setFocus()

    def _what(self) -> str:
        if EXPORTS[self.format.key].has_segments:
            return "segments"
        return "bids" if self.format.key == "bids" else "bursts"

    def _format_chosen(self) -> None:
        chosen = EXPORTS[self.format.key]
        self._form.setRowVisible(self.padding, chosen.has_segments)
        self._form.setRowVisible(self.comma, chosen.has_text_numbers)
        path = suggested_path(self._document.opened, self._what(), chosen.suffix)
        suggested, typed = path.name, self.target.path
        if typed and typed.name != self._suggested:  # a name of the user's own stays
            path = typed.parent / (typed.name.removesuffix(self._suffix) + chosen.suffix)
        elif typed:
            path = typed.parent / suggested
        self._suggested, self._suffix = suggested, chosen.suffix
        self.target.edit.setText(str(path))

    def _choice(self) -> Choice:
        span_s = (self.start.value(), self.stop.value()) if self.limited.isChecked() else None
        padding_s = self.padding.value() / 1000 if EXPORTS[self.format.key].has_segments else 0.0
        return Choice(
            self.channels.ticked(), self.labels.ticked(), span_s, padding_s, self.comma.isChecked()
        )

    def _count_bursts(self) -> None:
        for box in (self.start, self.stop):
            box.setEnabled(self.limited.isChecked())
        try:
            choice, state = self._choice(), self._document.state
        except EmgStudioError as error:
            self._count.setText(str(error))
            self.ok.setEnabled(False)
            return
        bursts = [
            burst
            for track in map(state.track, choice.keys or ())
            for burst in track.counted()
            if choice.takes(track, burst)
        ]
        unchecked = sum(burst.status == "detected" for burst in bursts)
        text = tr(
            "Bursts to export: {count}, of which not yet checked: {unchecked}. Rejected bursts, "
            "and those that touch an excluded span, are left out.",
            count=len(bursts),
            unchecked=unchecked,
        )
        self._count.setText(text)
        self.ok.setEnabled(bool(choice.keys))
