"""The papers' own methods applied to a cam press, beside the physical model's results."""

import numpy as np

from mechanics.analysis import Result, analyze
from mechanics.base.arrays import scalar
from mechanics.base.conventions import localised
from mechanics.base.errors import InputError
from mechanics.base.table import Cell, Table
from mechanics.base.text import Text, quantity, sentences, unit_symbol
from mechanics.base.units import format_number, shown_scale, shown_symbol
from mechanics.checks.criterion import UNBOUNDED
from mechanics.checks.service_life import life_text
from mechanics.design import Design, require_cam
from mechanics.formulas import contact_2022, wear, wear_2024
from mechanics.presses.cam.drive import CamPress
from mechanics.presses.cam.motion import motion_of
from mechanics.published import forces_2022, service_life
from mechanics.published.forces_2022 import ForceTable

_HEADER = (Text("Figure"), Text("The paper's method"), Text("Physical model"))


def _cylinders(design: Design) -> contact_2022.Cylinders:
    cam, first, second = design.cam, design.cam_material, design.roller_material
    modulus = 2 / (1 / first.youngs_modulus_mpa + 1 / second.youngs_modulus_mpa)
    return contact_2022.Cylinders(
        cam.roller_radius_mm,
        cam.base_radius_mm + cam.lift_mm,
        cam.width_mm,
        modulus,
        (first.poisson + second.poisson) / 2,
    )


def _turns(result: Result) -> float:
    return result.design.limits.life_h * result.design.machine.sheets_per_hour / result.press.drive.sheets_per_turn


def _estimate(depth_mm: float) -> Text:
    return Text("{label} (estimate)", label=quantity(1000 * depth_mm, "um"))


def _forces(result: Result, table: ForceTable) -> Table:
    angles = np.degrees(motion_of(result.design.cam).rise_angles_rad(forces_2022.POSITIONS))
    physical = np.interp(angles, result.channels["angle_deg"], result.channels["contact_force_right_n"])
    columns = np.array([*table.forces.values(), physical]) * shown_scale("n")
    decimals = 5 if shown_symbol("n") == "kN" else 2  # the paper prints hundredths of a newton
    rows = [
        [localised(f"{k:.1f}"), *(format_number(round(force, decimals), 5) for force in forces)]
        for k, forces in zip(forces_2022.POSITIONS, columns.T, strict=True)
    ]
    source = (
        Text("Its W is the printed column.")
        if forces_2022.printed_w(result.design) is not None
        else Text("Its W comes from its equation 1, because the printed column belongs to another cam.")
    )
    why = Text(
        "The physical contact force peaks at {peak}. The paper's differs because it spreads the rise over a whole turn, which makes "
        "accelerations 16 times too small, and takes the slider's friction from the lever's horizontal force, while the guide carries the vertical one.",
        peak=result.figure_text("max_contact_force_n"),
    )
    title = Text("Force table (Cheterbukh 2022), {unit}", unit=unit_symbol("n"))
    return Table(
        title, ["k", *forces_2022.COLUMNS.values(), Text("Physical contact force")], rows, sentences(why, source)
    )


def _contact(result: Result, table: ForceTable) -> Table:
    pair, channels = _cylinders(result.design), result.channels
    load = float(np.max(contact_2022.stated_load_n(table.forces["cam"], table.spring_n)))
    half_width_um = max(channels["half_width_left_um"].max(), channels["half_width_right_um"].max())
    rows: list[list[Cell]] = [
        [Text("Contact force"), quantity(load, "n"), result.figure_text("max_contact_force_n")],
        [Text("Contact stress"), quantity(pair.stress_mpa(load), "mpa"), result.figure_text("max_contact_stress_mpa")],
        [Text("Half-width"), quantity(1000 * pair.half_width_mm(load), "um"), quantity(half_width_um, "um")],
        [
            Text("Elastic approach"),
            quantity(1000 * pair.approach_mm(load), "um"),
            result.figure_text("max_approach_um"),
        ],
    ]
    why = Text(
        "Both are Hertz's formulas. The paper loads them from its force table and takes the cam's largest radius for its curvature; "
        "the model uses the true force and curvature at every point."
    )
    return Table(Text("Contact (Cheterbukh 2022)"), _HEADER, rows, why)


def _shaft_loads(result: Result) -> Table:
    assert isinstance(result.press, CamPress)
    loads = service_life.shaft_loads(result.press)
    met, not_met = Text("met"), Text("not met")
    stays_on = result.check("contact_loss").status == "pass"
    rows: list[list[Cell]] = [
        [Text("Largest tangential force"), quantity(loads.tangential_n.max(), "n"), ""],
        [Text("Largest radial force"), quantity(loads.radial_n.max(), "n"), ""],
        [
            Text("Load on a roller's shaft"),
            quantity(loads.roller_shaft_n.max(), "n"),
            result.figure_text("max_contact_force_n"),
        ],
        [
            Text("Load on the cam's shaft"),
            quantity(loads.cam_shaft_n.max(), "n"),
            quantity(1000 * result.channels["shaft_force_kn"].max(), "n"),
        ],
        [Text("Closing force needed"), quantity(loads.radial_n.max(), "n"), result.figure_text("least_preload_n")],
        [Text("Closing condition"), met if loads.closes else not_met, met if stays_on else not_met],
    ]
    why = Text(
        "The paper adds the two rollers' closing forces, which pull opposite ways and cancel on the shaft. It asks the spring to exceed "
        "the radial force, though that force presses the roller on; the spring need only overcome inertia and friction."
    )
    return Table(Text("Shaft loads and closing (Cheterbukh, service life)"), _HEADER, rows, why)


def _wear_rows(result: Result, cam_mm: float, roller_mm: float) -> list[list[Cell]]:
    limits = result.design.limits
    depths = (max(cam_mm, roller_mm), max(result.figures["cam_wear_um"], result.figures["roller_wear_um"]) / 1000)
    paper, physical = (life_text(scalar(wear.life_h(depth / limits.life_h, limits.wear_mm))) for depth in depths)
    return [
        [Text("Cam wear at the required life"), _estimate(cam_mm), result.figure_text_with_remark("cam_wear_um")],
        [
            Text("Roller wear at the required life"),
            _estimate(roller_mm),
            result.figure_text_with_remark("roller_wear_um"),
        ],
        [
            Text("Life of cam and rollers"),
            Text("{label} (estimate)", label=paper),
            f"{physical} ({result.figure_remark('cam_wear_um')})",
        ],
    ]


def _fatigue(result: Result) -> Table:
    design = result.design
    pair = _cylinders(result.design)
    force = max(result.figures["max_contact_force_n"], 0.0)
    cam, roller = (
        service_life.fatigue_wear(force, pair, design.wear, material.fatigue_stress_mpa, _turns(result)).depth_mm
        for material in (design.cam_material, design.roller_material)
    )
    why = Text(
        "The paper holds one load all the way round, here the peak contact force, and counts one pass a turn. The model follows the load "
        "around the cam, where two rollers pass each point and a roller meets the peak only briefly."
    )
    return Table(
        Text("Fatigue wear (Cheterbukh, service life)"),
        _HEADER,
        _wear_rows(result, cam, roller * pair.cam_radius_mm / pair.roller_radius_mm),
        why,
    )


def _wear_2024(result: Result, table: ForceTable) -> Table:
    design = result.design
    steels = tuple(
        (material.hardness_hb, material.tensile_strength_mpa)
        for material in (design.cam_material, design.roller_material)
    )
    depths = wear_2024.depths_mm(
        max(table.forces["cam"][-2], 0.0), _cylinders(design), steels, design.wear.slip, _turns(result)
    )
    why = Text(
        "The paper's absolute depths cannot be reproduced, so its method is scaled to one printed depth, 0.079 mm for the sine cam. "
        "It takes the force table's load where the cut begins, and its wear grows only as the root of the load."
    )
    return Table(Text("Wear by motion law (2024 paper)"), _HEADER, _wear_rows(result, *depths), why)


def published_methods(design: Design) -> list[Table]:
    """For the press as drawn: the papers know no errors and no age."""
    require_cam(design)
    result = analyze(design.as_drawn())
    if result.press.drive.unbounded:
        raise InputError(UNBOUNDED)
    table = forces_2022.force_table(design)
    if not all(np.isfinite(column).all() for column in table.forces.values()) or table.forces["lever"].min() < 0:
        raise InputError(Text("By the force paper's equation 3 this press would jam, so its methods give no figures."))
    return [
        _forces(result, table),
        _contact(result, table),
        _shaft_loads(result),
        _fatigue(result),
        _wear_2024(result, table),
    ]
