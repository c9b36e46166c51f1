"""The drawing of where a task's electrodes go."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QLabel

from emgstudio.core.foundation.text import tr
from emgstudio.core.tasks.task import Task
from emgstudio.gui.kit.resources import resource

SIZE = QSize(240, 260)


def electrode_drawing(task: Task) -> QLabel:
    drawing = QLabel()
    drawing.setAccessibleName(tr("Where the electrodes go"))
    drawing.setPixmap(QIcon(str(resource(f"electrodes/{task.name}.svg"))).pixmap(SIZE))
    drawing.setFixedSize(SIZE)
    return drawing
