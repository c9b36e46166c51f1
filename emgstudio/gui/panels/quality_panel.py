"""What is wrong with each muscle's signal, in plain words, with a remedy where there is one."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QLabel, QWidget
from shiboken6 import isValid

from emgstudio.core.foundation.parameters import Value
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review.tracks import Track
from emgstudio.core.study import remedies
from emgstudio.core.study.quality import FAULTS, Fault, grouped
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.traces import Traces
from emgstudio.gui.kit.widgets import button, clear, column, label, scrolling

EXCLUDABLE = ("missing_samples", "movement_artefact", "clipping")
Affected = list[tuple[Track, Fault]]


class QualityPanel(QWidget):
    counted = Signal(int)

    def __init__(self, document: Document, traces: Traces) -> None:
        super().__init__()
        self._document = document
        self._showing: object = None
        self._visited: dict[str, int] = {}
        self._costs: list[Callable[[], None]] = []
        self._soon = QTimer(self, singleShot=True, interval=200)
        self._soon.timeout.connect(self._count_costs)
        self._list = column(margin=8)
        self.setLayout(column(scrolling(self._list)))
        document.changed.connect(self.refresh)
        traces.arrived.connect(self.refresh)

    def refresh(self) -> None:
        study = self._document.study
        tracks = self._document.state.analysed()
        assessed = [(track, study.faults_at_hand(track)) for track in tracks]
        showing = [
            (t.setup.title, t.settings.cleaning, remedies.follows_cleaning(t), faults)
            for t, faults in assessed
        ]
        if showing == self._showing:
            if self.isVisible():
                self._soon.start()  # an edit may have changed what a remedy costs
            return
        self._showing, self._costs = showing, []
        clear(self._list)
        open_faults = 0
        for affected in grouped((t, fault) for t, faults in assessed for fault in faults or ()):
            open_faults += self._add(tr(FAULTS[affected[0][1].name]), affected)
        if any(faults is None for _, faults in assessed):
            self._list.addWidget(label(tr("Checking the signals…"), faint=True))
        elif not self._list.count():
            self._list.addWidget(label(tr("No fault was found in the muscles in view."), wrap=True))
        self._list.addStretch()
        self.counted.emit(open_faults)
        self._count_costs()

    def showEvent(self, event: QShowEvent) -> None:
        self._count_costs()

    def _count_costs(self) -> None:
        for count in self._costs if self.isVisible() else ():
            count()

    def _add(self, title: str, affected: Affected) -> bool:
        """Returns whether the fault still stands."""
        standing = [
            (track, fault)
            for track, fault in affected
            if not fault.is_cured(track.settings.cleaning)
        ]
        track, _fault = (standing or affected)[0]
        names = [t.setup.title for t, _ in standing or affected]
        heading = title[0].upper() + title[1:]
        widgets: list[QWidget] = [
            label(
                heading if standing else tr("{fault}: removed", fault=heading), bold=True, wrap=True
            ),
            label(", ".join(names[:8]) + (" …" if len(names) > 8 else ""), wrap=True, faint=True),
        ]
        if standing:
            fault = Fault.together([f for _, f in standing], [t.rate_hz for t, _ in standing])
            widgets += [
                label(fault.explanation(track.rate_hz), wrap=True),
                *self._buttons(standing),
            ]
        for widget in widgets:
            self._list.addWidget(widget)
        self._list.addSpacing(10)
        return bool(standing)

    def _buttons(self, affected: Affected) -> list[QWidget]:
        """Under each that can drop bursts stands how many."""
        buttons: list[QWidget] = []
        fault = affected[0][1]
        keys = [track.key for track, _ in affected]
        if remedy := fault.remedy(affected[0][0].settings.cleaning):
            buttons.append(button(remedy[0], lambda: self._cure(keys, remedy[1])))
            if any(remedies.follows_cleaning(track) for track, _ in affected):
                buttons.append(self._cost(partial(self._cost_of_cure, keys, remedy[1])))
        if len(fault.spans):
            buttons.append(button(tr("Show the next stretch"), lambda: self._show_next(affected)))
        if fault.name in EXCLUDABLE:
            text = tr("Bursts that touch them are then left out of measures and exports.")
            buttons.append(
                button(tr("Exclude these stretches"), lambda: self._exclude(affected), text)
            )
            buttons.append(self._cost(partial(self._cost_of_excluding, affected)))
        return buttons

    def _cost(self, count: Callable[[QLabel], None]) -> QLabel:
        words = label(tr("Finding bursts…"), wrap=True)
        self._costs.append(partial(count, words))
        return words

    def _cost_of_excluding(self, affected: Affected, words: QLabel) -> None:
        now = [(self._document.state.track(track.key), fault) for track, fault in affected]
        lost = sum(remedies.lost_by_excluding(track, fault.spans) for track, fault in now)
        words.setText(_cost_text(lost, [track for track, _ in now]))

    def _cost_of_cure(self, keys: list[str], values: dict[str, Value], words: QLabel) -> None:
        tracks = [self._document.state.track(key) for key in keys]

        def counted(lost: int) -> None:
            if isValid(words):
                words.setText(_cost_text(lost, tracks))

        self._document.run(
            ("cost", *values),
            lambda study, _: remedies.lost_by_cleaning(study, keys, values),
            counted,
        )

    def _cure(self, keys: list[str], values: dict[str, Value]) -> None:
        self._document.edit(
            lambda review: review.configure(
                {key: review.state.track(key).settings.changed(values) for key in keys}
            )
        )

    def _show_next(self, affected: Affected) -> None:
        places = [(track, span) for track, fault in affected for span in fault.spans.tolist()]
        name = affected[0][1].name
        self._visited[name] = (self._visited.get(name, -1) + 1) % len(places)
        track, (start, stop) = places[self._visited[name]]
        span_s = track.seconds((start, stop))
        self._document.select(track.key, span_s=span_s)
        self._document.wanted.emit(track.key, span_s[0] - 0.3, span_s[1] + 0.3, True)

    def _exclude(self, affected: Affected) -> None:
        state = self._document.state
        tracks = [
            remedies.without_stretches(state.track(track.key), fault.spans)
            for track, fault in affected
        ]
        self._document.apply(phrase("Exclude span"), state.with_tracks(*tracks))


def _cost_text(lost: int, tracks: list[Track]) -> str:
    if any(track.pending for track in tracks):
        return tr("Finding bursts…")
    if not lost:
        return tr("This drops no burst.")
    total = sum(len(track.counted()) for track in tracks)
    return tr("This drops {lost} of {total} bursts.", lost=lost, total=total)
