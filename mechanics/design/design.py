"""A design: every input of an analysis, immutable, addressed by keys such as ``cam.lift_mm``."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cache, lru_cache
from operator import attrgetter
from typing import Any

from mechanics.base.arrays import is_set
from mechanics.base.errors import DesignError
from mechanics.base.lazy import KeepsItsArrays
from mechanics.base.text import Text, nearest_name
from mechanics.design.cam import Cam
from mechanics.design.crank import Crank
from mechanics.design.declaration import Parameter
from mechanics.design.deviations import Condition, SideErrors, Tolerances
from mechanics.design.die import LENGTH_KEYS, PLACEMENT_KEYS, Die
from mechanics.design.families import JOB, LIMITS, PRESS, STATE
from mechanics.design.following import following_values, idle_keys
from mechanics.design.job import Job
from mechanics.design.limits import Limits
from mechanics.design.machine import Friction, Machine, Pins
from mechanics.design.materials import LIBRARY, BushMaterial, Material
from mechanics.design.plate import PlateAndHead
from mechanics.design.shaft import Shaft
from mechanics.design.wear import Calibration, Wear

MECHANISMS: dict[str, Text] = {}  # each press's label by its name; filled as the presses are registered
_MECHANISM = Parameter(label=Text("Press"), help=Text("Press"), default="cam", key="mechanism", choices=MECHANISMS)
_getter = lru_cache(maxsize=1024)(attrgetter)
_NEW, _EXACT = Condition(), SideErrors()


def section(default: Any, title: Text, only: str = "", *, family: str = PRESS) -> Any:
    """Declares a field of a design that holds a section; ``only`` names the one press that has it."""
    return field(default=default, metadata={"title": title, "only": only, "family": family})


@dataclass(frozen=True)
class Design(KeepsItsArrays):
    """A press that needs a section of its own declares a subclass, in its own folder, with one more field."""

    name: str = ""
    mechanism: str = "cam"
    cam: Cam = section(Cam(), Text("Cam and levers"), "cam")
    crank: Crank = section(Crank(), Text("Crank and links"), "crank")
    job: Job = section(Job(), Text("Job"), family=JOB)
    die: Die = section(Die(), Text("Rule in the die"), family=JOB)
    machine: Machine = section(Machine(), Text("Machine"))
    friction: Friction = section(Friction(), Text("Friction"))
    pins: Pins = section(Pins(), Text("Pins"))
    condition: Condition = section(_NEW, Text("Age and shaft errors"), family=STATE)
    errors_left: SideErrors = section(_EXACT, Text("Errors, left side"), family=STATE)
    errors_right: SideErrors = section(_EXACT, Text("Errors, right side"), family=STATE)
    tolerances: Tolerances = section(Tolerances(), Text("Tolerances"), family=STATE)
    cam_material: Material = section(Material(), Text("Cam material"), "cam")
    roller_material: Material = section(Material(), Text("Roller material"), "cam")
    bush_material: BushMaterial = section(BushMaterial(), Text("Bush material"))
    wear: Wear = section(Wear(), Text("Wear"), "cam", family=STATE)
    calibration: Calibration = section(Calibration(), Text("Wear calibration"), family=STATE)
    limits: Limits = section(Limits(), Text("Limits"), family=LIMITS)
    drive: Shaft = section(Shaft(), Text("Twist of the shaft"))
    plate: PlateAndHead = section(PlateAndHead(), Text("Plate and its supports"))

    @property
    def shaft(self) -> Shaft:
        """The section whose keys begin with ``drive.``. Everywhere else, a drive is the mechanism that lifts the plate."""
        return self.drive

    def has_section(self, name: str) -> bool:
        """Ask this, and not which press it is, where something needs a part such as a cam."""
        return name in sections_of(self.mechanism)

    def value(self, key: str) -> Any:
        return _getter(key)(self)

    def values(self) -> dict[str, Any]:
        """Every parameter that this mechanism has."""
        return {key: self.value(key) for key in parameters(self.mechanism)}

    def uses(self, key: str) -> bool:
        """False where a choice, such as another wear model, leaves the parameter without effect."""
        when = parameters(self.mechanism)[key].when
        return (not when or self.value(when[0]) in when[1:]) and key not in idle_keys(self.die)

    def unused_keys(self) -> set[str]:
        conditional = (key for key, declared in parameters(self.mechanism).items() if declared.when)
        return {key for key in conditional if not self.uses(key)}.union(idle_keys(self.die))

    def with_values(self, changes: Mapping[str, Any]) -> "Design":
        """A copy with checked changes. A material grade brings its values unless those are changed too, and a die its job.

        With a die, a force or an offset that is given and differs from the die's is an override. It stays until
        its source, such as ``die.force_from``, is set to "die" again.
        """
        checked = {}
        for key, value in changes.items():
            declared = parameter(self.mechanism, key)
            checked[declared.key] = declared.checked(value)
        from_grades = {
            library_key: float(library_value)
            for key, grade in checked.items()
            if key.endswith(".grade")
            for name, library_value in LIBRARY[grade].items()
            if (library_key := key.removesuffix("grade") + name) in parameters(self.mechanism)
        }
        design = self.with_unchecked(from_grades | checked)
        following = following_values(self.die, design.die, checked)
        declared_by_key = parameters(self.mechanism)
        return design.with_unchecked({key: declared_by_key[key].checked(value) for key, value in following.items()})

    def with_unchecked(self, changes: Mapping[str, Any]) -> "Design":
        """A copy with values taken as they are, which may be the arrays of a batch."""
        by_section: dict[str, dict[str, Any]] = {}
        for key, value in changes.items():
            section_name, name = key.split(".")
            by_section.setdefault(section_name, {})[name] = value
        return replace(self, **{name: replace(getattr(self, name), **values) for name, values in by_section.items()})

    def with_job_of(self, other: "Design") -> "Design":
        """This press with the other design's die and job."""
        return replace(self, die=other.die, job=other.job)

    def without_die(self) -> "Design":
        """The job's force and offset stay, and so do the forces per length and the tapes."""
        declared = parameters(self.mechanism)
        keys = (*LENGTH_KEYS, *PLACEMENT_KEYS, "die.source", "die.layout", "die.balancing_rule")
        return self.with_values({key: declared[key].default for key in keys})

    def as_drawn(self) -> "Design":
        """The same press, new and free of errors."""
        return replace(self, condition=_NEW, errors_left=_EXACT, errors_right=_EXACT)

    def is_as_drawn(self) -> bool:
        sections = [
            each
            for each in (self.condition, self.errors_left, self.errors_right)
            if each is not _NEW and each is not _EXACT
        ]
        return all(isinstance(value, float) and value == 0 for each in sections for value in vars(each).values())

    def differences(self, other: "Design") -> list[str]:
        """The keys that both mechanisms have and whose values differ."""
        theirs = other.values()
        return [key for key, value in self.values().items() if key in theirs and theirs[key] != value]


SECTION_TITLES: dict[str, Text] = {}
_DESIGN_TYPES: dict[str, type[Design]] = {}


def declare_mechanism(mechanism: str, label: Text, design_type: type[Design]) -> None:
    MECHANISMS[mechanism], _DESIGN_TYPES[mechanism] = label, design_type
    SECTION_TITLES.update({entry.name: entry.metadata["title"] for entry in fields(design_type) if entry.metadata})


def declared_defaults(mechanism: str) -> Design:
    """The design that has the default of every parameter."""
    return _DESIGN_TYPES[mechanism](mechanism=mechanism)


@cache
def parameters(mechanism: str) -> Mapping[str, Parameter]:
    """The parameters of one mechanism by key, in the order in which they are shown: a subclass's own sections first."""
    defaults, found = declared_defaults(mechanism), {}
    for holder in sorted(fields(defaults), key=lambda entry: hasattr(Design, entry.name)):
        if holder.metadata and holder.metadata["only"] in ("", mechanism):
            for entry in fields(getattr(defaults, holder.name)):
                declared, key = entry.metadata["parameter"], f"{holder.name}.{entry.name}"
                if declared.only in ("", mechanism):
                    found[key] = replace(declared, key=key)
    return found


def sections_of(mechanism: str) -> Collection[str]:
    return _by_section(mechanism).keys()


def section_families(mechanism: str) -> dict[str, str]:
    """The family of each section."""
    return {entry.name: entry.metadata["family"] for entry in fields(_DESIGN_TYPES[mechanism]) if entry.metadata}


def parameter(mechanism: str, typed_key: str) -> Parameter:
    key, known = typed_key.strip().lower(), parameters(mechanism)
    if key in known:
        return known[key]
    if any(key in parameters(other) for other in MECHANISMS):
        raise DesignError(Text("{key} is not a parameter of this press: it belongs to the other one.", key=key), key)
    nearest = nearest_name(key, known)
    raise DesignError(
        Text("{key} is not a parameter. Did you mean {nearest}?", key=typed_key[:80], nearest=nearest), key
    )


def deviation_keys(design: Design) -> tuple[str, ...]:
    """The errors, and the age, that are not zero."""
    sections = ("condition.", "errors_left.", "errors_right.")
    return tuple(key for key in parameters(design.mechanism) if key.startswith(sections) and is_set(design.value(key)))


def require_cam(design: Design) -> None:
    if not design.has_section("cam"):
        other = str(MECHANISMS[design.mechanism]).lower()
        raise DesignError(Text("This is for the cam press; the design is a {press}.", press=other), "mechanism")


def full_label(mechanism: str, key: str) -> Text:
    """A parameter's label with its section, for lists that mix sections."""
    return Text("{section}: {label}", section=SECTION_TITLES[key.split(".")[0]], label=parameters(mechanism)[key].label)


def mechanism_named(typed: Any) -> str:
    return typed if isinstance(typed, str) and typed in MECHANISMS else str(_MECHANISM.checked(typed))


def validate(design: Design) -> None:
    """Refuses a design that was put together by hand with a value out of range."""
    for name, declarations in _by_section(mechanism_named(design.mechanism)).items():
        values = getattr(design, name)
        if _last_checked.get((design.mechanism, name)) is not values:
            for field_name, declared in declarations:
                value = getattr(values, field_name)
                if declared.checked(value) != value:
                    raise DesignError(Text("{key} has the wrong type; set it with with_values().", key=declared.key))
            _last_checked[design.mechanism, name] = values


# Sections are immutable, and a slider changes one at a time.
_last_checked: dict[tuple[str, str], object] = {}


@cache
def _by_section(mechanism: str) -> dict[str, list[tuple[str, Parameter]]]:
    grouped: dict[str, list[tuple[str, Parameter]]] = {}
    for key, declared in parameters(mechanism).items():
        section_name, name = key.split(".")
        grouped.setdefault(section_name, []).append((name, declared))
    return grouped
