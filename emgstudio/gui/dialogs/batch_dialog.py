"""A folder of recordings run through one preset, then gone through from the most doubtful."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QHeaderView, QProgressBar, QTreeWidget, QTreeWidgetItem, QWidget

from emgstudio.core.detection.presets import PRESETS
from emgstudio.core.foundation.errors import EmgStudioError
from emgstudio.core.foundation.text import tr
from emgstudio.gui.dialogs.files import folder_to_open
from emgstudio.gui.dialogs.path_field import PathField
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.fields import Chooser, NumberBox
from emgstudio.gui.kit.jobs import Jobs
from emgstudio.gui.kit.language import translate_our_texts
from emgstudio.gui.kit.prompts import Dialog
from emgstudio.gui.kit.widgets import button, form, having, label, row, tip
from emgstudio.io.batch.plan import TABLE, Batch
from emgstudio.io.batch.running import Summary, run_batch
from emgstudio.io.recordings.source.answers import Answers
from emgstudio.io.storage.user_presets import preset_named, user_presets

RESULTS_FOLDER = "emg-results"


class BatchDialog(Dialog):
    review_wanted = Signal(list)
    """The files to go through, in order."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Process a folder"))
        self.jobs = Jobs(self, 1, heavy=True)
        self._files: list[Path] = []
        self.folder = PathField(
            tr("Folder of recordings"), lambda: folder_to_open(self, tr("Folder of recordings"))
        )
        self.out = PathField(
            tr("Folder for the tables"),
            lambda: folder_to_open(self, tr("Folder for the tables"), self.folder.edit.text()),
        )
        self.out.edit.setPlaceholderText(tr("{name}, inside the folder above", name=RESULTS_FOLDER))
        presets = (
            {"": tr("As each file has it")}
            | {name: tr(p.title) for name, p in PRESETS.items()}
            | {name: name for name in user_presets()}
        )
        self.preset = Chooser(tr("Preset"), presets)
        self.rate = NumberBox(tr("Rate, for files without one"), 0, 1e7, 0, "Hz", step=100)
        self.rate.setSpecialValueText(tr("not given"))
        self.start = button(
            tr("Start"), self._start, tr("Files that are done already are not done again.")
        )
        self.stop = button(tr("Stop"), self._stop)
        self._bar = QProgressBar(maximum=1000)
        self.outcome = label(
            tr("Corrections that you have made in any of the files are kept."), wrap=True
        )
        self.list = having(QTreeWidget(), rootIsDecorated=False, accessibleName=tr("Files"))
        self.list.setHeaderLabels([tr("File"), tr("Bursts"), tr("Doubtful bursts"), tr("Problem")])
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.list.itemActivated.connect(
            lambda item: self._review(self.list.indexOfTopLevelItem(item))
        )
        self.review = button(tr("Go through them, most doubtful first"), lambda: self._review(0))
        fields = (
            (self.folder.edit.accessibleName(), self.folder),
            (self.out.edit.accessibleName(), self.out),
            (tr("Preset"), self.preset),
            (self.rate.accessibleName(), self.rate),
        )
        self.lay_out(
            None,
            form(*fields),
            row(self.start, self.stop, self._bar),
            self.outcome,
            self.list,
            row(self.review, None),
        )
        self.start.setDefault(True)
        self.review.setAutoDefault(True)
        self.resize(760, 500)
        self._timer = QTimer(self, interval=200)
        self._timer.timeout.connect(self._show_progress)
        self.jobs.changed.connect(self._show_progress)
        self._show_progress()

    def done(self, result: int) -> None:
        self._stop()
        super().done(result)

    def _start(self) -> None:
        if (folder := self.folder.path) is None:
            self.outcome.setText(tr("Choose a folder of recordings."))
            return
        try:
            answers = Answers(self.rate.value()) if self.rate.value() else None
            batch = Batch(
                folder,
                self.out.path or folder / RESULTS_FOLDER,
                preset_named(self.preset.key) if self.preset.key else None,
                answers,
                prepare=partial(translate_our_texts, preferences.get("language", "system")),
                decimal_comma=preferences.decimal_comma(),
            )
        except EmgStudioError as error:
            self.outcome.setText(str(error))
            return
        self.list.clear()
        self._files = []
        self._bar.setValue(0)
        self.outcome.setText(tr("Working…"))
        self.jobs.start(
            "batch",
            lambda progress: run_batch(batch, progress),
            lambda summary: self._finished(batch, summary),
            tr("Process a folder"),
            lambda error: self.outcome.setText(str(error)),
        )

    def _stop(self) -> None:
        if not self.jobs.is_idle:
            self.jobs.cancel("batch")
            self.outcome.setText(tr("Stopped. Start takes up where it left off."))

    def _show_progress(self) -> None:
        running = self.jobs.shown()
        self.start.setEnabled(not running)
        self.stop.setEnabled(bool(running))
        self.review.setEnabled(bool(self._files))
        if running:
            self._bar.setValue(round(1000 * running[0].share))
            self._timer.start()
        else:
            self._timer.stop()

    def _finished(self, batch: Batch, summary: Summary) -> None:
        self._files = [batch.folder / file["file"] for file in summary.files]
        for file in summary.files:
            QTreeWidgetItem(self.list, [file["file"], str(file["bursts"]), str(file["doubtful"])])
        for failure in summary.failures:
            QTreeWidgetItem(self.list, [failure["file"], "", "", failure["error"]]).setToolTip(
                3, tip(failure["error"])
            )
        self._bar.setValue(1000)
        self.outcome.setText(
            tr(
                "Files done: {done}; failed: {failed}. The table of all bursts is {path}",
                done=len(summary.files),
                failed=len(summary.failures),
                path=batch.out / TABLE,
            )
        )
        self._show_progress()
        if self._files:
            self.review.setFocus()

    def _review(self, first: int) -> None:
        if self._files[first:]:
            self.review_wanted.emit([str(path) for path in self._files[first:]])
            self.hide()
