"""What the window says of how its file was read: one line always, and a warning about gain."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QToolButton

from emgstudio.core.foundation.text import tr
from emgstudio.core.review.review import Review
from emgstudio.core.review.tracks import Track
from emgstudio.core.signal.gain import gain_warning
from emgstudio.core.signal.recording import MICROVOLTS_IN, UNKNOWN_UNIT
from emgstudio.core.study.reading_notes import (
    gain_in_reading,
    muscle_gains,
    needs_gain,
    reading_line,
)
from emgstudio.gui.document.document import Document
from emgstudio.gui.kit.banner import Banner
from emgstudio.gui.kit.fields import NumberBox
from emgstudio.gui.kit.prompts import Dialog
from emgstudio.gui.kit.theme import colours, icon
from emgstudio.gui.kit.widgets import form, label, menu_text, tip


def _setups(document: Document) -> list[object]:
    return [track.setup for track in document.state.tracks]


class ReadingLine(QToolButton):
    def __init__(self, document: Document, correct: QAction) -> None:
        super().__init__()
        self._document = document
        self._shown: list[object] = []
        self.setAutoRaise(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setAccessibleName(correct.iconText())
        if not document.opened.is_simulation:
            self.setIcon(icon("pencil-outline"))
            self.setToolTip(tip(tr("Click to correct how this file is read.")))
            self.clicked.connect(correct.trigger)
        document.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        if self._shown != (setups := _setups(self._document)):
            self._shown = setups
            self.setText(menu_text(tr("Read as {line}", line=reading_line(self._document.study))))
            if holder := self.parentWidget():
                holder.adjustSize()


class GainBanner(Banner):
    """It stays until a likely gain is given, or the amplitudes no longer claim to be in µV."""

    def __init__(self, document: Document) -> None:
        super().__init__(
            colours().notice,
            (tr("Give the gain…"), self._ask),
            (tr("I do not know it"), self._give_up),
        )
        self._document = document
        self._shown: list[object] = []
        self.buttons[1].setToolTip(
            tip(tr("Amplitudes are then in arbitrary units. Times and frequencies are unchanged."))
        )
        document.changed.connect(self._show)

    def show_if_needed(self) -> None:
        self.say(gain_warning() if needs_gain(self._document.study) else "")

    def _show(self) -> None:
        if self._shown != (setups := _setups(self._document)):
            self._shown = setups
            self.show_if_needed()

    def _ask(self) -> None:
        dialog = Dialog(self, tr("Gain"))
        gain = NumberBox(tr("Gain"), 1e-6, 1e9, max(muscle_gains(self._document.study), default=1))
        about = tr("It is in the amplifier's manual or settings. All muscles are divided by it.")
        dialog.lay_out(tr("OK"), label(about, wrap=True), form((tr("Gain"), gain)))
        gain.selectAll()
        if dialog.run():
            self._give(gain.value())

    def _give(self, gain: float) -> None:
        recording, gesture = self._document.study.recording, object()

        def give(review: Review) -> None:
            for track in self._muscles():
                review.set_up([track.key], gesture, gain=gain / gain_in_reading(recording, track))

        self._document.edit(give)

    def _give_up(self) -> None:
        keys = [track.key for track in self._muscles()]
        self._document.edit(lambda review: review.set_up(keys, unit=UNKNOWN_UNIT))

    def _muscles(self) -> list[Track]:
        tracks = self._document.state.tracks
        return [t for t in tracks if t.setup.kind == "emg" and t.setup.unit in MICROVOLTS_IN]
