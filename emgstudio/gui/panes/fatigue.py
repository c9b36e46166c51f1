"""The Fatigue pane."""

from dataclasses import replace

from emgstudio.core.analysis.fatigue import PER
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.fatigue import fatigue_result
from emgstudio.core.results.result import Result, need_muscle, need_muscles
from emgstudio.core.study.study import Study
from emgstudio.gui.kit.fields import NumberBox
from emgstudio.gui.panes.pane import PANES, Analysis, Pane

SHOWN = {
    "main": phrase("Median frequency and amplitude"),
    "more": phrase("Mean frequency and Dimitrov's index"),
    "muscles": phrase("All muscles side by side"),
}


@PANES.add
class FatiguePane(Pane):
    name, rank, title = "fatigue", 20, phrase("Fatigue")
    tasks = ("",)

    def build(self) -> None:
        self.per = self.chooser(tr("Measured over"), PER)
        self.shows = self.chooser(tr("Show"), SHOWN, width=26)
        self.length = NumberBox(tr("Window"), 0.05, 600, 1, "s", step=0.25)
        self.length.valueChanged.connect(self.refresh)
        self.add(self.muscle_chooser(), self.shows, self.per, self.length)

    def update_controls(self) -> None:
        self.length.setVisible(self.per.key == "window")

    def analysis(self) -> Analysis:
        shows = self.shows.key
        per = self.per.key
        window_s = self.length.value() if self.per.key == "window" else 1.0
        tracks = (
            need_muscles(self.document.state.analysed())
            if shows == "muscles"
            else [need_muscle(self.document.track)]
        )

        def analyse(study: Study) -> Result:
            result = fatigue_result(study, tracks, per, window_s)
            if len(tracks) > 1:
                return result
            mdf, mnf, rms, dimitrov, *jasa = result.charts
            return replace(result, charts=[mnf, dimitrov] if shows == "more" else [mdf, rms, *jasa])

        return analyse
