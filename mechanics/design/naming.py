"""A design's name, which must not claim what is no longer true."""

from dataclasses import replace

from mechanics.design.design import Design
from mechanics.design.file import PRESETS, load_design

_CLAIM = ", as published"


def true_name(design: Design) -> str:
    """A published preset that has been changed says so. A name that the user gave stays as it is."""
    if design.name.endswith(_CLAIM):
        for preset in map(load_design, PRESETS):
            if preset.name == design.name and preset != design:
                return design.name.removesuffix(_CLAIM) + ", changed"
    return design.name


def truly_named(design: Design) -> Design:
    return replace(design, name=true_name(design))
