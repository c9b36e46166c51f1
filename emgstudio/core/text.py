"""The one door that text for people goes through, so that the window can translate it."""

from collections.abc import Callable

_translator: Callable[[str], str] = str


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its `{name}` fields. Users' words go in `values` only."""
    translated = _translator(text)
    return translated.format(**values) if values else translated


def phrase(text: str) -> str:
    """Mark text that is declared now and passed to `tr` when it is shown."""
    return text


def set_translator(translator: Callable[[str], str]) -> None:
    global _translator
    _translator = translator
