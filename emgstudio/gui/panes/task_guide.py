"""How a task is recorded: where the electrodes go, and what the patient does."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.core.tasks.task import Phase, Task
from emgstudio.gui.document.document import Document
from emgstudio.gui.kit.prompts import Dialog
from emgstudio.gui.kit.widgets import button, column, label, row, scrolling
from emgstudio.gui.painting.electrodes import electrode_drawing
from emgstudio.io.reviews.opening import Request


def task_guide(task: Task, open_demo: Callable[[], object], *first: QWidget) -> QHBoxLayout:
    """`first` stands above the instruction."""
    steps = label("\n".join(map(_step, task.phases)), wrap=True, faint=True)
    demo = button(tr("Open its demo"), open_demo, tr("A simulated recording of this task."))
    words = column(*first, label(tr(task.instruction), wrap=True), steps, row(demo, None), None)
    words.setSpacing(10)
    guide = row(margin=8)
    guide.setSpacing(16)
    guide.addWidget(electrode_drawing(task), alignment=Qt.AlignmentFlag.AlignTop)
    guide.addLayout(words, 1)
    return guide


def open_demo(document: Document, task: Task) -> None:
    document.reopen.emit(Request(f"simulation:{task.demo}"), "")


def show_guide(parent: QWidget, document: Document) -> None:
    if task := document.task:
        dialog = Dialog(parent, tr(task.title))
        dialog.lay_out(None, scrolling(task_guide(task, dialog.accept)))
        dialog.resize(760, 380)
        if dialog.run():
            open_demo(document, task)


def _step(phase: Phase) -> str:
    amount = f"{phase.duration_s:g} s" if phase.duration_s else ""
    if phase.repeats > 1:
        amount = f"{phase.repeats} × {amount}".strip()
    notes = ", ".join(filter(None, (amount, tr("optional") if phase.is_optional else "")))
    return f"• {tr(phase.title)}{f' ({notes})' if notes else ''}: {tr(phase.prompt)}"
