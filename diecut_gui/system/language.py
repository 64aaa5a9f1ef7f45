"""The language and the units in which everything is shown."""

from functools import cache, partial

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from mechanics.base import conventions, text, units
from mechanics.base.resources import resource_path

CONTEXT = "Diecut"
LANGUAGES = {"en": "English", "uk": "Українська"}
_installed: list[QTranslator] = []


def system_language() -> str:
    spoken = (name.replace("_", "-").split("-")[0] for name in QLocale.system().uiLanguages())
    return next((name for name in spoken if name in LANGUAGES), "en")


def apply(language: str, unit_system: str) -> None:
    """``language`` is a key of LANGUAGES, or anything else for the system's."""
    language = language if language in LANGUAGES else system_language()
    units.show_inches(unit_system == "inch")
    conventions.write_for_shop(True, QLocale(language).decimalPoint())
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    text.set_translator(str)
    if language != "en":
        own, qts = QTranslator(), QTranslator()
        catalogue = resource_path("translations", f"diecut_{language}.qm")
        if not own.load(str(catalogue)):
            raise FileNotFoundError(catalogue)
        qts.load(f"qtbase_{language}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
        for translator in (qts, own):
            QCoreApplication.installTranslator(translator)
            _installed.append(translator)
        text.set_translator(cache(partial(QCoreApplication.translate, CONTEXT)))
