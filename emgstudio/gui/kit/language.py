"""The language of the window and the report."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from emgstudio.core.foundation.text import phrase, set_translator
from emgstudio.gui.kit.resources import resource

LANGUAGES = {
    "system": phrase("As the system"),
    "en": phrase("English"),
    "pt": phrase("Português (Brasil)"),
}
CONTEXT = "emgstudio"
_installed: list[QTranslator] = []


def _resolved(name: str) -> str:
    if name in ("en", "pt"):
        return name
    return "pt" if QLocale.system().uiLanguages()[0].startswith("pt") else "en"


def apply_language(name: str) -> None:
    """For our own texts, and for those of Qt's dialogs."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    if _resolved(name) == "pt":
        _installed.append(qts := QTranslator())
        qts.load("qtbase_pt_BR", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
        QCoreApplication.installTranslator(qts)
    translate_our_texts(name)


def translate_our_texts(name: str) -> None:
    """This needs no application, so a worker process can call it."""
    if _resolved(name) == "en":
        set_translator(str)
        return
    ours = QTranslator()
    ours.load(str(resource("translations/pt_BR.qm")))
    set_translator(lambda text: ours.translate(CONTEXT, text) or text)
