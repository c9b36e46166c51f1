"""The Cycles pane."""

from dataclasses import replace

from emgstudio.core.analysis.cycles import STRIDES, chosen_cycles, sources
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.cycles import cycles_result
from emgstudio.core.results.result import need_muscle, need_muscles
from emgstudio.core.review.tracks import Cycles
from emgstudio.gui.dialogs.cycle_editor import CycleEditor
from emgstudio.gui.kit.fields import Chooser
from emgstudio.gui.kit.widgets import button
from emgstudio.gui.panes.pane import PANES, Analysis, Pane


@PANES.add
class CyclesPane(Pane):
    name, rank, title = "cycles", 40, phrase("Cycles")
    tasks = ("", "gait")

    def build(self) -> None:
        self.source = Chooser(tr("Cycles start at"), chosen=self._choose, width=24)
        self.add(self.muscle_chooser())
        self.add(
            tr("Cycles start at"),
            self.source,
            button(tr("Edit…"), self.edit_starts, tr("Move, add or remove the start of a cycle.")),
        )

    def update_controls(self) -> None:
        if self.muscles():
            study = self.document.study
            try:
                chosen = chosen_cycles(study, at_hand=True)
                self.source.offer(sources(study), Cycles(chosen.kind, chosen.name))
            except AnalysisError:  # the analysis says why
                self.source.offer({"": tr("Choose a source"), **sources(study)}, "")

    def shown(self) -> None:
        self.update_controls()  # only now is it sure to be known which muscles are ruined

    def analysis(self) -> Analysis:
        tracks = need_muscles(self.document.state.analysed())
        track = need_muscle(self.document.track)
        return lambda study: cycles_result(study, tracks, [track])

    def edit_starts(self) -> None:
        if self.source.key == STRIDES:
            self.document.said.emit(tr("Drag the foot contacts above the signals to correct them."))
        elif self.source.key and not self.findChildren(CycleEditor):
            self._choose(self.source.key)
            CycleEditor(self.document, self).show()

    def _choose(self, source: Cycles) -> None:
        if not source:
            return
        present = self.document.state.cycles
        if present is None or (present.kind, present.name) != (source.kind, source.name):
            self.document.apply(
                phrase("Change cycles"), replace(self.document.state, cycles=source)
            )
