from datetime import date

import pytest
from driving import LEFT, wait_until
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolButton

from emgstudio.gui.kit.day_field import DayField


@pytest.fixture
def field(qtbot):
    qtbot.addWidget(made := DayField(date(2026, 12, 21)))
    made.show()
    wait_until(lambda: made.activateWindow() or made.hasFocus())
    return made


@pytest.mark.parametrize("text", ["2026-11-03", "2026/11/3", "20261103", " 2026.11.03"])
def test_a_date_is_typed_straight_through(field, text):
    QTest.keyClicks(field, text)
    assert field.day == date(2026, 11, 3)


@pytest.mark.parametrize("text", ["03/11/2026", "2026-02-30", "2026113", "26-11-03"])
def test_what_is_no_date_or_may_be_two_is_none(field, text):
    QTest.keyClicks(field, text)
    assert field.day is None


def test_the_calendar(field):
    QTest.mouseClick(field.findChild(QToolButton), LEFT)
    wait_until(QApplication.activePopupWidget)
    for key in (Qt.Key.Key_Up, Qt.Key.Key_Return):
        QTest.keyClick(QApplication.activePopupWidget().focusWidget(), key)
    assert field.day == date(2026, 12, 14) and not QApplication.activePopupWidget()
