import re
import tomllib

import pytest
from driving import LEFT, press
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialogButtonBox, QFileDialog, QLabel, QLineEdit
from support import ROOT

from emgstudio.gui.dialogs.manual import Manual


def outline(name):
    """Of each section: its heading's level and number, its keys, links, items and table rows."""
    sections = re.split(r"^(?=#)", (ROOT / "docs" / name).read_text("utf-8"), flags=re.M)[1:]
    parts = r"^#+ \d*", r"\*\*((?:Ctrl\+)?[A-Z]\d?)\*\*", r"\]\((.+?)\)", r"^[-|]", r"\n\n"
    return [[re.findall(part, section, re.M) for part in parts] for section in sections]


def test_both_languages_have_the_same_sections():
    assert outline("walk-through.md") == outline("walk-through.pt_BR.md")
    assert len(outline("walk-through.md")) > 5


def test_the_wheel_and_the_built_app_take_it_along():
    setup = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["setuptools"]
    assert setup["package-data"]["emgstudio_docs"] == ["*.md"]
    assert '"docs" / "*.md"' in (ROOT / "packaging" / "emgstudio.spec").read_text("utf-8")


@pytest.mark.parametrize(
    ("language", "title", "link", "back"),
    [("en", "Walk-through", "why", "Back"), ("pt", "Passo a passo", "por quê", "Voltar")],
)
def test_help_shows_it_and_its_links_lead_there_and_back(app, language, title, link, back):
    app.window.prefer("language", language)
    app.settle()
    app.trigger("manual")
    app.trigger("manual")
    (manual,) = app.window.findChildren(Manual)
    text = manual.text
    assert text.toPlainText().startswith(title) and not manual.isModal()
    cursor = text.document().find(link)
    text.setTextCursor(cursor)
    QTest.mouseClick(text.viewport(), LEFT, pos=text.cursorRect().center() - QPoint(8, 0))
    assert text.cursorForPosition(QPoint(40, 8)).block().text() == "Automatic detection"
    press(manual, back)
    assert text.toPlainText().startswith(title)
    QTest.keyClick(text, Qt.Key.Key_Escape)
    app.settle()
    assert not app.window.findChildren(Manual)


def test_qts_own_dialogs_speak_portuguese(app):
    def words():
        chooser = QFileDialog(app.window)
        chooser.setOption(QFileDialog.Option.DontUseNativeDialog)
        menu = chooser.findChild(QLineEdit).createStandardContextMenu()
        buttons = chooser.findChild(QDialogButtonBox).buttons()
        found = {item.text() for item in (*chooser.findChildren(QLabel), *buttons, *menu.actions())}
        chooser.deleteLater()
        return found - {""}

    english = words()
    app.window.prefer("language", "pt")
    app.settle()
    assert len(english) > 10 and english & words() == set()
