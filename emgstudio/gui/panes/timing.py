"""The Timing pane: onset delays and co-contraction."""

from emgstudio.core.analysis.cycles import sources
from emgstudio.core.analysis.delays import SEARCHES, likeliest_source
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.co_contraction import co_contraction_result
from emgstudio.core.results.delays import delay_result
from emgstudio.core.results.result import need_muscle
from emgstudio.core.review.tracks import Cycles
from emgstudio.gui.kit.fields import NumberBox
from emgstudio.gui.kit.widgets import button, holder, row
from emgstudio.gui.panes.pane import PANES, Analysis, Pane

QUESTIONS = {"delay": phrase("Onset delay from"), "together": phrase("Co-contraction with")}


@PANES.add
class TimingPane(Pane):
    name, rank, title = "timing", 50, phrase("Timing")
    tasks = ("",)

    def build(self) -> None:
        self.question = self.chooser(tr("Measure"), QUESTIONS)
        self.other = self.chooser(tr("Compared with"), width=20)
        self.search = self.chooser(tr("Which onset"), SEARCHES)
        self.within = NumberBox(tr("Within"), 0.01, 60, 1, "s", step=0.1)
        self._chosen, self._suggested_for = False, ""
        self.other.activated.connect(self._keep_choice)
        self.within.valueChanged.connect(self.refresh)
        self._delay_controls = holder(row(self.search, tr("within"), self.within))
        self._naming = button(
            tr("Names…"),
            lambda: self.document.asked.emit("name_events"),
            tr("Gives event codes names, and pools several under one."),
        )
        self.add(
            self.muscle_chooser(), self.question, self.other, self._naming, self._delay_controls
        )

    def _keep_choice(self) -> None:
        self._chosen = True

    def update_controls(self) -> None:
        key, is_delay = self.document.selection.key, self.question.key == "delay"
        muscles = {Cycles("muscle", other): name for other, name in self.muscles(but=key).items()}
        study, track, offered = self.document.study, self.document.track, muscles
        if is_delay:
            offered = {s: text for s, text in sources(study).items() if s.name != key}
        suggested = None
        if is_delay and not self._chosen and not track.pending and self._suggested_for != key:
            self._suggested_for = key
            suggested = likeliest_source(study, track, offered)
        if is_delay and not self._chosen and self.view.lined_up_by in offered:
            suggested = self.view.lined_up_by
        self.other.offer(offered, suggested)
        self._delay_controls.setVisible(is_delay)
        self._naming.setVisible(is_delay and bool(study.events))

    def selection_used(self) -> object:
        return self.document.selection.key, self.document.selection.span_s

    def analysis(self) -> Analysis:
        track = need_muscle(self.document.track)
        source = self.other.key
        span_s = self.document.selection.span_s
        if source is None:
            raise AnalysisError(
                tr("Timing needs a second muscle in view, or events in the recording.")
            )
        if self.question.key == "together":
            return lambda study: co_contraction_result(
                study, track, study.state.track(source.name), span_s
            )
        search, within_s = self.search.key, self.within.value()
        return lambda study: delay_result(study, track, source, search, within_s)
