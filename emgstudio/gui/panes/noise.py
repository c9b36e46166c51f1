"""The Noise pane: cleaning steps, with a before and after."""

from dataclasses import replace

from emgstudio.core.cleaning.settings import MAINS
from emgstudio.core.foundation.parameters import Value
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.noise import noise_result
from emgstudio.core.results.result import need_muscle
from emgstudio.gui.kit.parameter_form import ParameterForm
from emgstudio.gui.kit.widgets import button, column
from emgstudio.gui.panes.pane import PANES, Analysis, Pane


@PANES.add
class NoisePane(Pane):
    name, rank, title = "noise", 60, phrase("Noise")
    tasks = ("",)

    def build(self) -> None:
        self.steps = ParameterForm(lambda key, _: key not in ("low_hz", "high_hz"))
        self.steps.changed.connect(lambda key, value: self._set({key: value}))
        self._from_span = button(tr("Take the selected span as rest"), self._take_span)
        self.side.addLayout(column(self.steps, self._from_span))
        self.add(self.muscle_chooser(), button(tr("Clean all muscles like this"), self._spread))

    def update_controls(self) -> None:
        track = self.document.track
        others = {
            t.key: t.setup.title
            for t in self.document.state.tracks
            if t.key != track.key and not t.is_lane
        }
        self.steps.show_values(
            track.settings.cleaning, {"reference": {MAINS: tr("Synthetic mains")} | others}
        )
        self.steps.setEnabled(track.is_analysed)
        self._from_span.setVisible(track.settings.cleaning.cancel == "spectral")

    def selection_used(self) -> object:
        return self.document.selection

    def analysis(self) -> Analysis:
        track = need_muscle(self.document.track)
        around_s = self.document.selected_time_s
        return lambda study: noise_result(study, track, around_s)

    def _set(self, values: dict[str, Value]) -> None:
        track = self.document.track
        self.document.edit(
            lambda review: review.configure({track.key: track.settings.changed(values)})
        )
        self.update_controls()

    def _take_span(self) -> None:
        if span_s := self.document.selection.span_s:
            self._set(
                {
                    "noise_start_s": round(span_s[0], 3),
                    "noise_length_s": round(span_s[1] - span_s[0], 3),
                }
            )
        else:
            self.document.said.emit(tr("Hold Shift and drag over a stretch of rest first."))

    def _spread(self) -> None:
        cleaning = self.document.track.settings.cleaning
        tracks = [t for t in self.document.state.analysed() if t.key != cleaning.reference_channel]
        self.document.edit(
            lambda review: review.configure(
                {t.key: replace(t.settings, cleaning=cleaning) for t in tracks}
            )
        )
