"""A cure in words."""

from dataclasses import dataclass

from mechanics.base.text import Text, joined, sentences
from mechanics.checks.cures_to_try import AGE, Changes
from mechanics.design import Design, full_label, parameters
from mechanics.design.declaration import Parameter
from mechanics.design.plate import CORNER_KEYS
from mechanics.stages.shims import DIE_SETTING, SHIM_KEYS, shim_steps

_PHRASES = {
    "cam.spring_preload_n": lambda value: Text("Use a spring preload of {value}.", value=value),
    "cam.base_radius_mm": lambda value: Text("Use a base radius of {value}.", value=value),
    "cam.width_mm": lambda value: Text("Widen the contact to {value}.", value=value),
    "crank.coupler_mm": lambda value: Text("Use a coupler of {value}.", value=value),
    "machine.post_height_mm": lambda value: Text("Make the posts at least {value} tall.", value=value),
    "pins.length_mm": lambda value: Text("Make the pins {value} long.", value=value),
    "pins.diameter_mm": lambda value: Text("Make the pins {value} thick.", value=value),
    "drive.stiffness_knm_per_rad": lambda value: Text("Stiffen the drive to {value}.", value=value),
}
_DERIVED = {
    "drive.stiffness_knm_per_rad": Text("Let the drive's stiffness be derived from its shaft."),
    "drive.inertia_kg_m2": Text("Let the drive's inertia be derived from its parts."),
}
_ERROR_SECTIONS = ("errors_left.", "errors_right.", "condition.")


@dataclass(frozen=True)
class _Exact:
    """A value with all its digits, worded only when it is shown, so that it follows a change of units or language."""

    declared: Parameter
    value: float | str

    def __str__(self) -> str:
        return str(self.declared.exact_text(self.value))


def cure_text(design: Design, changes: Changes) -> Text:
    declared = parameters(design.mechanism)
    shims = {key: float(value) for key, value in changes.items() if key in (*SHIM_KEYS, DIE_SETTING)}
    corners = {key: float(value) for key, value in changes.items() if key in CORNER_KEYS}
    if all(value > design.value(key) for key, value in corners.items()):  # no shim lowers a support
        shims |= corners
    steps: list[Text | None] = [Text("Renew the worn parts.") if AGE in changes else None]
    errors, others = [], []
    for key, value in changes.items():
        section, name = key.split(".")
        shown = _Exact(declared[key], value)
        if key in shims or key == AGE or (name != "grade" and f"{section}.grade" in changes):
            continue  # said elsewhere, or brought by the grade
        if key.startswith(_ERROR_SECTIONS) or (key in corners and not value):
            errors.append(full_label(design.mechanism, key))
        elif key in _DERIVED and not value:
            steps.append(_DERIVED[key])
        elif key in _PHRASES:
            steps.append(_PHRASES[key](shown))
        else:
            label = full_label(design.mechanism, key) if name == "grade" else declared[key].label
            others.append(Text("{label} {value}", label=label, value=shown))
    return sentences(
        *steps,
        Text("Correct these errors: {errors}.", errors=joined("; ", *errors)) if errors else None,
        Text("Change to: {values}.", values=joined("; ", *others)) if others else None,
        shim_steps(design, shims) if shims else None,
    )
