"""The figures and channels of the cam press."""

import numpy as np

from mechanics.base.arrays import Number, peak, trough
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.formulas import contact
from mechanics.presses.cam.drive import CamDrive, CamPress
from mechanics.presses.cam.loads import CamLoads
from mechanics.stages import outputs
from mechanics.stages.drive import Loads
from mechanics.stages.outputs import Axis, Channel, Figure


def _stress_limit(design: Design) -> float:
    return min(design.cam_material.contact_limit_mpa, design.roller_material.contact_limit_mpa)


def _pressure_angle_limit(design: Design) -> float:
    return min(design.limits.pressure_angle_warn_deg, design.limits.pressure_angle_fail_deg)


def _shear_depth_at_peak(press: CamPress) -> Number:
    surfaces = press.surfaces
    return peak(np.where(surfaces.pressure_mpa == surfaces.max_pressure_mpa, surfaces.shear_depth_mm, 0.0))


def _least_contact_n(loads: Loads) -> Number:
    assert isinstance(loads, CamLoads)
    return trough(loads.contact_force_n)


_FORCE = Axis(Text("Rollers"), "n")
_STRESS = Axis(Text("Stress"), "mpa", _stress_limit)
_SIZE = Axis(Text("Contact size"), "um")
_WEAR = Axis(Text("Cam, roller"), "um", lambda design: 1000 * design.limits.wear_mm)

# fmt: off
_FIGURES: tuple[Figure[CamPress], ...] = (
    Figure("max_pressure_angle_deg", Text("Largest pressure angle"), "deg", lambda p: p.drive.max_pressure_angle_deg, needs_loads=False),
    Figure("max_contact_force_n", Text("Peak contact force"), "n", lambda p: peak(p.loads.contact_force_n), is_peak_load=True),
    Figure("elastic_least_contact_n", Text("Least contact force, elastic shaft"), "n",
        lambda p: p.twist.or_nan(_least_contact_n(p.twist.loads)), is_peak_load=True, is_elastic=True, of_loads=_least_contact_n),
    Figure("max_contact_stress_mpa", Text("Peak contact stress"), "mpa", lambda p: p.surfaces.max_pressure_mpa,
        is_peak_load=True),
    Figure("max_shear_stress_mpa", Text("Peak subsurface shear"), "mpa",
        lambda p: p.surfaces.max_pressure_mpa * contact.SHEAR_PER_PRESSURE, is_peak_load=True),
    Figure("shear_depth_mm", Text("Depth of that shear"), "mm", _shear_depth_at_peak, is_peak_load=True),
    Figure("max_approach_um", Text("Peak elastic approach"), "um", lambda p: 1000 * peak(p.surfaces.approach_mm),
        is_peak_load=True),
    Figure("least_preload_n", Text("Least spring preload"), "n", lambda p: p.least_preload_n(), is_peak_load=True),
    Figure("guide_rating_needed_kn", Text("Rolling guide rating needed"), "part_kn", lambda p: p.guide_rating_needed_n / 1000,
        is_peak_load=True),
    Figure("max_pin_pressure_mpa", Text("Peak pin pressure"), "mpa", lambda p: p.pins.peak_pressure_mpa, is_peak_load=True),
    outputs.worn_depth("cam", Text("Cam wear at the required life")),
    outputs.worn_depth("roller", Text("Roller wear at the required life")),
)
_CHANNELS: tuple[Channel[CamPress], ...] = (
    Channel("roller_lift_mm", Text("Roller lift"), "motion", Axis(Text("Lift"), "mm"),
        lambda p: p.drive.lift_mm),
    Channel("contact_force_{side}_n", Text("Contact"), "forces", _FORCE, lambda p: p.loads.contact_force_n, shown=True, rank=2),
    Channel("elastic_contact_force_{side}_n", Text("Contact, elastic"), "forces", _FORCE,
        lambda p: p.twist.curve(p.elastic_loads.contact_force_n, p.angle_rad), rigid_twin="contact_force_{side}_n"),
    Channel("spring_force_n", Text("Spring"), "forces", _FORCE, lambda p: p.loads.spring_force_n),
    Channel("spring_needed_{side}_n", Text("Spring needed"), "forces", _FORCE, lambda p: p.loads.spring_needed_n),
    Channel("guide_force_{side}_n", Text("Guide"), "forces", Axis(Text("Guide force"), "n"), lambda p: p.loads.guide_force_n),
    Channel("contact_stress_{side}_mpa", Text("Hertz"), "contact", _STRESS, lambda p: p.surfaces.pressure_mpa, shown=True),
    Channel("pressure_angle_deg", Text("Pressure angle"), "contact",
        Axis(Text("Pressure angle"), "deg", _pressure_angle_limit, either_sign=True),
        lambda p: p.drive.pitch.pressure_angle_deg, shown=True),
    Channel("shear_stress_{side}_mpa", Text("Subsurface shear"), "contact", Axis(Text("Subsurface shear"), "mpa"),
        lambda p: p.surfaces.shear_mpa),
    Channel("half_width_{side}_um", Text("Half-width"), "contact", _SIZE, lambda p: 1000 * p.surfaces.half_width_mm),
    Channel("shear_depth_{side}_um", Text("Depth of shear"), "contact", _SIZE, lambda p: 1000 * p.surfaces.shear_depth_mm),
    Channel("approach_{side}_um", Text("Elastic approach"), "contact", Axis(Text("Elastic approach"), "um"),
        lambda p: 1000 * p.surfaces.approach_mm),
    Channel("pitch_curvature_per_mm", Text("Pitch curvature"), "contact", Axis(Text("Curvature"), "per_mm"),
        lambda p: p.drive.pitch.curvature_per_mm),
    Channel("cam_wear_um", Text("Cam"), "wear", _WEAR,
        lambda p: p.life.surface_wear_um("cam"), shown=True, wear_of="cam"),
    Channel("roller_wear_{side}_um", Text("Roller"), "wear", _WEAR,
        lambda p: p.life.surface_wear_um("roller"), shown=True, wear_of="roller"),
)
# fmt: on


FIGURES: dict[str, Figure[CamPress]] = outputs.by_key(*outputs.MOTION_FIGURES, *_FIGURES, *outputs.LOAD_FIGURES)
CHANNELS = outputs.all_channels(_CHANNELS, CamDrive.pin_labels, {"lower_pin_wear_{side}_um"})
