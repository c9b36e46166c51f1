"""The Gait pane."""

from dataclasses import replace

from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QMenu, QPushButton

from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.gait.footfalls import SOURCES, available_sources
from emgstudio.core.gait.steps import footfalls_of
from emgstudio.core.results.gait.result import analyse_gait
from emgstudio.core.results.gait.tables import measure_rows, pair_table, side_table
from emgstudio.core.results.result import Place, Result, need_muscles
from emgstudio.core.review.tracks import Gait, State
from emgstudio.core.study.study import Study
from emgstudio.gui.dialogs.files import files_to_open
from emgstudio.gui.kit.fields import Chooser
from emgstudio.gui.kit.widgets import ask, button
from emgstudio.gui.panes.pane import PANES, Analysis, Pane
from emgstudio.gui.panes.usual_timing_dialog import UsualTimingDialog
from emgstudio.io.reviews.other_walks import visit_of, with_walks

SHOWN = {
    "one": phrase("This muscle, and all"),
    "every": phrase("Every muscle's chart"),
    "muscles": phrase("Timing in numbers"),
    "sides": phrase("Left against right"),
    "pairs": phrase("Co-contraction"),
}
MEANINGS = {
    "muscles": phrase(
        "All in per cent of the stride, from contact. Active is the share in which the muscle is "
        "on, and Outside usual the share in which it is on when it is usually off."
    ),
    "sides": phrase(
        "In per cent of the stride; plus means later, or more, on the right. On and off are "
        "left blank where the two sides' phases do not match."
    ),
    "pairs": phrase(
        "How much two opposing muscles work together: 0% is never at the same time, and 100% "
        "always alike."
    ),
}
CORRECTED = "marked", ""


@PANES.add
class GaitPane(Pane):
    name, rank, title = "gait", 39, phrase("Gait")
    least_chart_height = 210

    def build(self) -> None:
        self.view_of = self.chooser(tr("Show"), SHOWN, 17)
        self.source = Chooser(tr("Contacts from"), chosen=self._choose, width=15)
        more = QPushButton(tr("More"))
        self.more = QMenu(more)
        self.more.addAction(tr("Pool with other walks…"), self._add_walks)
        self._alone = self.more.addAction(tr("This walk alone"), self._drop_walks)
        self.more.addAction(tr("Usual timing…"), self._edit_usual)
        more.setMenu(self.more)
        self.naming = button(
            tr("Name the muscles…"), lambda: self.document.asked.emit("name_muscles")
        )
        self.side.addWidget(self.naming)
        self.add(self.muscle_chooser(), self.view_of, tr("Contacts from"), self.source, more)

    def showEvent(self, event: QShowEvent) -> None:
        self.view.set(marks_steps=True)
        super().showEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self.view.marks_steps = False

    def update_controls(self) -> None:
        study, gait = self.document.study, self.document.state.gait
        offered = {("", ""): tr("The best source")}
        offered |= {(s, ""): tr(SOURCES[s]).capitalize() for s in available_sources(study)}
        if gait.footfalls is not None:
            offered = {CORRECTED: tr("As you corrected them")} | offered
        offered |= {
            ("", key): tr("Only the onsets of {name}", name=name)
            for key, name in self.muscles().items()
        }
        key = (gait.source, "") if gait.footfalls is None else CORRECTED
        self.source.offer(offered, ("", gait.onsets_of) if gait.onsets_of else key)
        self.naming.setVisible(
            any(not (t.setup.side and t.setup.muscle) for t in study.state.analysed())
        )
        self._alone.setEnabled(bool(gait.walks))

    def analysis(self) -> Analysis:
        document, shown = self.document, self.view_of.key
        tracks, key = need_muscles(document.state.analysed()), document.selection.key
        if not (footfalls_of(document.study) or document.state.gait.onsets_of):
            raise AnalysisError(
                tr(
                    "No foot contacts were found in events, force plates, foot switches or "
                    "markers. Point at each contact in the signal and press J for the left foot or "
                    "K for the right, with Shift for a toe-off. Or choose a muscle's onsets above."
                )
            )
        opened = document.opened

        def analyse(study: Study) -> Result:
            found = analyse_gait(study, tracks, visit_of(opened, study))
            if shown == "one":
                charts = [*found.muscle_charts(key), found.summary_chart()]
                return found.result(charts, [row[:3] for row in found.muscle_table(key)])
            if shown == "every":
                return found.result(found.muscle_charts(), [])
            table = {
                "muscles": found.muscle_table(),
                "sides": side_table(found.measures)
                or [[tr("No muscle was recorded on both legs.")]],
                "pairs": pair_table(found.measures)
                or [[tr("This needs toe-offs, and opposing muscles of one leg.")]],
            }[shown]
            result = found.result([], table)
            caption = f"{tr(MEANINGS[shown])} {result.caption}"
            return replace(result, rows=measure_rows(found.measures), caption=caption)

        return analyse

    def go_to(self, place: Place) -> None:
        if place[0]:
            self.view.set(is_stacked=True)
            super().go_to(place)
            self.document.said.emit(tr("Press V to go back to the chart."))
        else:
            self.document.said.emit(tr("That stride is in a pooled walk."))

    def _set(self, gait: Gait) -> None:
        self.document.apply(phrase("Change strides"), replace(self.document.state, gait=gait))

    def _choose(self, key: tuple[str, str]) -> None:
        gait, (source, onsets_of) = self.document.state.gait, key
        text = tr("This sets aside your corrections to the foot events. Undo brings them back.")
        if onsets_of or key == CORRECTED:
            self._set(replace(gait, onsets_of=onsets_of))
        elif gait.footfalls is None or ask(self, text, tr("Find them afresh")) is not None:
            self._set(Gait(source, walks=gait.walks))
        self.update_controls()

    def _add_walks(self) -> None:
        def take(state: State) -> None:
            self._set(replace(self.document.state.gait, walks=state.gait.walks))

        opened = self.document.opened
        if paths := files_to_open(self, tr("Other walks of this visit")):
            self.document.run(
                "walks",
                lambda study, _: with_walks(opened, study, paths),
                take,
                tr("Reading the walks"),
            )

    def _drop_walks(self) -> None:
        self._set(replace(self.document.state.gait, walks=()))

    def _edit_usual(self) -> None:
        if UsualTimingDialog(self).run():
            self.refresh()
