"""The manual: the walk-through in the window's language, and the pages that it leads to."""

import re

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QTextCursor, QTextTable
from PySide6.QtWidgets import QDialogButtonBox, QTextBrowser, QWidget

from emgstudio.core.foundation.text import tr
from emgstudio.gui.kit import preferences
from emgstudio.gui.kit.language import is_portuguese
from emgstudio.gui.kit.prompts import Dialog
from emgstudio.gui.kit.resources import manual_page
from emgstudio.gui.kit.widgets import button, having

_PICTURE = re.compile(r"^!\[.*\n", re.MULTILINE)


class Manual(Dialog):
    """It leaves the window usable, so it needs no pictures of it."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Manual"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.text = having(QTextBrowser(), accessibleName=tr("Manual"), openLinks=False)
        self.text.document().setDocumentMargin(16)
        self.text.anchorClicked.connect(self._follow)
        self._back = button(tr("Back"), self._go_back)
        self.buttons.addButton(self._back, QDialogButtonBox.ButtonRole.ResetRole)
        self.lay_out(None, self.text)
        self.resize(660, 620)
        self._trail: list[tuple[str, int]] = []
        """The pages to go back to, and how far each was scrolled."""
        portuguese = is_portuguese(preferences.get("language", "system"))
        self._show("walk-through.pt_BR.md" if portuguese else "walk-through.md")

    def _show(self, page: str) -> None:
        self.page = page
        self._back.setEnabled(bool(self._trail))
        self.text.setMarkdown(_PICTURE.sub("", manual_page(page).read_text(encoding="utf-8")))
        document = self.text.document()
        for table in document.rootFrame().childFrames():
            if isinstance(table, QTextTable):
                look = table.format()
                look.setBorderBrush(Qt.GlobalColor.gray)
                look.setCellPadding(4)
                table.setFormat(look)
        for number in range(1, document.blockCount()):
            block = document.findBlockByNumber(number)
            if (spacing := block.blockFormat()).headingLevel():
                spacing.setTopMargin(18)
                spacing.setBottomMargin(6)
                QTextCursor(block).setBlockFormat(spacing)

    def _follow(self, link: QUrl) -> None:
        page = link.fileName() or self.page
        if not (link.isRelative() and page.endswith(".md") and manual_page(page).is_file()):
            return
        self._trail.append((self.page, self.text.verticalScrollBar().value()))
        self._show(page)
        document = self.text.document()
        for block in map(document.findBlockByNumber, range(document.blockCount())):
            anchor = re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")
            if block.blockFormat().headingLevel() and anchor == link.fragment():
                self._scroll_to(round(document.documentLayout().blockBoundingRect(block).top()))

    def _go_back(self) -> None:
        page, place = self._trail.pop()
        self._show(page)
        self._scroll_to(place)

    def _scroll_to(self, place: int) -> None:
        self.text.document().size()  # a long page is otherwise laid out bit by bit, later
        self.text.verticalScrollBar().setValue(place)


def show_manual(parent: QWidget) -> None:
    for earlier in parent.findChildren(Manual):  # it may be in another language
        earlier.close()
    Manual(parent).show()
