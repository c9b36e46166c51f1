"""mne-qt-browser on the same recording, with as many annotations as it has bursts. Prints JSON."""

import json
import os
import sys
import time

import mne
import numpy as np
from PySide6.QtWidgets import QApplication

application = QApplication([])
mne.set_log_level("error")
mne.viz.set_browser_backend("qt")
count, results = int(sys.argv[2]), {}
for duration_s in (10, 600):
    began = time.perf_counter()
    raw = mne.io.read_raw_edf(sys.argv[1], preload=False)
    raw.set_annotations(mne.Annotations(np.arange(count) * 3600 / count, 1.0, "burst"))
    browser = raw.plot(
        duration=duration_s, precompute=False, show=True, block=False, use_opengl=False
    )
    browser.resize(1600, 900)
    application.processEvents()
    browser.repaint()
    results.setdefault("open", time.perf_counter() - began)
    times = []
    for _ in range(20 if duration_s == 10 else 4):
        began = time.perf_counter()
        browser.hscroll("+full")
        application.processEvents()
        times.append(time.perf_counter() - began)
    results[duration_s] = 1000 * float(np.median(times))
    browser.hide()
print(json.dumps(results), flush=True)
os._exit(0)
