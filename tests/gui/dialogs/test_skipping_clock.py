from driving import press
from PySide6.QtWidgets import QLabel
from support import needs_shared, real


@needs_shared
def test_the_question_about_a_skipping_clock_agrees_with_its_preview(app, qtbot, tmp_path):
    shown = []

    def accept(dialog):
        qtbot.waitUntil(lambda: "30.7 s" in dialog.lines[0].text(), timeout=30_000)
        shown.extend(label.text() for label in dialog.findChildren(QLabel))
        press(dialog, "Open")

    app.answer(accept)
    opened = app.open(real("plain-text/myo-six-gestures.txt", tmp_path)).document.opened
    assert shown and "earlier" not in " ".join(shown)
    assert opened.study.recording.duration_s == 30.659
