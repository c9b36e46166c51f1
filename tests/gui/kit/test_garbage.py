from types import SimpleNamespace

from emgstudio.gui.kit import garbage
from emgstudio.gui.kit.jobs import right_of_way


def test_a_full_collection_waits_for_a_still_window_but_not_for_ever(monkeypatch):
    def fulls_in(turns):
        asked.clear()
        for _ in range(turns):
            collector.collect()
        return asked.count(2)

    asked, collector = [], garbage.Collector()
    fake = SimpleNamespace(get_count=lambda: (3000, 0, 0), collect=lambda age=2: asked.append(age))
    monkeypatch.setattr(garbage, "gc", fake)
    monkeypatch.setattr(garbage, "STILL_S", 1e3)
    with right_of_way():
        pass
    assert (fulls_in(4999), fulls_in(1), fulls_in(600)) == (0, 1, 0)
    monkeypatch.setattr(garbage, "STILL_S", -1)
    assert (fulls_in(1), fulls_in(499)) == (1, 0)
