import numpy as np
import pytest
from PySide6.QtCore import QPointF, QSize
from PySide6.QtGui import QColor, QFontMetrics
from support import emg, recording_of, regular, reviewed, write_csv

from emgstudio.core.foundation.text import tr
from emgstudio.core.results.fatigue import fatigue_result
from emgstudio.core.results.glossary import _ENTRIES, explained
from emgstudio.core.results.result import Chart, Series
from emgstudio.core.results.spectrum import spectrum_result
from emgstudio.gui.charts.figure_files import on_paper
from emgstudio.gui.kit.language import apply_language
from emgstudio.gui.kit.theme import DARK, LIGHT


@pytest.fixture(params=["en", "pt"])
def language(qapp, request):
    apply_language(request.param)
    yield
    apply_language("en")


@pytest.mark.parametrize("size", [QSize(255, 280), QSize(350, 170), QSize(760, 280)])
def test_words_cover_neither_each_other_nor_the_data(language, size):
    study, _ = reviewed(recording_of(Biceps=emg(*regular(14))))
    track = study.state.tracks[0]
    charts = fatigue_result(study, [track]).charts + spectrum_result(study, track).charts
    for chart in charts:
        with on_paper([chart], 1, size) as view:
            plot = view._plots[0]
            boxes = [plot.key.mapRectToScene(box) for _, box in plot.key.placed]
            assert not any(box.intersects(plot.vb.sceneBoundingRect()) for box in boxes)
            boxes += [note.sceneBoundingRect() for note in plot.notes]
            assert not any(a.intersects(b) for n, a in enumerate(boxes) for b in boxes[:n])
            assert all(box.right() <= size.width() for box in boxes)
            points = [
                plot.vb.mapViewToScene(QPointF(x, y))
                for series in chart.series
                for x, y in zip(series.x, series.y, strict=True)
                if np.isfinite(x + y)
            ]
            assert not any(box.contains(point) for box in boxes for point in points)


def test_many_names_get_smaller_rather_than_collide(qapp):
    names = [f"Muscle {n}" for n in range(16)]
    chart = Chart("", "x", "", [Series("points", np.ones(16), np.arange(16))], y_names=names)
    with on_paper([chart], 1, QSize(400, 230)) as view:
        plot = view._plots[0]
        metrics = QFontMetrics(plot.getAxis("left").style["tickFont"])
        assert metrics.tightBoundingRect("Mg").height() <= plot.vb.height() / 16


def test_terms_are_explained_beside_the_numbers(app, tmp_path):
    app.open(write_csv(tmp_path / "a.csv", Biceps=emg(*regular(14))))
    pane = app.pane("fatigue")
    terms = [line.partition(":")[0] for line in pane.terms.text().splitlines()]
    assert terms == ["RMS", "MDF", "Dimitrov", "JASA"]
    assert "joint analysis" in pane.charts._plots[2].toolTip()


def test_each_entry_starts_with_its_term(language):
    for entry in map(tr, _ENTRIES):
        term = entry.partition(": ")[0]
        assert " " not in term and explained([f"x ({term})"]) == [entry]


@pytest.mark.parametrize("theme", [LIGHT, DARK])
def test_no_series_is_grey(theme):
    assert all(QColor(colour).hsvSaturationF() > 0.3 for colour in theme.series)
