"""The language of the window and the report."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from emgstudio.core.text import phrase, set_translator
from emgstudio.gui.resources import resource

LANGUAGES = {
    "system": phrase("As the system"),
    "en": phrase("English"),
    "pt": phrase("Português (Brasil)"),
}
CONTEXT = "emgstudio"
_installed: list[QTranslator] = []


def apply_language(name: str) -> None:
    if name not in ("en", "pt"):
        name = "pt" if QLocale.system().uiLanguages()[0].startswith("pt") else "en"
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    if name == "en":
        set_translator(str)
        return
    ours, qts = QTranslator(), QTranslator()
    ours.load(str(resource("translations/pt_BR.qm")))
    qts.load("qtbase_pt_BR", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
    for translator in (ours, qts):
        QCoreApplication.installTranslator(translator)
        _installed.append(translator)
    set_translator(lambda text: QCoreApplication.translate(CONTEXT, text))
