from PySide6.QtGui import QFontMetrics

from emgstudio.gui.painting.margins import fitted_name, fitted_scale


def test_a_narrow_lane_tells_muscles_apart_and_cuts_no_number(qapp):
    metrics = QFontMetrics(qapp.font())
    for name, short in (
        ("R Vastus medialis", "R Vas. med."),
        ("R Vastus lateralis", "R Vas. lat."),
    ):
        assert fitted_name(name, metrics, metrics.horizontalAdvance(short)) == short
    shown = {fitted_scale("−69.5k … 500k a.u.", metrics, width) for width in range(300)}
    assert shown == {"", "−69.5k…500k", "−69.5k…500k a.u.", "−69.5k … 500k a.u."}
