"""The EEG pane."""

from PySide6.QtWidgets import QCheckBox

from emgstudio.core.analysis.eeg import analyse_eeg
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.eeg import eeg_result
from emgstudio.core.results.result import need_muscle
from emgstudio.gui.kit.widgets import button
from emgstudio.gui.panes.pane import PANES, Analysis, Pane


@PANES.add
class EegPane(Pane):
    name = "eeg"
    rank = 100
    title = phrase("EEG")

    def build(self) -> None:
        self.eeg = self.chooser(tr("EEG channel"), width=8)
        self.rectify = QCheckBox(tr("Rectify the EMG"))
        self.rectify.toggled.connect(self.refresh)
        self.add(self.muscle_chooser())
        self.add(tr("EEG channel"), self.eeg, self.rectify)
        self.add(button(tr("Add a recording…"), lambda: self.document.asked.emit("add_recording")))

    def update_controls(self) -> None:
        channels = {
            track.key: track.setup.title
            for track in self.document.state.tracks
            if track.setup.kind == "eeg"
        }
        over_the_hand = next((key for key, name in channels.items() if "c3" in name.lower()), None)
        self.eeg.offer(channels, self.eeg.key or over_the_hand)

    def analysis(self) -> Analysis:
        if self.eeg.key is None:
            raise AnalysisError(
                tr(
                    "There is no EEG channel. Add the recording that has it, or set a channel's "
                    "kind under Channels."
                )
            )
        emg = need_muscle(self.document.track)
        eeg = self.document.state.track(self.eeg.key)
        rectify = self.rectify.isChecked()
        return lambda study: eeg_result(analyse_eeg(study, eeg, emg, rectify), eeg.setup, emg.setup)
