"""Tuning the method to the user's corrections or to a count, previewed before it is taken."""

from PySide6.QtWidgets import QProgressBar, QWidget

from emgstudio.core.detection.matching import score
from emgstudio.core.foundation.text import tr
from emgstudio.core.results.methods_paragraph import value_text
from emgstudio.core.review.redetection import with_detection
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.spans import as_spans
from emgstudio.core.study.tuning import Fit, fit_to_corrections, fit_to_count
from emgstudio.gui.document.document import Document
from emgstudio.gui.kit.fields import NumberBox
from emgstudio.gui.kit.prompts import Dialog
from emgstudio.gui.kit.widgets import form, having, label


class FitDialog(Dialog):
    def __init__(
        self, document: Document, tracks: list[Track], by_count: bool, parent: QWidget
    ) -> None:
        super().__init__(
            parent, tr("Find a known number of bursts") if by_count else tr("Fit to my corrections")
        )
        self._document, self._tracks, self._by_count = document, tracks, by_count
        self._fit: Fit | None = None
        self.count = NumberBox(
            tr("Bursts on each channel"), 1, 100_000, max(1, len(tracks[0].counted())), decimals=0
        )
        self.count.setKeyboardTracking(True)
        self.count.valueChanged.connect(self._search)
        self.outcome = label(wrap=True)
        self._busy = having(QProgressBar(), maximum=0, maximumHeight=8, textVisible=False)
        self.outcome.setMinimumSize(400, 130)
        asked = form((self.count.accessibleName(), self.count))
        asked.setRowVisible(0, by_count)
        self.lay_out(tr("Use these settings"), asked, self._busy, self.outcome)
        self.count.selectAll()
        self._search()

    def done(self, result: int) -> None:
        self._document.jobs.cancel("fit")
        self._document.compare({})
        if result and (fit := self._fit):
            settings = {t.key: t.settings.detecting_like(fit.settings) for t in self._tracks}
            self._document.edit(lambda review: review.configure(settings))
        super().done(result)

    def _search(self) -> None:
        tracks = self._tracks
        count = int(self.count.value())
        by_count = self._by_count
        self._fit = None
        self._say(tr("Trying settings…"))
        self._busy.show()
        self._document.run(
            "fit",
            lambda study, progress: (
                fit_to_count(study, tracks, count, progress)
                if by_count
                else fit_to_corrections(study, tracks, progress)
            ),
            self._preview,
            failed=lambda error: self._say(str(error)),
        )

    def _say(self, text: str) -> None:
        self._busy.hide()
        self.outcome.setText(text)
        self.ok.setEnabled(self._fit is not None)

    def _preview(self, fit: Fit) -> None:
        after = [
            with_detection(t, fit.detections[t.key].findings, (), lambda: 1) for t in self._tracks
        ]
        spans = [
            [as_spans(b.span for b in t.counted()) / t.rate_hz for t in tracks]
            for tracks in (after, self._tracks)
        ]
        scores = [score(new, old) for new, old in zip(*spans, strict=True)]
        added, removed = sum(s.false for s in scores), sum(s.missed for s in scores)
        was = self._tracks[0].settings.to_dict()["parameters"]
        changes = [
            f"{tr(spec.label)}: {value_text(spec, was[key])} → "
            f"{value_text(spec, getattr(stage, key))}"
            for stage in fit.settings.stages().values()
            for key, spec in stage.specs().items()
            if was[key] != getattr(stage, key)
        ]
        counts = ", ".join(str(len(track.counted())) for track in after[:16])
        if not changes:
            self._say(
                tr(
                    "No setting of this method does better than the present ones. Bursts: "
                    "{counts}.",
                    counts=counts,
                )
            )
            self._document.compare({})
            return
        self._fit = fit
        self._document.compare(
            {tr("Proposed"): {t.key: [b.span for b in t.counted()] for t in after}}
        )
        effect = tr(
            "Bursts would then be: {counts}. Added: {added}; removed: {removed}; markers moved by "
            "over 25 ms: {moved}. "
            "Your checked bursts stay as they are. The viewer shows the proposal under each "
            "signal.",
            counts=counts,
            added=added,
            removed=removed,
            moved=sum(s.corrections for s in scores) - added - removed,
        )
        self._say("\n".join((*changes, "", effect)))
