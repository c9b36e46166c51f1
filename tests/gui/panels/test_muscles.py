from driving import press, type_into
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from support import emg, write_csv

from emgstudio.core.review.muscle_setups import assignments


def inputs(path, names=("CH1", "CH2", "CH3", "CH4"), seed=0):
    return write_csv(path, **{name: emg(seed=seed + n) for n, name in enumerate(names)})


def named(app):
    return [(key, one.muscle, one.side) for key, one in assignments(app.document.state).items()]


def use_sheet(app, handler, button=None):
    app.answer(handler)
    (button or app.work.channels.sheet).click()
    app.settle()


def name_both_legs(sheet):
    for key, text in (("CH1", "r ta"), ("CH2", "r bic")):
        assert sheet.focusWidget() is sheet.rows[key].box
        type_into(sheet.rows[key].box, text)
    sheet.mirror.click()
    press(sheet, "OK")


BOTH_LEGS = [
    ("CH1", "Tibialis anterior", "right"),
    ("CH3", "Tibialis anterior", "left"),
    ("CH2", "Biceps femoris", "right"),
    ("CH4", "Biceps femoris", "left"),
]


def test_muscles_are_named_on_one_sheet_and_offered_for_the_same_equipment(app, tmp_path):
    app.open(inputs(tmp_path / "a.csv"))
    use_sheet(app, name_both_legs)
    assert named(app) == BOTH_LEGS
    app.open(inputs(tmp_path / "b.csv", seed=9))
    banner = app.work.notices
    assert "last had" in banner.words.text() and banner.buttons[1].isVisible()
    use_sheet(app, lambda sheet: sheet.reject(), banner.buttons[1])
    assert not any(muscle for _, muscle, _ in named(app))
    use_sheet(app, lambda sheet: press(sheet, "OK"), banner.buttons[1])
    assert named(app) == BOTH_LEGS and not banner.isVisible()


def test_naming_that_is_undone_is_not_offered(app, tmp_path):
    app.open(inputs(tmp_path / "a.csv"))
    use_sheet(app, name_both_legs)
    app.trigger("undo")
    assert not any(muscle for _, muscle, _ in named(app))
    assert not app.open(inputs(tmp_path / "b.csv", seed=9)).work.notices.isVisible()


def test_a_doubtful_label_is_a_choice_and_no_question(app, tmp_path):
    app.open(inputs(tmp_path / "a.csv", ("R_GM", "R_TA", "R_RF")))
    words = app.work.notices.words
    assert "R_TA = Tibialis anterior" in words.text() and "in doubt: R_GM" in words.text()
    app.work.side.setCurrentWidget(panel := app.work.channels)
    QTest.keyClick(panel.muscle, Qt.Key.Key_Down)
    listed = panel.muscle.popup.model()
    assert [listed.index(row, 0).data() for row in range(3)] == [
        "R Gastrocnemius medialis",
        "R Gluteus maximus",
        "R Gluteus medius",
    ]
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Down, Qt.Key.Key_Return):
        QTest.keyClick(panel.muscle.popup, key)
    assert named(app)[0] == ("R_GM", "Gluteus maximus", "right")
    assert "in doubt" not in words.text()


def test_a_name_of_the_users_own_is_kept_and_typing_is_one_step(arm):
    arm.work.side.setCurrentWidget(panel := arm.work.channels)
    for typed, stored in (("Popliteus", "Popliteus"), ("vasto medial", "Vastus medialis")):
        type_into(panel.muscle, typed)
        assert arm.document.track.setup.muscle == panel.muscle.text() == stored
    arm.trigger("undo")
    assert panel.muscle.text() == "Biceps brachii"
