"""The channels: which are in view, in what order, and what each one is."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QAction, QColor, QPainter, QPixmap, QShowEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QToolButton,
    QWidget,
)

from emgstudio.core.foundation.text import tr
from emgstudio.core.results.ruined import ruined_name
from emgstudio.core.review.muscle_setups import open_choices
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.recording import KINDS, MICROVOLTS_IN, SIDES, UNKNOWN_UNIT
from emgstudio.core.study.quality import CAUSES
from emgstudio.core.study.reading_notes import gain_in_force, gain_in_reading
from emgstudio.gui.document.document import Document
from emgstudio.gui.document.muscle_memory import MuscleMemory
from emgstudio.gui.kit.fields import Chooser, NumberBox
from emgstudio.gui.kit.theme import colours, icon
from emgstudio.gui.kit.widgets import button, column, form, having, holder, label, row, tip
from emgstudio.gui.painting.margins import side_colour
from emgstudio.gui.panels.muscle_box import MuscleBox
from emgstudio.gui.panels.muscle_sheet import MuscleSheet

_KEY = Qt.ItemDataRole.UserRole


def _side_mark(side: str) -> QPixmap | None:
    if not side:
        return None
    mark = QPixmap(6, 14)
    mark.fill(QColor(colours().base))  # a rim, as the selected row is as blue as the right side
    with QPainter(mark) as painter:
        painter.fillRect(1, 1, 4, 12, side_colour(side))
    return mark


class ChannelPanel(QWidget):
    def __init__(
        self, document: Document, actions: Mapping[str, QAction], memory: MuscleMemory
    ) -> None:
        super().__init__()
        self._document, self._memory = document, memory
        self._shown_key = ""
        self._listed: object = None
        self._choices: dict[str, tuple[tuple[str, str], ...]] = {}
        self.list = having(
            QListWidget(),
            dragDropMode=QAbstractItemView.DragDropMode.InternalMove,
            textElideMode=Qt.TextElideMode.ElideMiddle,
        )
        self.list.setAccessibleName(tr("Channels"))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.itemChanged.connect(self._ticked)
        self.list.currentItemChanged.connect(self._picked)
        # Later, since the list is still in the middle of its drop.
        self.list.model().rowsMoved.connect(lambda: QTimer.singleShot(0, self, self._dropped))
        self.name = QLineEdit(maxLength=200)
        self.muscle = MuscleBox(
            lambda: [t.setup.muscle for t in document.state.tracks if t is not document.track]
        )
        self.name.textEdited.connect(self._rename)
        self.name.editingFinished.connect(self._show)
        self.muscle.textEdited.connect(lambda text: self._set(typed=True, muscle=text.strip()))
        self.muscle.chosen.connect(self._set_muscle)
        self.kind = Chooser(
            tr("Kind"),
            {k: tr(text) for k, text in KINDS.items()},
            lambda kind: self._set(kind=kind),
        )
        self.side = Chooser(
            tr("Side"),
            {k: tr(text) for k, text in SIDES.items()},
            lambda side: self._set(side=side),
        )
        self.unit = Chooser(tr("Unit"), chosen=lambda unit: self._set(unit=unit))
        self.unit.setToolTip(
            tip(tr("The unit that this channel's numbers are in. Voltages are then shown in µV."))
        )
        self.gain = NumberBox(tr("Gain"), 1e-6, 1e9, 1)
        self.gain.setToolTip(
            tip(tr("If the numbers are the amplifier's output, its gain; they are divided by it."))
        )
        self.gain.valueChanged.connect(self._set_gain)
        self._rate = label(faint=True)
        arrows = []
        for name, text, step in (
            ("arrow-up", tr("Move up"), -1),
            ("arrow-down", tr("Move down"), 1),
        ):
            arrows.append(having(QToolButton(), icon=icon(name), toolTip=text, accessibleName=text))
            arrows[-1].clicked.connect(lambda _=False, step=step: self._move(step))
        fields = (
            (tr("Name"), self.name),
            (tr("Kind"), self.kind),
            (tr("Muscle"), self.muscle),
            (tr("Side"), self.side),
        )
        self._details = holder(
            column(
                form(*fields, (tr("Unit"), self.unit), (tr("Gain"), self.gain)),
                self._rate,
                button(
                    tr("Same unit and gain for all"),
                    self._spread_unit,
                    tr("For every channel of this kind that came with the same unit."),
                ),
            )
        )
        pair = button(
            actions["pair"].iconText() + "…", actions["pair"].trigger, actions["pair"].statusTip()
        )
        self.sheet = button(
            tr("Name the muscles…"), self.name_muscles, tr("All channels on one sheet.")
        )
        buttons = row(*arrows, None, pair)
        self.setLayout(column(self.list, self.sheet, buttons, self._details, margin=8))
        document.changed.connect(self._show)
        document.selected.connect(self._show)
        self._show()

    def name_muscles(self) -> None:
        MuscleSheet(self._document, self, self._memory.offered).run()

    def _set_muscle(self, muscle: str, side: str) -> None:
        """It is one step with the typing that led to it."""
        key, changes = self._shown_key, {"muscle": muscle} | ({"side": side} if side else {})
        self._document.edit(lambda review: review.set_up([key], (key, "muscle"), **changes))

    def _set(self, typed: bool = False, **changes: Any) -> None:
        key = self._document.selection.key
        gesture = (key, *changes) if typed else None
        self._document.edit(lambda review: review.set_up([key], gesture, **changes))

    def _set_gain(self, gain: float) -> None:
        document = self._document
        self._set(gain=gain / gain_in_reading(document.study.recording, document.track))

    def _rename(self, text: str) -> None:
        # On the way to a new name, it may be empty or pass through another channel's.
        if text.strip() and all(text.strip() != t.setup.name for t in self._document.state.tracks):
            self._set(typed=True, name=text.strip())

    def _file_unit(self, track: Track) -> str:
        return self._document.study.recording.channel((track.pair or (track.key,))[0]).unit

    def _spread_unit(self) -> None:
        document, setup = self._document, self._document.track.setup
        own = self._file_unit(document.track)
        keys = [
            t.key
            for t in document.state.tracks
            if not t.is_lane and t.setup.kind == setup.kind and self._file_unit(t) == own
        ]
        document.edit(lambda review: review.set_up(keys, unit=setup.unit, gain=setup.gain))

    def _ticked(self, item: QListWidgetItem) -> None:
        key = item.data(_KEY)
        hidden = item.checkState() != Qt.CheckState.Checked
        self._document.edit(lambda review: review.set_up([key], hidden=hidden))

    def _picked(self, item: QListWidgetItem | None) -> None:
        if item and item.data(_KEY) != self._document.selection.key:
            self._document.select(item.data(_KEY))

    def _dropped(self) -> None:
        keys = [self.list.item(number).data(_KEY) for number in range(self.list.count())]
        self._document.edit(lambda review: review.reorder(keys))

    def _move(self, step: int) -> None:
        keys = [track.key for track in self._document.state.tracks]
        at = keys.index(self._document.selection.key)
        keys.insert(max(0, at + step), keys.pop(at))
        self._document.edit(lambda review: review.reorder(keys))

    def showEvent(self, event: QShowEvent) -> None:
        self._show()

    def _await_quality(self) -> None:
        """The viewer has asked for it already, so this only waits for the answer."""
        document = self._document
        unknown = [t for t in document.state.analysed() if document.study.faults_at_hand(t) is None]
        # Its own slot: a panel made anew in another theme is not answered by the old one's job.
        slot = "ruins", id(self)
        if unknown and self.isVisible() and not document.jobs.is_running(slot):
            document.run(
                slot,
                lambda study, _: [study.faults(track) for track in unknown],
                self._assessed,
                failed=lambda _: None,
            )

    def _assessed(self, _: object) -> None:
        self._show()

    def _show(self) -> None:
        self._await_quality()
        study = self._document.study
        tracks, track = self._document.state.tracks, self._document.track
        listed = [
            (t.key, t.setup.title, t.setup.hidden, t.setup.side, study.ruin(t, at_hand=True))
            for t in tracks
        ]
        with QSignalBlocker(self.list):
            if listed != self._listed:
                self._listed = listed
                self._choices = open_choices(self._document.state)
                while self.list.count() > len(tracks):
                    self.list.takeItem(0)
                self.list.addItems([""] * (len(tracks) - self.list.count()))
                for number, (key, name, hidden, side, ruin) in enumerate(listed):
                    item = self.list.item(number)
                    item.setText(ruined_name(name) if ruin else name)
                    item.setToolTip(tip(f"{name}: {tr(CAUSES[ruin])}" if ruin else name))
                    colour = QColor(colours().warning) if ruin else None
                    item.setData(Qt.ItemDataRole.ForegroundRole, colour)
                    item.setData(Qt.ItemDataRole.DecorationRole, _side_mark(side))
                    item.setData(_KEY, key)
                    item.setCheckState(Qt.CheckState.Unchecked if hidden else Qt.CheckState.Checked)
            self.list.setCurrentRow([t.key for t in tracks].index(track.key))
        setup = track.setup
        self._details.setEnabled(not track.is_lane)
        self.sheet.setEnabled(any(t.setup.kind == "emg" for t in tracks))
        if self.name.text().strip() != setup.name:
            self.name.setText(setup.name)
            self.name.setCursorPosition(0)
        is_being_typed = self.muscle.isModified() and self.muscle.text().strip() == setup.muscle
        if not is_being_typed or track.key != self._shown_key:
            self.muscle.show_muscle(setup.muscle, self._choices.get(track.key, ()))
        self._shown_key = track.key
        self.kind.show_key(setup.kind)
        self.side.show_key(setup.side)
        own = "" if track.is_lane else self._file_unit(track)
        units = {unit: unit for unit in (*MICROVOLTS_IN, own, setup.unit)} | {
            UNKNOWN_UNIT: tr("Unknown (a.u.)")
        }
        self.unit.offer(units, setup.unit)
        self.gain.show_value(gain_in_force(self._document.study.recording, track))
        self._rate.setText(
            tr(
                "{rate:g} Hz, {duration:.1f} s",
                rate=track.rate_hz,
                duration=track.size / track.rate_hz,
            )
        )
