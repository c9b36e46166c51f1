"""The shortcut sheet, a burst's history, and About."""

from collections.abc import Iterable

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QTextBrowser, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit.prompts import Dialog
from emgstudio.gui.kit.widgets import ask, escaped, having
from emgstudio.version import __version__


def _show(parent: QWidget, title: str, html: str, size: tuple[int, int]) -> None:
    dialog = Dialog(parent, title)
    text = having(QTextBrowser(), accessibleName=title, openLinks=False)
    text.setHtml(html)
    dialog.lay_out(None, text)
    dialog.resize(*size)
    dialog.run()


def show_shortcuts(parent: QWidget, actions: Iterable[tuple[QAction, str]]) -> None:
    """Each with its own title, since a button's text may be a patient's code."""
    mouse = [
        (tr("Drag an edge, or the middle"), tr("Move a marker, or the whole burst")),
        (tr("Drag on empty signal"), tr("Draw a burst")),
        (tr("Shift+drag"), tr("Select a span, and the bursts in it")),
        (tr("Ctrl+click"), tr("Select several bursts")),
        (tr("Drag a phase's end, or its middle"), tr("Move that end, or the whole phase")),
        (tr("Ctrl+drag a phase"), tr("Part it from its neighbours")),
        (tr("Drag on the empty strip of phases"), tr("Draw a phase")),
        (tr("Drag the dashed line up or down"), tr("Move the threshold")),
        (tr("Wheel"), tr("Zoom in time")),
        (tr("Shift+wheel, or right-drag"), tr("Pan")),
        (tr("Ctrl+wheel"), tr("Change a channel's scale")),
    ]
    keys = [
        (a.shortcut().toString(QKeySequence.SequenceFormat.NativeText), title.removesuffix("…"))
        for a, title in actions
        if not a.shortcut().isEmpty()
    ]
    rows = mouse + keys
    half = (len(mouse) + len(keys) + 1) // 2
    tables = (
        "<table cellpadding=2>"
        + "".join(
            f"<tr><td><b>{escaped(how)}</b></td><td>{escaped(what)}</td></tr>" for how, what in part
        )
        + "</table>"
        for part in (rows[: half - 3], rows[half - 3 :])
    )
    _show(
        parent,
        tr("Keys and mouse"),
        "<table width=100%><tr><td>{}</td><td>{}</td></tr></table>".format(*tables),
        (900, 660),
    )


def show_history(parent: QWidget, lines: list[str]) -> None:
    _show(
        parent,
        tr("History of this burst"),
        "".join(f"<p>{escaped(line)}</p>" for line in lines),
        (620, 320),
    )


def show_about(parent: QWidget) -> None:
    lines = (
        f"EMG Studio {__version__}",
        tr("EMG Studio measures; it does not diagnose. It is not a certified medical device."),
        tr("Free software under the MIT licence. It uses Qt under the LGPL."),
        tr("The Portuguese translation was made by a language model."),
    )
    ask(parent, "\n\n".join(lines), warning=False)
