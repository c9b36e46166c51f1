import pytest
from driving import press, type_into

from emgstudio.gui.panels.burst_model import COLUMNS, FEW


def shown(app):
    return [c.key for n, c in enumerate(COLUMNS) if not app.work.table.isColumnHidden(n)]


@pytest.mark.parametrize("language", ["en", "pt"])
def test_the_first_columns_fit_and_no_row_is_cut(arm, language):
    arm.window.prefer("language", language)
    arm.settle()
    arm.document.edit(lambda review: review.set_up(["Biceps"], muscle="Flexor " * 6, side="left"))
    arm.document.edit(lambda review: review.annotate([arm.bursts()[0].id], label="curl"))
    table = arm.work.table
    for height in range(700, 790, 13):
        arm.window.resize(1366, height)
        arm.settle()
        assert table.horizontalScrollBar().maximum() == 0
        assert table.viewport().height() % table.rowHeight(0) == 0
    assert set(shown(arm)) == {*FEW, "label"}


def test_the_rest_are_one_click_away_and_remembered(arm, path):
    assert shown(arm) == list(FEW)
    press(arm.window, "All columns")
    arm.trigger("close")
    arm.open(path)
    table = arm.work.table
    assert len(shown(arm)) == len(COLUMNS) - 1  # there is no reference to be a share of
    assert table.viewport().height() % table.rowHeight(0) == 0
    press(arm.window, "All columns")
    arm.settle()
    assert shown(arm) == list(FEW) and table.horizontalScrollBar().maximum() == 0


def test_a_label_brings_its_column(arm):
    arm.keys("N", "L")
    type_into(arm.window.focusWidget(), "curl")
    assert "label" in shown(arm)
