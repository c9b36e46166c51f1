"""The Spectrum pane."""

from PySide6.QtWidgets import QCheckBox, QPushButton

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.result import need_muscle
from emgstudio.core.results.spectrum import AGAINST, spectrum_result
from emgstudio.gui.kit.widgets import having, tip
from emgstudio.gui.panes.pane import PANES, Analysis, Pane

SCOPES = {"selection": phrase("The selection, or all bursts"), "all": phrase("All bursts")}


@PANES.add
class SpectrumPane(Pane):
    name, rank, title = "spectrum", 10, phrase("Spectrum")
    tasks = ("", "endurance")

    def build(self) -> None:
        self.scope = self.chooser(tr("Spectrum of"), SCOPES)
        self.against = self.chooser(tr("Compared with"), AGAINST)
        self.decibels = QCheckBox(tr("Decibels"))
        self.decibels.toggled.connect(self.refresh)
        self.spectrogram = having(
            QPushButton(tr("Spectrogram")),
            checkable=True,
            toolTip=tip(tr("Shows it in the viewer, on the same time axis.")),
        )
        self.spectrogram.clicked.connect(
            lambda on: self.view.set(mode="spectrogram" if on else "cleaned")
        )
        self.view.changed.connect(self.update_controls)
        self.add(self.muscle_chooser(), self.scope, self.against, self.decibels, self.spectrogram)

    def update_controls(self) -> None:
        self.spectrogram.setChecked(self.view.mode == "spectrogram")
        self.scope.setEnabled(self.against.key != "ends")

    def selection_used(self) -> object:
        return self.document.selection

    def analysis(self) -> Analysis:
        track = need_muscle(self.document.track)
        selection = self.document.selection
        spans = [burst.span for burst in track.bursts if burst.id in selection.ids]
        if selection.span_s:
            spans = [track.span_at(selection.span_s)]
        options = (
            spans if self.scope.key == "selection" else None,
            self.against.key,
            self.decibels.isChecked(),
        )
        return lambda study: spectrum_result(study, track, *options)
