"""A report in another language than the window's, which goes on in its own meanwhile."""

import contextlib
from collections.abc import Iterator
from contextvars import ContextVar
from functools import cache

from PySide6.QtCore import QTranslator

from emgstudio.core.foundation.text import set_translator
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.language import CONTEXT, is_portuguese
from emgstudio.gui.kit.resources import resource

_spoken: ContextVar[str] = ContextVar("language")


def window_language() -> str:
    return "pt" if is_portuguese(preferences.get("language", "system")) else "en"


@cache
def _portuguese() -> QTranslator:
    translator = QTranslator()
    translator.load(str(resource("translations/pt_BR.qm")))
    return translator


@contextlib.contextmanager
def speaking(language: str) -> Iterator[None]:
    """On this thread alone."""
    usual = window_language()

    def translate(text: str) -> str:
        is_wanted = _spoken.get(usual) == "pt"
        return (_portuguese().translate(CONTEXT, text) or text) if is_wanted else text

    if language != usual:
        set_translator(translate)
    token = _spoken.set(language)
    try:
        yield
    finally:
        _spoken.reset(token)
