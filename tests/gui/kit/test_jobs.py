import threading

import pytest
from driving import wait_until
from PySide6.QtCore import QObject

from emgstudio.gui.kit import jobs


@pytest.mark.parametrize(("spared_s", "order"), [(60, "a b c"), (0, "b c a"), (0.05, "b c a")])
def test_while_a_core_is_spared_jobs_take_turns_in_their_order(qapp, monkeypatch, spared_s, order):
    monkeypatch.setattr(jobs.os, "cpu_count", lambda: 2)
    monkeypatch.setattr(jobs, "SPARED_S", spared_s)
    owner, overtaken, done = QObject(), threading.Event(), []
    pool = jobs.Jobs(owner, 2)
    pool.spare_a_core()
    pool.start(
        "a", lambda _: overtaken.wait(0.3 if spared_s > 1 else 60), lambda _: done.append("a")
    )
    wait_until(lambda: pool._turns._jobs)
    pool.start("b", lambda _: None, lambda _: done.append("b"))
    pool.start("c", lambda _: None, lambda _: (done.append("c"), overtaken.set()))
    wait_until(lambda: pool.is_idle)
    pool.close()
    assert done == order.split()
