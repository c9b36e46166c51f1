"""The strip under the viewer: the selection's times, label and note, and what to do with it."""

from collections.abc import Mapping

from PySide6.QtCore import QStringListModel
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QApplication,
    QCompleter,
    QLineEdit,
    QSizePolicy,
    QWidget,
)

from emgstudio.core.foundation.text import tr
from emgstudio.core.review.phase_edits import stop_of
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.view import View
from emgstudio.gui.kit.fields import Chooser, NumberBox
from emgstudio.gui.kit.theme import colours
from emgstudio.gui.kit.widgets import action_button, holder, label, row, tip
from emgstudio.gui.painting.glyphs import doubt_text
from emgstudio.gui.viewer.foot_edits import footfall_title
from emgstudio.gui.viewer.phase_corrections import PhaseCorrections


class EditBar(QWidget):
    def __init__(
        self, document: Document, view: View, actions: Mapping[str, QAction], viewer: QWidget
    ) -> None:
        super().__init__()
        self._document, self._view, self._viewer = document, view, viewer
        self._phases = PhaseCorrections(document, view)
        self._typing = object()
        self.phase = Chooser(tr("Phase"), chosen=self._rename_phase, width=12)
        self.onset, self.offset = (
            NumberBox(name, 0, 1e7, unit="s", step=0.005) for name in (tr("Onset"), tr("Offset"))
        )
        self.label = QLineEdit(placeholderText=tr("Label"))
        self.note = QLineEdit(placeholderText=tr("Note"))
        self._labels = QStringListModel(self)
        self.label.setCompleter(QCompleter(self._labels, self))
        for box in (self.onset, self.offset):
            box.setButtonSymbols(QAbstractSpinBox.ButtonSymbols.NoButtons)
            box.setFixedWidth(box.minimumWidth())
            box.valueChanged.connect(self._times_typed)
            box.lineEdit().returnPressed.connect(viewer.setFocus)
        for field, name in ((self.label, "label"), (self.note, "note")):
            field.setAccessibleName(field.placeholderText())
            field.setMinimumWidth(60)
            # Saved as it is typed, so that nothing hangs on leaving the box.
            field.textChanged.connect(lambda text, name=name: self._annotate(name, text))
            field.returnPressed.connect(viewer.setFocus)
        self._title, self._hint = label(bold=True), label(faint=True)
        self.doubt = label(bold=True)
        self.doubt.setToolTip(
            tip(tr("Why this burst is doubtful. The whiskers on it show where each edge may lie."))
        )
        self.doubt.setStyleSheet(f"color: {colours().warning}")
        self._hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._offset = holder(row(tr("Offset"), self.offset))
        self._times = holder(row(tr("Onset"), self.onset, self._offset))
        self._add_phase = action_button(actions["add_phase"], True)
        self._accept_phases = action_button(actions["accept_phases"], True)
        self._phase_tools = holder(
            row(*(action_button(actions[name]) for name in ("propose_phases", "delete")))
        )
        self._words = holder(row(self.label, self.note))
        self._verdicts = holder(
            row(*(action_button(actions[name], True) for name in ("accept", "reject")))
        )
        self._tools = holder(
            row(*(action_button(actions[name]) for name in ("snap", "split", "merge", "delete")))
        )
        self._span = holder(
            row(*(action_button(actions[name], True) for name in ("exclude", "exclude_all", "add")))
        )
        layout = row(
            action_button(actions["previous"]),
            action_button(actions["next"]),
            self._title,
            self.phase,
            self._times,
            margin=3,
        )
        layout.addWidget(self.doubt)
        layout.addWidget(self._words, 1)
        layout.addWidget(self._hint, 1)
        for group in (
            self._span,
            self._add_phase,
            self._accept_phases,
            self._phase_tools,
            self._verdicts,
            self._tools,
        ):
            layout.addWidget(group)
        self.setLayout(layout)
        self.setFixedHeight(
            max(self.label.sizeHint().height(), self._verdicts.sizeHint().height()) + 8
        )
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._showing = False
        if isinstance(application := QApplication.instance(), QApplication):
            application.focusChanged.connect(self._offer_labels)
        document.changed.connect(self._show)
        document.proposed.connect(self._show)
        view.changed.connect(self._show)
        document.selected.connect(self._show_new)
        self._show_new()

    def focus(self, name: str) -> None:
        if name == "label" and self._document.selection.phase:
            self.phase.setFocus()
            self.phase.showPopup()
            return
        field = getattr(self, name)
        field.setFocus()
        field.selectAll()

    def _offer_labels(self, _: object, focused: QWidget | None) -> None:
        if focused is self.label:
            labels = {b.label for track in self._document.state.tracks for b in track.bursts}
            self._labels.setStringList(sorted(labels - {""})[:500])

    def _show_new(self) -> None:
        self._typing = object()
        self._show()

    def _show(self) -> None:
        selection = self._document.selection
        track = self._document.track
        burst = self._document.burst
        count, span_s = len(selection.ids), selection.span_s
        blind = self._view.is_rating_blind
        phase, task = selection.phase, self._document.task
        is_proposed = self._document.is_proposing and bool(self._document.phases)
        is_idle = not (count or span_s or selection.suggestion or selection.footfall)
        shown = {
            self._times: bool(phase or (count == 1 and not span_s)) and not blind,
            self._offset: not phase or bool(phase.duration_s),
            self.phase: bool(phase),
            self._phase_tools: bool(phase),
            self._add_phase: bool(span_s and task and task.phases),
            self._accept_phases: is_proposed and is_idle and not self._view.is_stacked,
            self.doubt: bool(count == 1 and burst and burst.is_doubtful),
            self._words: count > 0 and not blind,
            self._span: bool(span_s),
            self._verdicts: bool(count or selection.suggestion or selection.footfall),
            self._tools: count > 0 and not span_s,
            self._hint: not count or blind,
        }
        for group, visible in shown.items():
            if not visible and group.isAncestorOf(self.window().focusWidget() or self):
                self._viewer.setFocus()
            group.setVisible(visible)
        title = ""
        hint = tr(
            "Click a burst to correct it, or drag on the signal to draw one. Shift+drag "
            "selects a span."
        )
        if is_proposed and not self._view.is_stacked:
            hint = tr("The phases above the signal are proposed. Drag to correct, or accept them.")
        if phase:
            phases = self._document.phases
            title = tr("{number} of {count}", number=phases.index(phase) + 1, count=len(phases))
            hint = ""
            self._show_phase()
        elif span_s:
            title = tr("{start:.3f}–{stop:.3f} s", start=span_s[0], stop=span_s[1])
            hint = ""
        elif count > 1:
            title = tr("{count} selected", count=count)
        elif burst:
            title = tr(
                "{number} of {count}", number=track.index(burst.id) + 1, count=len(track.bursts)
            )
        elif footfall := selection.footfall:
            title = footfall_title(footfall)
            hint = tr("Reject leaves out its stride. The Delete key removes the event.")
            if footfall.kind == "toe_off":
                hint = tr("Reject leaves it out. The Delete key removes it.")
        elif selection.suggestion:
            title, hint = tr("Suggestion"), tr("This was nearly taken for a burst. Accept adds it.")
        self._title.setText("" if blind else title)
        self._hint.setText("" if count else hint)
        bursts = (
            [burst]
            if burst and count == 1
            else [
                b
                for t in (self._document.state.tracks if count else ())
                for b in t.bursts
                if b.id in selection.ids
            ]
        )
        self._showing = True
        for field, name in ((self.label, "label"), (self.note, "note")):
            texts = {getattr(one, name) for one in bursts}
            if (text := texts.pop() if len(texts) == 1 else "") != field.text().strip():
                field.setText(text)
        self._showing = False
        if burst:
            self.doubt.setText(doubt_text(burst))
            # Enough decimals to name every sample, and no more.
            decimals = max(3, len(str(round(2 * track.rate_hz))))
            self.onset.show_value(round(burst.start / track.rate_hz, decimals))
            self.offset.show_value(round(burst.stop / track.rate_hz, decimals))

    def _show_phase(self) -> None:
        """An instant can be renamed only to an instant, and one that lasts likewise."""
        phase, task = self._document.selection.phase, self._document.task
        if phase and task:
            alike = {
                kind.name: tr(kind.title)
                for kind in task.phases
                if kind.name == phase.label or bool(kind.duration_s) == bool(phase.duration_s)
            }
            self.phase.offer(
                {phase.label: phase.label} | alike if phase.label not in alike else alike,
                phase.label,
            )
            self.onset.show_value(round(phase.time_s, 4))
            self.offset.show_value(round(stop_of(phase), 4))

    def _rename_phase(self, name: str) -> None:
        self._phases.rename(name)
        self._viewer.setFocus()

    def _times_typed(self) -> None:
        document, burst, track = self._document, self._document.burst, self._document.track
        if phase := document.selection.phase:
            start_s, stop_s = self.onset.value(), self.offset.value()
            if phase.duration_s and stop_s <= start_s:
                document.said.emit(tr("The onset must come before the offset."))
            else:
                self._phases.move_edges(start_s, stop_s)
            self._show()
        if burst is None:
            return
        start, stop = (round(box.value() * track.rate_hz) for box in (self.onset, self.offset))
        if stop <= start:
            document.said.emit(tr("The onset must come before the offset."))
        else:
            document.edit(lambda review: review.move_edges(track.key, burst.id, start, stop))
            if (moved := document.burst) and moved.span != (start, stop):
                document.said.emit(
                    tr("The marker stopped at the next burst, or at the end of the recording.")
                )
        self._show()

    def _annotate(self, name: str, text: str) -> None:
        ids = self._document.selection.ids
        if not self._showing:
            self._document.edit(
                lambda review: review.annotate(ids, (self._typing, name), **{name: text.strip()})
            )
