"""Naming the muscles of all channels on one sheet, by keyboard from top to bottom."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QGridLayout, QWidget

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.review.muscle_setups import (
    Assignment,
    assignments,
    open_choices,
    with_assignments,
)
from emgstudio.core.review.tracks import State
from emgstudio.core.signal.recording import SIDES
from emgstudio.core.tasks.needs import need_title, unmet
from emgstudio.gui.document.document import Document
from emgstudio.gui.kit.fields import Chooser
from emgstudio.gui.kit.prompts import Dialog
from emgstudio.gui.kit.widgets import button, column, label, menu_text, row, scrolling
from emgstudio.gui.painting.electrodes import electrode_drawing
from emgstudio.gui.panels.muscle_box import MuscleBox

_OTHER_SIDE = {"left": "right", "right": "left"}
TALLEST = 470


class SheetRow:
    def __init__(self, name: str, likely: Sequence[tuple[str, str]], box: MuscleBox) -> None:
        self.muscle, self._likely = "", likely
        self.shown = QCheckBox(menu_text(name if len(name) <= 32 else f"…{name[-31:]}"))
        self.shown.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.box = box
        self.box.setAccessibleName(f"{tr('Muscle')}: {name}")
        self.side = Chooser(f"{tr('Side')}: {name}", {k: tr(text) for k, text in SIDES.items()})
        self.box.chosen.connect(self._take)

    @property
    def assignment(self) -> Assignment:
        self.box.take_typed()
        return self.taken

    @property
    def taken(self) -> Assignment:
        """Without what is still being typed."""
        return Assignment(self.muscle, self.side.key, not self.shown.isChecked())

    def show(self, assignment: Assignment) -> None:
        self.muscle = assignment.muscle
        self.box.show_muscle(assignment.muscle, self._likely)
        self.side.show_key(assignment.side)
        self.shown.setChecked(not assignment.hidden)

    def _take(self, muscle: str, side: str) -> None:
        hidden = not (muscle or self.shown.isChecked())
        self.show(Assignment(muscle, side or self.side.key, hidden))


class MuscleSheet(Dialog):
    def __init__(self, document: Document, parent: QWidget, offered: Mapping[str, Assignment]):
        """What is `offered` is filled in, and reaches the review only with OK."""
        super().__init__(parent, tr("Name the muscles"))
        self._document = document
        state, choices = document.state, open_choices(document.state)
        self.rows: dict[str, SheetRow] = {}
        grid = QGridLayout()
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(1, 1)
        for number, (key, own) in enumerate(assignments(state).items()):
            box = MuscleBox(lambda: [other.muscle for other in self.rows.values()])
            one = self.rows[key] = SheetRow(state.track(key).setup.name, choices.get(key, ()), box)
            one.show(offered.get(key, own))
            one.box.entered.connect(lambda number=number: self._go_to(number + 1))
            for signal in (one.box.chosen, one.side.activated, one.shown.clicked):
                signal.connect(self._show_wanted)
            for place, widget in enumerate((one.shown, one.box, one.side)):
                grid.addWidget(widget, number, place)
        self._area = scrolling(column(grid, None))
        self.mirror = button(
            tr("The same on the other side"),
            self._mirror,
            tr("Give the ticked channels that have no muscle the same muscles, in the same order."),
        )
        about = (
            tr("Filled in as this equipment was last used. Check that it holds for this recording.")
            if offered
            else tr('Type a muscle with its side, such as "r tib ant". Enter goes on to the next.')
        )
        self._remark = label(wrap=True, faint=True)
        self.wanted = label(wrap=True)
        sheet = row(column(label(about, wrap=True), self._area, row(self.mirror, self._remark)))
        sheet.setStretch(0, 1)
        width, height = 580, min(TALLEST, grid.sizeHint().height()) + 130
        if task := document.task:
            drawing = electrode_drawing(task)
            self.wanted.setFixedWidth(drawing.width())
            sheet.addSpacing(10)
            sheet.addLayout(column(drawing, self.wanted, None))
            width += drawing.width() + 20
            self._show_wanted()
        self.lay_out(tr("OK"), sheet)
        self.resize(width, height)
        unnamed = (n for n, (k, r) in enumerate(self.rows.items()) if k in choices or not r.muscle)
        self._go_to(len(self.rows) if offered else next(unnamed, 0))

    def accept(self) -> None:
        given = {key: one.assignment for key, one in self.rows.items()}
        if given != assignments(self._document.state):
            self._document.apply(phrase("Name the muscles"), self._state().with_sides_together())
        super().accept()

    def _state(self) -> State:
        return with_assignments(self._document.state, {k: r.taken for k, r in self.rows.items()})

    def _show_wanted(self) -> None:
        if task := self._document.task:
            lacking = unmet(self._state().analysed(), task.needs)
            lines = [
                tr("“{task}” uses:", task=tr(task.title)),
                *(f"{'✗' if need in lacking else '✓'} {need_title(need)}" for need in task.needs),
            ]
            ending = [tr("You can go on without: the rest is still measured.")] * bool(lacking)
            self.wanted.setText("\n".join([*lines, *ending]) if task.needs else "")

    def _go_to(self, number: int) -> None:
        boxes = [one.box for one in list(self.rows.values())[number:] if one.shown.isChecked()]
        if boxes:
            boxes[0].setFocus()
            boxes[0].selectAll()
            self._area.ensureWidgetVisible(boxes[0])
        else:
            self.ok.setFocus()

    def _mirror(self) -> None:
        rows = [(one, one.assignment) for one in self.rows.values() if one.shown.isChecked()]
        named = [(own.muscle, own.side) for _, own in rows if own.muscle and own.side]
        missing = [(m, _OTHER_SIDE[s]) for m, s in named if (m, _OTHER_SIDE[s]) not in named]
        empty = [one for one, own in rows if not own.muscle]
        for one, (muscle, side) in zip(empty, missing, strict=False):
            one.show(Assignment(muscle, side))
        self._show_wanted()
        self._remark.setText(
            "" if empty and missing else tr("First name one side, and leave the other empty.")
        )
