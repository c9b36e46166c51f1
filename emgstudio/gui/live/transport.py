"""The buttons that run a recording, with their keys, and the time that it has run."""

from collections.abc import Callable

from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QPushButton, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit.theme import colours, icon
from emgstudio.gui.kit.widgets import label, row

Handler = Callable[[], object]


class Transport(QWidget):
    def __init__(
        self, start: Handler, stop: Handler, pause: Handler, mark: Handler, end: Handler,
        skip: Handler,
    ) -> None:  # fmt: skip
        super().__init__()
        self._keys: dict[QPushButton, QShortcut] = {}
        self._shown: tuple[bool, ...] = ()
        # Ctrl+R is the window's own action, which also leads to this page.
        self.start = self._button(f"{tr('Start')} (Ctrl+R)", start, "")
        self.start.setIcon(icon("record-circle", colours().envelope))
        self.stop = self._button(f"{tr('Stop')} (Ctrl+R)", stop, "")
        self.stop.setIcon(icon("stop"))
        self.pause = self._button("", pause, "Space")
        self.mark = self._button(f"{tr('Mark')} (M)", mark, "M")
        self.end = self._button(f"{tr('End and keep')} (N)", end, "N")
        self.end.setToolTip(tr("Ends this phase now. It counts, for as long as it really lasted."))
        self.skip = self._button(f"{tr('Skip and discard')} (S)", skip, "S")
        self.skip.setToolTip(tr("This phase does not count or, during a rest, the next."))
        self.time = label(bold=True)
        font = self.time.font()
        font.setPointSizeF(1.4 * font.pointSizeF())
        self.time.setFont(font)
        self.setLayout(
            row(self.start, self.stop, self.pause, self.mark, self.end, self.skip, None, self.time)
        )

    def _button(self, text: str, handler: Handler, key: str) -> QPushButton:
        made = QPushButton(text, autoDefault=True)
        made.setMinimumHeight(40)
        made.setMinimumWidth(110 if key else 170)
        made.clicked.connect(lambda: handler())
        if key:
            self._keys[made] = QShortcut(QKeySequence(key), self, made.click, autoRepeat=False)
        return made

    def show_state(self, is_running: bool, is_paused: bool, guided: bool) -> None:
        if self._shown == (shown := (is_running, is_paused, guided)):
            return
        self._shown = shown
        self.stop.setVisible(is_running)
        space = QKeySequence("Space").toString(QKeySequence.SequenceFormat.NativeText)
        self.pause.setText(f"{tr('Resume') if is_paused else tr('Pause')} ({space})")
        for one, key in self._keys.items():
            is_wanted = is_running and (guided or one in (self.pause, self.mark))
            one.setVisible(is_wanted)
            # Or a letter that is pressed too early would choose from the list that has the focus.
            key.setEnabled(is_wanted or one is not self.pause)
        self.mark.setEnabled(not is_paused)

    def show_time(self, seconds: float, is_paused: bool) -> None:
        minutes, second = divmod(int(seconds), 60)
        state = f"❚❚ {tr('Paused')}" if is_paused else f"● {tr('Recording now')}"
        self.time.setText(f"{state}   {minutes}:{second:02}")
