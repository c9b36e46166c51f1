"""The patient's window, which fills a screen."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent, QKeySequence, QPalette, QScreen, QShortcut
from PySide6.QtWidgets import QApplication, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit.widgets import button, column, holder, row
from emgstudio.gui.live.feedback import wording
from emgstudio.gui.live.feedback.gauge import Gauge
from emgstudio.gui.live.feedback.session import Session
from emgstudio.gui.live.prompt import Prompt


def other_screen(widget: QWidget) -> QScreen | None:
    """One that the therapist's window is not on, and that does not mirror it."""
    own = widget.window().screen().geometry()
    return next((s for s in QApplication.screens() if not s.geometry().intersects(own)), None)


def target_keys(parent: QWidget, session: Session) -> list[QShortcut]:
    keys = {"Up": 1, "+": 1, "Down": -1, "-": -1}
    return [
        QShortcut(QKeySequence(key), parent, lambda steps=steps: session.step_target(steps))
        for key, steps in keys.items()
    ]


class PatientView(QWidget):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._session = session
        self.setWindowTitle(tr("Biofeedback"))
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.prompt, self.gauge = Prompt(), Gauge(session)
        self.pause = button("", session.go_on)
        buttons = (
            button(f"{tr('Target')} − (↓)", lambda: session.step_target(-1)),
            button(f"{tr('Target')} + (↑)", lambda: session.step_target(1)),
            self.pause,
            button(f"{tr('Stop')} (Esc)", session.stop),
        )
        for one in buttons:
            one.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            one.setMinimumSize(150, 36)
        self.buttons = holder(row(None, *buttons, None))
        layout = column(self.buttons, margin=12)
        layout.insertWidget(0, self.prompt, 1)
        layout.insertWidget(1, self.gauge, 3)
        self.setLayout(layout)
        target_keys(self, session)
        QShortcut(QKeySequence("Space"), self, session.go_on, autoRepeat=False)
        QShortcut(QKeySequence("Esc"), self, session.stop)
        session.changed.connect(self._follow)
        QApplication.instance().screenRemoved.connect(self._come_back)  # type: ignore[union-attr]
        self._other: QScreen | None = None
        self._follow()

    def show_on(self, other: QScreen | None) -> None:
        """On another screen it has no buttons, and leaves the keyboard with the therapist."""
        parent, self._other = self.parentWidget(), other
        screen = other or (parent.window() if parent else self).screen()
        self.buttons.setVisible(other is None)
        self.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating, other is not None)
        self.setWindowFlag(Qt.WindowType.WindowDoesNotAcceptFocus, other is not None)
        self.setScreen(screen)
        self.setGeometry(screen.geometry())
        self.setWindowState(Qt.WindowState.WindowFullScreen)
        self.show()
        if other is None:
            self.activateWindow()

    def closeEvent(self, event: QCloseEvent) -> None:
        self._session.stop()

    def _come_back(self, screen: QScreen) -> None:
        """The system moves it over the therapist's window, so it needs its buttons."""
        if screen is self._other:
            self.buttons.show()

    def _follow(self) -> None:
        session, exercise = self._session, self._session.exercise
        text, detail = wording.instruction(session)
        is_still = session.is_lost or exercise.is_paused or exercise.stage in ("refused", "done")
        if is_still:
            self.prompt.say(text, detail)
        else:
            is_effort = exercise.stage in ("work", "effort")
            self.prompt.say(text, detail, exercise.left_s, exercise.length_s, is_effort)
        word = tr("Resume") if exercise.is_paused else tr("Pause")
        word = {"refused": tr("Try again"), "done": tr("Close")}.get(exercise.stage, word)
        space = QKeySequence("Space").toString(QKeySequence.SequenceFormat.NativeText)
        self.pause.setText(f"{word} ({space})")
        self.gauge.follow()
