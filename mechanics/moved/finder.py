"""Makes Python find a released name at its old path."""

import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from operator import attrgetter
from types import ModuleType
from typing import Any

from mechanics.moved.paths import LEFT_BEHIND, MODULES, RENAMED

_OLD_PACKAGES = {name.rpartition(".")[0] for name in MODULES}


def _renamed(module: str) -> dict[str, str]:
    return dict(entry.split("=") for entry in RENAMED.get(module, "").split())


def _names_of(home: str) -> dict[str, Any]:
    names = {name: value for name, value in vars(import_module(home)).items() if not name.startswith("__")}
    return {old: names[new] for old, new in _renamed(home).items() if new in names and "." not in old} | names


def _names_in(homes: Sequence[str]) -> dict[str, Any]:
    """Of two with one name, that of the first home counts."""
    return {name: value for home in reversed(homes) for name, value in _names_of(home).items()}


def old_attribute(module: ModuleType, name: str) -> Any:
    """What a module once had under this name: a module such as ``mechanics.laws``, or a name that it has lost."""
    path, search_path = module.__name__, vars(module).get("__path__")
    if f"{path}.{name}" in MODULES:
        return import_module(f"{path}.{name}")
    homes = (path, *LEFT_BEHIND.get(path, ())) if path in LEFT_BEHIND or path in RENAMED else ()
    if homes and name == "__all__":  # for "import *"
        return [each for each in _names_in(homes) if not each.startswith("_")]
    # Python asks a package for a module that it has yet to load, and that must not load the others.
    if not name.startswith("_") and not (search_path and PathFinder.find_spec(name, search_path)):
        for names in map(_names_of, homes):
            if name in names:
                return names[name]
    raise AttributeError(f"module {path!r} has no attribute {name!r}")


class _OldModule(ModuleType):
    def __getattr__(self, name: str) -> Any:
        return old_attribute(self, name)

    def __setattr__(self, name: str, value: Any) -> None:
        """A name that a script replaces here is replaced where Diecut reads it, too."""
        super().__setattr__(name, value)
        for home in map(import_module, () if name.startswith("__") else MODULES[self.__name__]):
            if name in vars(home):
                setattr(home, name, value)


class _OldModuleLoader(Loader):
    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return _OldModule(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        vars(module).update(_names_in(MODULES[module.__name__]))


def _restore_names(module: ModuleType) -> None:
    vars(module).setdefault("__getattr__", partial(old_attribute, module))
    for old, new in _renamed(module.__name__).items():
        if "." in old:
            class_name, member = old.split(".")
            owner = getattr(module, class_name)
            is_method = callable(getattr(owner, new, None))
            setattr(owner, member, getattr(owner, new) if is_method else property(attrgetter(new)))


def _has_old_names(module: str) -> bool:
    return module in LEFT_BEHIND or module in RENAMED or module in _OLD_PACKAGES


class _RestoringLoader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _restore_names(module)


class _OldPathFinder(MetaPathFinder):
    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if name in MODULES:
            return ModuleSpec(name, _OldModuleLoader(), is_package=name in _OLD_PACKAGES)
        spec = PathFinder.find_spec(name, path) if _has_old_names(name) else None
        # An installed program has no source, and runs no scripts.
        if spec and isinstance(spec.loader, SourceFileLoader):
            spec.loader = _RestoringLoader(name, spec.loader.path)
            return spec
        return None


def install() -> None:
    # First in line, or a stale __pycache__ in an old folder would be taken for the package.
    sys.meta_path.insert(0, _OldPathFinder())
    for name in filter(_has_old_names, list(sys.modules)):
        _restore_names(sys.modules[name])
