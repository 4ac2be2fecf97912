"""Small pieces that several forms use."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QIcon, QWheelEvent
from qgis.PyQt.QtWidgets import QAction, QComboBox, QDialog, QDialogButtonBox, QLabel, QSizePolicy, QToolButton, QWidget

_NARROWEST_BUTTON = 26


class RowChooser(QComboBox):
    """For the rows of a form, where scrolling past must not change a choice."""

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


def plain_label(text: str = "") -> QLabel:
    """It wraps, never widens its window, and never takes its text for HTML."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
    return label


def tint(widget: QWidget, color: str, is_bold: bool = False) -> None:
    """A wash of color that leaves the theme's own text legible, in light and in dark."""
    red, green, blue, _ = QColor(color).getRgb()
    wash = f"background: rgba({red}, {green}, {blue}, 45); border-left: 4px solid {color}; padding: 5px"
    widget.setStyleSheet(f"QLabel {{ {wash}; font-weight: {'bold' if is_bold else 'normal'} }}")


def action(parent: QWidget, text: str, slot: Callable[[], object], icon: QIcon | None = None) -> QAction:
    made = QAction(icon or QIcon(), text, parent)
    made.triggered.connect(lambda: slot())  # noqa: PLW0108 - Qt would pass `checked`
    return made


def shrinkable(button: QToolButton) -> QToolButton:
    """In a narrow dock, or a long-winded language, its text gives way."""
    button.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
    button.setMinimumWidth(_NARROWEST_BUTTON)
    return button


def tool_button(default: QAction, has_text: bool = True) -> QToolButton:
    button = shrinkable(QToolButton())
    button.setDefaultAction(default)
    styles = Qt.ToolButtonStyle
    button.setToolButtonStyle(styles.ToolButtonTextBesideIcon if has_text else styles.ToolButtonIconOnly)
    return button


def ask(dialog: QDialog, on_accepted: Callable[[], object]) -> None:
    """Returns at once. The dialog is deleted when it closes."""
    dialog.accepted.connect(on_accepted)
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()


def ok_and_cancel(dialog: QDialog, ok_text: str = "") -> QDialogButtonBox:
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel, dialog)
    if ok_text:
        buttons.button(QDialogButtonBox.StandardButton.Ok).setText(ok_text)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons
