"""Which fold each parameter lies in, which ones a search finds, and which differ from the design as it was opened."""

from dataclasses import dataclass, field

from mechanics import Design
from mechanics.base.text import Text
from mechanics.design import SECTION_TITLES, parameters
from mechanics.design.declaration import Parameter
from mechanics.design.design import section_families
from mechanics.design.families import FAMILIES

MAIN_GROUP = "main"
_ONE_APOSTROPHE = str.maketrans("’ʼ", "''")


@dataclass
class Fold:
    title: Text
    within: str = ""
    own: list[Parameter] = field(default_factory=list)  # its rows
    keys: list[str] = field(default_factory=list)  # of its rows, and of those of the folds in it


def outline(mechanism: str) -> dict[str, Fold]:
    """The folds by name, each family before its sections. A section named as its family needs no fold of its own."""
    folds = {MAIN_GROUP: Fold(Text("Main parameters"))} | {name: Fold(title) for name, title in FAMILIES.items()}
    families = section_families(mechanism)
    for key, declared in parameters(mechanism).items():
        if declared.limits or declared.choices:
            name = MAIN_GROUP if declared.common else key.split(".")[0]
            if name not in folds:
                folds[name] = Fold(SECTION_TITLES[name], families[name])
            folds[name].own.append(declared)
            for holder in filter(None, (name, folds[name].within)):
                folds[holder].keys.append(key)
    return folds


def _plain(text: str) -> str:
    return text.casefold().translate(_ONE_APOSTROPHE)


def matches(declared: Parameter, search: str) -> bool:
    """Every word is in the label, the help, the key or the section's title, in the language shown."""
    if not search:
        return True
    title = SECTION_TITLES.get(declared.key.split(".")[0], "")
    known = _plain(f"{declared.label} {declared.help} {declared.key} {title}")
    return all(word in known for word in _plain(search).split())


def differing_keys(design: Design, reference: Design, keys: list[str]) -> set[str]:
    touched = tuple(f"{name}." for name, values in vars(design).items() if values is not getattr(reference, name, None))
    return {key for key in keys if key.startswith(touched) and design.value(key) != reference.value(key)}
