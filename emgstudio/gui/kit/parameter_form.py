"""Controls for any set of parameters, built from their declarations."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QCheckBox, QSlider, QWidget

from emgstudio.core.foundation.parameters import Parameters, Spec, Value
from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit.fields import Chooser, NumberBox
from emgstudio.gui.kit.widgets import clear, column, form, having, holder, label, row, tip


class ParameterForm(QWidget):
    changed = Signal(str, object)

    def __init__(self, shows: Callable[[str, Spec], bool] = lambda key, spec: True) -> None:
        super().__init__()
        self._shows = shows
        self._built: object = None
        self._outer, self._form = column(), form()
        self.fields: dict[str, QWidget] = {}
        self.setLayout(self._outer)

    def show_values(
        self, parameters: Parameters | None, choices: Mapping[str, Mapping[str, str]] | None = None
    ) -> None:
        """`choices` gives the options of parameters that depend on the recording, by key."""
        specs = (
            {k: s for k, s in parameters.specs().items() if self._shows(k, s)} if parameters else {}
        )
        if self._built is not type(parameters):
            self._built, self.fields = type(parameters), {}
            clear(self._outer)
            self._form = form()
            self._outer.addWidget(holder(self._form))
            for key, spec in specs.items():
                self._add(key, spec, key in (choices or {}))
        self.setVisible(bool(specs))
        in_effect = parameters.in_effect() if parameters else {}
        for number, (key, field) in enumerate(self.fields.items()):
            value = getattr(parameters, key)
            self._form.setRowVisible(number, key in in_effect)
            with QSignalBlocker(field):
                if isinstance(field, Chooser) and choices and key in choices:
                    field.offer(choices[key], value)
                elif isinstance(field, Chooser):
                    field.show_key(value)
                elif isinstance(field, NumberBox):
                    field.show_value(value)
                elif isinstance(field, QSlider):
                    field.setValue(round(value))
                elif isinstance(field, QCheckBox):
                    field.setChecked(value)

    def _add(self, key: str, spec: Spec, offered: bool) -> None:
        def emit(value: Value) -> None:
            self.changed.emit(key, value)

        name, field = tr(spec.label), QWidget()
        if spec.slider:
            field = slider = having(
                QSlider(Qt.Orientation.Horizontal), pageStep=10, singleStep=2, tickInterval=50
            )
            slider.setTickPosition(QSlider.TickPosition.TicksBelow)
            slider.setRange(*map(round, spec.limits))
            slider.valueChanged.connect(emit)
            ends = row(
                label(tr(spec.slider[0]), faint=True), None, label(tr(spec.slider[1]), faint=True)
            )
            self._form.addRow(holder(column(name, slider, ends)))
        elif isinstance(spec.default, bool):
            field = box = QCheckBox(name)
            box.toggled.connect(emit)
            self._form.addRow(box)
        elif spec.choices or offered:
            choices = {value: tr(text) for value, text in (spec.choices or {}).items()}
            field = Chooser(
                name, choices, emit, width=min(16, max(map(len, choices.values()), default=12))
            )
            self._form.addRow(label(name), field)
        else:
            field = number = NumberBox(
                name,
                *spec.limits,
                unit=tr(spec.unit),
                decimals=0 if isinstance(spec.default, int) else 12,
            )
            number.setMaximumWidth(110)
            number.valueChanged.connect(emit)
            self._form.addRow(label(name), number)
        field.setAccessibleName(name)
        field.setToolTip(tip(tr(spec.help)))
        self.fields[key] = field
