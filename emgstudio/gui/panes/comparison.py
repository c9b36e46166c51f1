"""The pane that compares detection methods."""

from PySide6.QtWidgets import QMenu, QPushButton

from emgstudio.core.analysis.comparison import USUAL, published_name
from emgstudio.core.detection.base import CONDITIONERS, METHODS
from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.results.comparison import methods_result, truth_result
from emgstudio.core.results.result import need_muscle
from emgstudio.core.simulation.published import Generator
from emgstudio.gui.panes.pane import PANES, Analysis, Pane

AGAINST = {
    "each_other": phrase("With each other"),
    "checked": phrase("Against my checked bursts"),
    "truth": phrase("Against simulated truth"),
}


@PANES.add
class ComparisonPane(Pane):
    name = "comparison"
    rank = 80
    title = phrase("Compare methods")

    def build(self) -> None:
        self.against = self.chooser(tr("Compare"), AGAINST)
        self._ticks = {}
        methods = QPushButton(tr("Methods"))
        menu = QMenu(methods)
        for method in METHODS:
            paired = method.usual_conditioner is not None
            parent = menu.addMenu(tr(method.title)) if paired else menu
            named = (
                {f"{c.name}+{method.name}": tr(c.title) for c in CONDITIONERS}
                if paired
                else {method.name: tr(method.title)}
            )
            for name, title in named.items():
                action = self._ticks[name] = parent.addAction(f"{title}\t{name}")
                action.setCheckable(True)
                action.setChecked(name in USUAL)
                action.toggled.connect(self.refresh)
        menu.addSeparator()
        self.published = menu.addAction(tr("As published"))
        self.published.setCheckable(True)
        self.published.toggled.connect(self.refresh)
        methods.setMenu(menu)
        self.add(self.muscle_chooser(), self.against, methods)

    def analysis(self) -> Analysis:
        names = [name for name, action in self._ticks.items() if action.isChecked()]
        if self.published.isChecked():
            names = [published_name(name) for name in names]
        against = self.against.key
        if against == "truth":
            return lambda study: study.figures.get(
                ("truth", *names),
                lambda: truth_result(Generator().simulate(), names, lambda _: study.check()),
            )
        track = need_muscle(self.document.track)
        return lambda study: methods_result(study, track, names, against == "checked")
