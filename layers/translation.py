"""Makes `tr` speak the language that QGIS is set to, where i18n/ has it."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale, QTranslator

from ..model.language import CONTEXT, ENGLISH, Language, use_language

FOLDER = Path(__file__).resolve().parents[1] / "i18n"


def install_translation() -> None:
    # The first knows of `qgis --lang`, and is empty in some versions of qgis_process.
    use_language(language_of(QgsApplication.instance().translation() or QgsApplication.locale()))


def remove_translation() -> None:
    use_language(ENGLISH)


def language_of(locale: str, folder: Path = FOLDER) -> Language:
    """Qt takes the file of fr for fr_CA or fr_FR, unless they have their own."""
    # Not installed in the application: nobody else needs our texts, and every widget would be told of a change.
    translator = QTranslator()
    if not translator.load(f"{CONTEXT}_{locale.replace('-', '_')}", str(folder)):
        return ENGLISH

    def translate(text: str) -> str:
        # PyQt takes a str only if it is ASCII.
        return translator.translate(CONTEXT.encode(), text.encode()) or text

    name = translator.language() if hasattr(translator, "language") else locale  # Qt 5.15 and later
    numbers = QLocale(name)
    return Language(name.replace("_", "-"), translate, numbers.groupSeparator(), numbers.decimalPoint())
