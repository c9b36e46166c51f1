"""The pane of variable-rate sampling."""

from PySide6.QtWidgets import QCheckBox

from emgstudio.core.analysis.variable_rate import WINDOW_MS, thin
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.result import need_muscle
from emgstudio.core.results.sampling import sampling_result
from emgstudio.gui.dialogs.files import file_to_save
from emgstudio.gui.kit.fields import NumberBox
from emgstudio.gui.panes.pane import PANES, Analysis, Pane
from emgstudio.io.recordings.arrays.variable_rate_file import write_thinned


@PANES.add
class SamplingPane(Pane):
    name = "sampling"
    rank = 70
    title = phrase("Variable-rate sampling")

    def build(self) -> None:
        self.length = NumberBox(tr("Window"), 2, 10_000, WINDOW_MS, "ms", step=10)
        self.sweep = QCheckBox(tr("Try other windows too"))
        self.length.valueChanged.connect(self.refresh)
        self.sweep.toggled.connect(self.refresh)
        self.add(self.muscle_chooser(), tr("Window"), self.length, self.sweep)
        self.exports.addAction(tr("Kept samples (HDF5)…"), self.save_samples)

    def selection_used(self) -> object:
        return self.document.selection

    def analysis(self) -> Analysis:
        track = need_muscle(self.document.track)
        window_ms = self.length.value()
        sweep = self.sweep.isChecked()
        around_s = self.document.selected_time_s
        return lambda study: sampling_result(study, thin(study, track, window_ms), sweep, around_s)

    def save_samples(self) -> None:
        track = self.document.track
        window_ms = self.length.value()
        if path := file_to_save(self, self.document.opened, "variable-rate", ".h5"):
            self.document.run(
                ("export", path),
                lambda study, _: write_thinned(
                    path, [thin(study, track, window_ms)], study.recording.simulated
                ),
                lambda _: self.document.say_saved(path),
                tr("Exporting"),
            )
