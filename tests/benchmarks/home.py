"""Prints how long Home takes to list the chosen folder's patients, and to search among them."""

import json
import os
import sys
import time

from PySide6.QtCore import QEvent, QObject
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from emgstudio.gui.shell.app import share_the_interpreter
from emgstudio.gui.shell.window import Window


class Paints(QObject):
    count = 0

    def eventFilter(self, watched, event):
        self.count += event.type() == QEvent.Type.Paint
        return False


def paint(patients):
    """Once, through the event loop, as the user gets it."""
    patients.viewport().installEventFilter(paints := Paints())
    patients.viewport().update()
    while not paints.count:
        application.processEvents()


def listed():
    """Until the patients, or the words that there are none, are painted."""
    while True:
        patients = window.centralWidget().patients
        if patients.shown or patients.message.text():
            paint(patients)
            return patients
        time.sleep(0.001)
        application.processEvents()


application = QApplication([])
share_the_interpreter()
window = Window()
window.show()
QTest.qWaitForWindowExposed(window)
patients = listed()
found = {"start": time.time() - float(sys.argv[1]), "slowest key": 0}
for key in "joao conc" + 9 * "\b" + "p-0042":  # at once, while every record is being looked at
    began = time.perf_counter()
    QTest.keyClick(patients.search, key)
    paint(patients)
    found["slowest key"] = max(found["slowest key"], 1000 * (time.perf_counter() - began))
assert len(patients.shown) == bool(patients.everyone)
while not window.desk.reading.is_idle:
    application.processEvents()
    time.sleep(0.01)
began = time.perf_counter()
window._fill()  # as closing a recording does
listed()
found["return"] = time.perf_counter() - began
print(json.dumps(found), flush=True)
os._exit(0)
