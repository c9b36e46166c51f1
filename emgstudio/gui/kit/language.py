"""The language of the window and the report."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, Qt, QTranslator

from emgstudio.core.foundation.text import phrase, set_translator, translated_by
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.resources import resource

LANGUAGES = {
    "system": phrase("As the system"),
    "en": phrase("English"),
    "pt": phrase("Português (Brasil)"),
}
CONTEXT = "emgstudio"
_installed: list[QTranslator] = []


def is_portuguese(name: str) -> bool:
    if name in ("en", "pt"):
        return name == "pt"
    return QLocale.system().uiLanguages()[0].startswith("pt")


def apply_language(name: str) -> None:
    """For our own texts, and for those of Qt's dialogs."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    if is_portuguese(name):
        qts = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
        # Qt's catalogue lacks some of its own texts.
        for path in (qts / "qtbase_pt_BR.qm", resource("qt/pt_BR.qm")):
            _installed.append(translator := QTranslator())
            translator.load(str(path))
            QCoreApplication.installTranslator(translator)
    # The system's file chooser speaks the system's language, whatever ours is.
    QCoreApplication.setAttribute(
        Qt.ApplicationAttribute.AA_DontUseNativeDialogs,
        is_portuguese(name) and not is_portuguese("system"),
    )
    translate_our_texts(name)


def translate_our_texts(name: str) -> None:
    """This needs no application, so a worker process can call it."""
    set_translator(_translator(name))


def window_language() -> str:
    return "pt" if is_portuguese(preferences.get("language", "system")) else "en"


def speaking(name: str) -> AbstractContextManager[None]:
    """For a report in another language than the window's, which goes on in its own meanwhile."""
    return translated_by(_translator(name))


def _translator(name: str) -> Callable[[str], str]:
    if not is_portuguese(name):
        return str
    ours = QTranslator()
    ours.load(str(resource("translations/pt_BR.qm")))
    return lambda text: ours.translate(CONTEXT, text) or text
