"""The Normalise pane: references, and left against right."""

from collections.abc import Mapping
from dataclasses import replace

from emgstudio.core.analysis.normalisation import REFERENCES, without_ruined
from emgstudio.core.foundation.errors import AnalysisError
from emgstudio.core.foundation.progress import Progress
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.normalisation import normalisation_result
from emgstudio.core.results.result import need_muscles
from emgstudio.core.review.tracks import MVC_KINDS, Reference, Track
from emgstudio.core.study.study import Study
from emgstudio.gui.dialogs.files import file_to_open
from emgstudio.gui.kit.fields import NumberBox
from emgstudio.gui.kit.prompts import reporting_errors
from emgstudio.gui.kit.widgets import button, label
from emgstudio.gui.panes.pane import PANES, Analysis, Pane
from emgstudio.gui.report.gathering import filing_for
from emgstudio.io.patients.records import THIS_VISIT
from emgstudio.io.reviews.reference_recording import references_from

PLACES = {
    "here": phrase("in this recording"),
    "span": phrase("in the selected span"),
    "other": phrase("in another recording…"),
}
SCOPES = {"all": phrase("for all muscles"), "one": phrase("for this muscle")}
FROM_VISIT = phrase(
    "The MVC comes from this visit's MVC trials. To change or remove it, change those on the "
    "patient's page."
)


@PANES.add
class NormalisationPane(Pane):
    name = "normalisation"
    rank = 30
    title = phrase("Normalise")
    tasks = ("", "symmetry")

    def build(self) -> None:
        filing = filing_for(self.document.opened)
        has_trials = bool(filing and filing.visit.mvc)
        # With MVC trials in its visit, a muscle that has no other reference gets theirs.
        otherwise = phrase("the visit's MVC") if has_trials else phrase("none")
        self.kind = self.chooser(tr("Reference"), REFERENCES | {"": otherwise})
        if has_trials:
            self.under_table.addWidget(label(tr(FROM_VISIT), wrap=True))
        self.place = self.chooser(tr("Measured"), PLACES)
        self.scope = self.chooser(tr("Apply to"), SCOPES)
        self.value = NumberBox(tr("Value"), 1e-6, 1e9, 100)
        self.add(self.muscle_chooser())
        self.add(
            tr("100% is"),
            self.kind,
            self.place,
            self.value,
            self.scope,
            button(tr("Set"), self.set_reference),
        )

    def update_controls(self) -> None:
        self.place.setVisible(self.kind.key not in ("typed", ""))
        self.value.setVisible(self.kind.key == "typed")
        self.value.setSuffix(f" {self.document.track.setup.shown_unit}")

    def analysis(self) -> Analysis:
        tracks = need_muscles(self.document.state.analysed())
        current = self.document.track
        return lambda study: normalisation_result(study, tracks, current)

    def set_reference(self) -> None:
        document, kind, span_s = self.document, self.kind.key, self.document.selection.span_s
        tracks = [
            t
            for t in document.state.analysed()
            if self.scope.key == "all" or t.key == document.selection.key
        ]
        if kind in ("", *MVC_KINDS):  # the visit's would only come back
            free = [t for t in tracks if not (t.reference and t.reference.source == THIS_VISIT)]
            if tracks and not free:
                document.said.emit(tr(FROM_VISIT))
                return
            tracks = free
        if kind in ("typed", ""):
            self._store(
                {t.key: Reference(kind, value=self.value.value()) if kind else None for t in tracks}
            )
        elif self.place.key == "other":
            if path := file_to_open(self, tr("The recording with the reference")):
                answers = document.opened.parts[0].answers
                answers = replace(answers, kinds={}, time_column=None)
                heading = dict(document.state.heading)

                def read(study: Study, progress: Progress) -> tuple[dict[str, Reference], str]:
                    said: list[str] = []
                    found = references_from(
                        str(path), kind, tracks, heading, answers, progress, study, said.append
                    )
                    return found, " ".join(said)

                document.run(
                    "reference",
                    read,
                    lambda outcome: self._store(*outcome),
                    tr("Reading {name}", name=path.name),
                )
        elif self.place.key == "span" and not span_s:
            document.said.emit(tr("Hold Shift and drag over the contraction first."))
        else:

            def span(track: Track) -> tuple[int, int] | None:
                return track.span_at(span_s) if span_s and self.place.key == "span" else None

            with reporting_errors(self):
                # One that is found ruined only later is marked then, as is its reference.
                sound, refusal = without_ruined(document.study, tracks, at_hand=True)
                self._store({t.key: t.reference_in(kind, span(t)) for t in sound}, refusal)

    def _store(self, references: Mapping[str, Reference | None], refusal: str = "") -> None:
        """`refusal` says why some muscles got none, and is shown once the others have theirs."""
        state = self.document.state
        tracks = [
            replace(track, reference=references[track.key])
            for track in state.tracks
            if track.key in references
        ]
        self.document.apply(phrase("Set reference"), state.with_tracks(*tracks))
        if refusal:
            raise AnalysisError(refusal)
