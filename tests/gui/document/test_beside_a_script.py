"""The window, while a script saves the same review."""

from support import write_csv

import emgstudio


def test_neither_side_loses_its_work(app, tmp_path):
    app.open(path := write_csv(tmp_path / "arm.csv"))
    script = emgstudio.open_review(path)
    script.reject("Biceps", 3)
    script.save()
    app.click(1.3)
    app.keys("A")
    app.settle()
    assert "both sets" in " ".join(app.window.session.notices)
    assert [burst.status for burst in app.open(path).bursts()] == [
        "accepted",
        "detected",
        "rejected",
    ]
