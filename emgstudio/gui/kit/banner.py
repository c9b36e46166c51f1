"""A line above the viewer for what the user must not miss."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame

from emgstudio.gui.kit.widgets import button, label, row, tip

LONGEST_SHOWN = 420


class Banner(QFrame):
    def __init__(self, colour: str, *buttons: tuple[str, Callable[[], object]]) -> None:
        super().__init__()
        self.setObjectName("banner")
        self.setStyleSheet(f"#banner {{ background: {colour}; }}")
        self.words = label(wrap=True)
        self.buttons = [button(text, clicked) for text, clicked in buttons]
        layout = row(*self.buttons, margin=3)
        layout.insertWidget(0, self.words, 1)
        layout.insertSpacing(0, 6)
        for one in self.buttons:
            one.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setLayout(layout)
        self.hide()

    def say(self, text: str) -> None:
        self.words.setText(text if len(text) <= LONGEST_SHOWN else f"{text[:LONGEST_SHOWN]}…")
        self.words.setToolTip(tip(text))
        self.setVisible(bool(text))
