"""What the window shows before a recording is open."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QLabel, QListWidget, QListWidgetItem, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.resources import resource
from emgstudio.gui.kit.widgets import button, column, having, holder, label, row, tip
from emgstudio.gui.shell.opener import Opener


class Welcome(QWidget):
    def __init__(self, opener: Opener) -> None:
        super().__init__()
        logo, title = QLabel(), label("EMG Studio", bold=True)
        logo.setPixmap(QIcon(str(resource("icon.svg"))).pixmap(56, 56))
        font = title.font()
        font.setPointSizeF(2 * font.pointSizeF())
        title.setFont(font)
        self.open = button(tr("Open a recording…"), opener.browse)
        self.demo = button(tr("Try the demo"), lambda: opener.open_path("simulation:walk"))
        batch = button(tr("Process a folder…"), opener.show_batch)
        for one in (self.open, self.demo, batch):
            one.setMinimumHeight(40)
            one.setAutoDefault(True)
        self.recent = having(
            QListWidget(),
            accessibleName=tr("Recent files"),
            spacing=2,
            textElideMode=Qt.TextElideMode.ElideMiddle,
        )
        self.recent.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        paths = preferences.recent_files()
        for path in paths:
            QListWidgetItem(
                f"{Path(path).name}    –    {Path(path).parent}", self.recent
            ).setToolTip(tip(path))
        for signal in (self.recent.itemClicked, self.recent.itemActivated):
            signal.connect(lambda item: opener.open_path(paths[self.recent.row(item)]))
        self.recent.setFixedHeight(len(paths) * (self.recent.sizeHintForRow(0) + 4) + 8)
        formats = tr(
            "Or drop a file here. Text and CSV, Excel, EDF, C3D, MATLAB, OpenSignals, BIOPAC and "
            "more."
        )
        recent = holder(column(label(""), label(tr("Recent files"), bold=True), self.recent))
        middle = holder(
            column(
                row(
                    logo,
                    column(
                        title,
                        label(
                            tr("Find, check and measure muscle bursts in surface EMG."), faint=True
                        ),
                    ),
                    None,
                ),
                label(""),
                row(self.open, self.demo, batch),
                label(formats, wrap=True, faint=True),
                recent,
            )
        )
        recent.setVisible(bool(paths))
        middle.setFixedWidth(560)
        self.setLayout(column(None, row(None, middle, None), None, None))
        self.setFocusProxy(self.open)
