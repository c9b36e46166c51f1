"""Series can be told apart without their colours."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QImage

from emgstudio.core.results.result import Chart, Series
from emgstudio.gui.charts import figure_files
from emgstudio.gui.charts.series_looks import dashes_of, hatch_lines
from emgstudio.gui.kit.theme import LIGHT

X = np.array([0.1, 0.9])


@pytest.mark.parametrize("kind", ["line", "points", "bars"])
def test_the_same_data_look_different_in_black(qapp, monkeypatch, kind):
    monkeypatch.setattr(figure_files, "LIGHT", replace(LIGHT, series=("#000000",)))
    far = X + 0.5 if kind == "bars" else None
    beyond = [Series("line", X, X + 9, colour) for colour in (0, 1)]
    pictures = []
    with figure_files.on_paper([], 1, QSize(240, 160)) as view:
        for colour in range(len(LIGHT.series)):
            series = [Series(kind, X, X, colour, far=far), *beyond]
            view.show_charts([Chart("", "", "", series, x_range=(0, 1), y_range=(0, 1))])
            view.grab()
            image = view.grab().toImage().convertToFormat(QImage.Format.Format_Grayscale8)
            pictures.append(np.array(image.constBits(), int))
    assert min((abs(a - b) > 60).sum() for a, b in combinations(pictures, 2)) > 8


def test_a_lone_trend_stays_solid_since_dashes_mean_unclear():
    assert dashes_of(Series("line", X, X, 1), {1}) == ()
    assert dashes_of(Series("line", X, X, 1), {0, 1}) != ()


def test_hatching_stays_within_its_bar():
    box = QRectF(3.5, 7.2, 40, 9)
    lines = hatch_lines(box, "/\\|-")
    around = box.adjusted(-1e-6, -1e-6, 1e-6, 1e-6)
    assert len(lines) > 20 and all(around.contains(p) for n in lines for p in (n.p1(), n.p2()))
