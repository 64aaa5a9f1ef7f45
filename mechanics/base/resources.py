"""Where the presets, materials, icons and translations are."""

from pathlib import Path

_ROOT = Path(__file__).resolve().parents[2]
# A wheel renames the folder, because "resources" is too common a name for site-packages.
_INSTALLED = _ROOT / "diecut_resources"


def resource_path(*parts: str) -> Path:
    return (_INSTALLED if _INSTALLED.is_dir() else _ROOT / "resources").joinpath(*parts)
