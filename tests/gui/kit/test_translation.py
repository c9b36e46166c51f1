import re
import runpy
import string
from functools import partial

import pytest
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel, QTabBar, QWidget
from support import ROOT, emg, regular, write_csv

import emgstudio
from emgstudio.core.detection.base import CONDITIONERS, METHODS
from emgstudio.core.foundation import text
from emgstudio.gui.kit.language import apply_language, translate_our_texts
from emgstudio.gui.panes.pane import PANES
from emgstudio.io.batch.plan import Batch
from emgstudio.io.batch.running import run_batch

TOOL = runpy.run_path(str(ROOT / "packaging" / "translations.py"))
PORTUGUESE = TOOL["translations"](TOOL["FOLDER"] / "pt_BR.ts")
# Names that are the same in every language, and what Qt translates by itself.
NAMES = r"EMG Studio|Biceps|Triceps|arm|csv|review|json"
NAMES += "|" + "|".join([*CONDITIONERS.names(), *METHODS.names()])
NAMES += r"|a\.u\.|[nµm]?V|m?s|Hz|[A-Z]+\d?|\w|Close Tab"


def fields(template):
    return sorted(
        (n, spec) for _, n, spec, _ in string.Formatter().parse(template) if n is not None
    )


def test_every_marked_text_is_translated_with_the_same_fields_and_compiled(qtbot):
    assert [source for source in TOOL["source_texts"]() if not PORTUGUESE.get(source)] == []
    assert set(PORTUGUESE) == set(TOOL["source_texts"]())
    assert [s for s, target in PORTUGUESE.items() if fields(s) != fields(target)] == []
    apply_language("pt")
    try:
        assert {source: text.tr(source) for source in PORTUGUESE} == PORTUGUESE
    finally:
        apply_language("en")


def texts_in(window):
    for widget in window.findChildren(QWidget):
        if not widget.objectName().startswith(("qt_", "Scroll")) and widget.isVisible():
            yield from (widget.toolTip(), widget.accessibleName())
            if isinstance(widget, QLabel | QAbstractButton):
                yield widget.text()
            elif isinstance(widget, QComboBox):
                yield from map(widget.itemText, range(widget.count()))
            elif isinstance(widget, QTabBar):
                yield from map(widget.tabText, range(widget.count()))


@pytest.mark.parametrize("name", ["export", "report", "events_channel", "pair", "simulate"])
def test_no_text_in_a_dialog_bypasses_translation(marked, name):
    app, unmarked = marked
    found = []
    app.answer(lambda dialog: (found.extend(texts_in(dialog)), dialog.reject()))
    app.trigger(name)
    assert len(found) > 5 and unmarked(found) == set()


def test_no_text_in_the_window_bypasses_translation(marked):
    app, unmarked = marked
    app.keys("N", "S", "H")
    app.messages.clear()
    found = [action.text() for action in app.window.menus.findChildren(QAction)]
    for number, pane in enumerate(PANES):
        result = app.pane(pane.name).result
        app.work.side.setCurrentIndex(number % 3)
        found += texts_in(app.window)
        for chart in result.charts if result else ():
            found += [chart.title, chart.x_label, chart.y_label]
    assert len(found) > 500 and unmarked(found) == set()


@pytest.fixture
def marked(app, tmp_path, monkeypatch):
    """A window in which translated text is in ⟦⟧, and a function that finds the words outside."""
    asked = set()

    def mark(source):
        asked.add(source)
        return f"⟦{source}⟧" if source and source != "0.5" else source

    def unmarked(texts):
        words = "\n".join(texts).replace(str(tmp_path), "")
        words = re.sub(r"<[^>]*>|&\w+;|Ctrl|Shift|Alt|Del\b", " ", words)
        while "⟧" in words:
            words, count = re.subn("⟦[^⟦⟧]*⟧", " ", words)
            assert count
        return set(re.findall(r"[^\W\d_]+", re.sub(rf"(?<!\w)({NAMES})(?!\w)", "", words)))

    monkeypatch.setattr(
        "emgstudio.gui.shell.window.apply_language", lambda _: text.set_translator(mark)
    )
    app.window.prefer("language", "pt")
    signals = {"Biceps": emg(*regular(12)), "Triceps": emg(*regular(12), seed=1)}
    yield app.open(write_csv(tmp_path / "arm.csv", **signals)), unmarked
    assert {source for source in asked if re.search(r"\w\w", source)} <= set(PORTUGUESE)


def test_a_batchs_workers_speak_the_language_and_pass_over_our_exports(tmp_path):
    (tmp_path / "empty.csv").touch()
    (table := tmp_path / "arm-bursts.csv").write_text("channel,onset_s,offset_s\n" + "a,1,2\n" * 9)
    batch = Batch(tmp_path, tmp_path / "out", prepare=partial(translate_our_texts, "pt"))
    (failure,) = run_batch(batch, lambda share: None).failures
    assert "O arquivo está vazio" in failure["error"]
    with pytest.raises(emgstudio.EmgStudioError, match="table of bursts"):
        emgstudio.read(table, 1000)
