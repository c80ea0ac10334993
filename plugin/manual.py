"""The manual, read offline from the plugin's own folder."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QImage, QTextCursor
from qgis.PyQt.QtWidgets import QTextBrowser

from ..processing_provider.core.algorithm import MANUAL_SCHEME
from ..processing_provider.core.compat import tr

_DOCS = Path(__file__).parents[1] / "docs"
_PICTURE_PIXELS = 820


def anchor(heading: str) -> str:
    """As links in Markdown spell it."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


class Manual(QTextBrowser):
    """A window that also takes the addresses of the dialogs' Help buttons."""

    def __init__(self, parent: Any) -> None:
        super().__init__(parent, openLinks=False, windowTitle=tr("Firnline manual"))
        self.setWindowFlag(Qt.WindowType.Window)
        self.resize(_PICTURE_PIXELS + 80, 760)
        self.page = "index.md"
        self.anchorClicked.connect(self.open)
        QDesktopServices.setUrlHandler(MANUAL_SCHEME, self, "open")

    @pyqtSlot(QUrl)
    def open(self, address: QUrl) -> None:
        """A page, at the heading that ends with the address's fragment."""
        self.page = address.path() or self.page
        text = (_DOCS / self.page).read_text("utf-8")
        self.setMarkdown(f"[{tr('Contents')}](index.md)\n\n{text}")
        self.show()
        self.raise_()
        block, wanted = self.document().begin(), address.fragment()
        while wanted and block.isValid():
            if block.blockFormat().headingLevel() and anchor(block.text()).endswith(wanted):
                self.moveCursor(QTextCursor.MoveOperation.End)  # from below, it lands at the top
                self.setTextCursor(QTextCursor(block))
                break
            block = block.next()

    def loadResource(self, _kind: int, address: QUrl) -> QImage:
        picture = QImage(str(_DOCS / address.path()))
        width = min(picture.width(), _PICTURE_PIXELS)
        return picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)

    def release(self) -> None:
        QDesktopServices.unsetUrlHandler(MANUAL_SCHEME)
        self.deleteLater()
