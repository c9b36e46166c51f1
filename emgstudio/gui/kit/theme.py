"""Colours, light and dark. Most hues are from Okabe and Ito's colour-blind-safe set."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from emgstudio.core.foundation.text import phrase

THEMES = {"system": phrase("As the system"), "light": phrase("Light"), "dark": phrase("Dark")}


@dataclass(frozen=True)
class Colours:
    window: str
    base: str
    stripe: str
    text: str
    faint: str
    line: str
    signal: str
    accent: str
    envelope: str
    warning: str
    notice: str
    alarm: str
    selection: str
    statuses: dict[str, str]
    series: tuple[str, ...]
    """None is grey, which in a chart means unclear."""


LIGHT = Colours(
    window="#f3f4f6",
    base="#ffffff",
    stripe="#f7f8fa",
    text="#1c2026",
    faint="#5f6773",
    line="#d6dae0",
    signal="#3a4350",
    accent="#0072b2",
    envelope="#d55e00",
    warning="#a86400",
    notice="#e6f1f9",
    alarm="#fde7dc",
    selection="#cde4f5",
    statuses={
        "detected": "#2f8fd0",
        "doubtful": "#dc9200",
        "accepted": "#009e73",
        "edited": "#b85c96",
        "added": "#b85c96",
        "rejected": "#8a919c",
        "suggested": "#7a828e",
        "excluded": "#8a919c",
    },
    series=("#0072b2", "#d55e00", "#009e73", "#b85c96", "#c98a00", "#3d9fd6", "#7a1f00", "#7d6bc4"),
)
DARK = Colours(
    window="#24282e",
    base="#191c21",
    stripe="#1e2228",
    text="#e7eaee",
    faint="#a0a8b4",
    line="#3b424c",
    signal="#b8c2d0",
    accent="#3d9fd6",
    envelope="#ff8f45",
    warning="#f0b030",
    notice="#20394b",
    alarm="#57301c",
    selection="#27506d",
    statuses={
        "detected": "#56b4e9",
        "doubtful": "#f0b030",
        "accepted": "#2cc59b",
        "edited": "#e090bf",
        "added": "#e090bf",
        "rejected": "#8a919c",
        "suggested": "#a0a8b4",
        "excluded": "#8a919c",
    },
    series=("#56b4e9", "#ff8f45", "#2cc59b", "#e090bf", "#f0e442", "#8fd0f5", "#e8384f", "#a99aee"),
)
_current = LIGHT


def colours() -> Colours:
    return _current


def tint(colour: str, opacity: float) -> QColor:
    tinted = QColor(colour)
    tinted.setAlphaF(opacity)
    return tinted


@cache
def _icon_font() -> Any:
    """One of qtawesome's twelve fonts. Its own `icon` would read and check them all."""
    import qtawesome

    folder = Path(qtawesome.__file__).with_name("fonts")
    files = (next(folder.glob(f"materialdesignicons6-*.{kind}")).name for kind in ("ttf", "json"))
    return qtawesome.IconicFont(("mdi6", *files))


def icon(name: str, colour: str | None = None) -> QIcon:
    return _icon_font().icon(
        f"mdi6.{name}", color=colour or _current.text, color_disabled=tint(_current.faint, 0.45)
    )


def apply_theme(name: str) -> None:
    global _current
    system_is_dark = QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    c = _current = DARK if name == "dark" or (name != "light" and system_is_dark) else LIGHT
    if QApplication.style().name() not in ("fusion", ""):  # under a style sheet it has no name
        QApplication.setStyle("Fusion")
    role = QPalette.ColorRole
    palette = QPalette(QColor(c.window), QColor(c.window))
    for colour, roles in (
        (c.base, (role.Base, role.ToolTipBase)),
        (c.stripe, (role.AlternateBase,)),
        (c.text, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)),
        (c.faint, (role.PlaceholderText,)),
        (c.accent, (role.Link, role.Accent)),
        (LIGHT.accent, (role.Highlight,)),
        ("#ffffff", (role.HighlightedText,)),
    ):
        for one in roles:
            palette.setColor(one, QColor(colour))
    for one in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, one, tint(c.faint, 0.65))
    QApplication.setPalette(palette)
    # Fusion outlines a box in a darker shade of the window, which on a dark one cannot be seen.
    boxes = "QCheckBox::indicator:unchecked, QListView::indicator:unchecked"
    outline = f"border: 1px solid {c.faint}; width: 12px; height: 12px;"
    sheet = (
        f"{boxes} {{ {outline} }} "
        f"QRadioButton::indicator:unchecked {{ {outline} border-radius: 7px; }}"
    )
    if isinstance(application := QApplication.instance(), QApplication):
        application.setStyleSheet(sheet if c is DARK else "")
