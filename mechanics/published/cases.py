"""Every figure that the five papers print, and outside cases, recomputed with the product's own code."""

from collections.abc import Iterator

import numpy as np

from mechanics.analysis import analyze
from mechanics.base.arrays import Array, scalar
from mechanics.base.text import Text, joined
from mechanics.base.units import MM_PER_INCH
from mechanics.design import Design
from mechanics.design.file import load_design
from mechanics.design.wear import Wear
from mechanics.formulas import contact, contact_2022, wear_2024
from mechanics.formulas.laws import LAWS
from mechanics.presses.cam.checks import least_base_radius_mm
from mechanics.presses.cam.drive import CamPress
from mechanics.presses.cam.motion import motion_of
from mechanics.presses.crank.drive import CrankPress
from mechanics.presses.crank.synthesis import synthesize
from mechanics.published import forces_2022, printed, service_life
from mechanics.published.evidence import Evidence, half_last_digit

_TABLE_TOLERANCE = 0.005


def _named(*parts: Text | str) -> Text:
    return joined(", ", *parts)


def crank_paper() -> Iterator[Evidence]:
    design = synthesize(load_design("crank-published"), swing_deg=60)
    crank, result = design.crank, analyze(design)
    yield Evidence(_named(Text("Crank"), "mm"), "40", crank.crank_mm)
    yield Evidence(_named(Text("Coupler"), "mm"), "306", crank.coupler_mm)
    yield Evidence(_named(Text("Pivot height"), "mm"), "93.2", crank.pivot_height_mm)
    yield Evidence(_named(Text("Arm angle"), "°"), "120", crank.arm_angle_deg)
    left_arm, right_arm = np.angle(result.joints()["crank_pin"][:, 0], deg=True)
    yield Evidence(Text("Right arm at the bottom, °"), "-150", right_arm)
    yield Evidence(Text("Left arm at the bottom, °"), "-30", left_arm)
    yield Evidence(_named(Text("Largest skew"), "mm"), "3.17", result.figures["max_skew_mm"])
    yield Evidence(
        Text("Largest skew, % of the span"), "0.53", 100 * result.figures["max_skew_mm"] / result.press.drive.span_mm
    )
    yield Evidence(_named(Text("Largest tilt"), "°"), "0.302", result.figures["max_tilt_deg"])
    at_arm, from_top = np.abs(CrankPress(design, np.radians([[-23.13 - right_arm, 180 - 23.13]])).plate.skew_mm[0])
    yield Evidence(Text("Skew with the right arm at −23.13°, mm"), "0.8", at_arm)
    note = Text("The text says “from the top”; the angle is the arm's direction, 53.13° from the top.")
    yield Evidence(Text("Skew 23.13° from the top, mm"), "0.8", from_top, corrected="0.0235", note=note)
    note = Text("Equation 6 prints a sine for a cosine; the paper's own result uses the cosine.")
    yield Evidence(
        Text("Coupler by equation 6 as printed, mm"), "196.6", crank.coupler_mm, corrected="306.41", note=note
    )


def _force_paper_press(law: str) -> Design:
    return load_design("cam-published", {"cam.law": law})


def _force_table(law: str) -> Iterator[Evidence]:
    design, label = _force_paper_press(law), LAWS[law].label
    table = forces_2022.force_table(design)
    # What the last printed digit of W alone could change.
    w_cells = forces_2022.PRINTED_W[law].split()
    nudged_w = [0.0 if cell == "0" else float(cell) + half_last_digit(cell) for cell in w_cells]
    nudged = forces_2022.force_table(design, np.array(nudged_w))
    rows = zip(
        printed.cells(printed.FORCE_PAPER_POSITIONS[law]), printed.cells(printed.FORCE_PAPER_FORCES[law]), strict=True
    )
    for index, ((angle, travel), forces) in enumerate(rows):
        position = f"k = {index / 10:.1f}"
        exact = {"0": 1e-9}
        yield Evidence(
            _named(label, position, Text("lever angle, °")), angle, table.lever_angle_deg[index], exact.get(angle)
        )
        yield Evidence(
            _named(label, position, Text("roller travel, m")), travel, table.lift_mm[index] / 1000, exact.get(travel)
        )
        for (key, column), cell in zip(forces_2022.COLUMNS.items(), forces, strict=True):
            computed = table.forces[key][index]
            usual = _TABLE_TOLERANCE * float(cell) + 1e-6
            from_w = abs(nudged.forces[key][index] - computed)
            note = Text("Within the rounding of the printed W.") if abs(computed - float(cell)) > usual else ""
            yield Evidence(_named(label, position, column, "N"), cell, computed, max(usual, from_w), note=note)


def force_paper() -> Iterator[Evidence]:
    sine, cosine = (forces_2022.force_table(_force_paper_press(law)).forces for law in forces_2022.PRINTED_W)
    for key, ratio in printed.FORCE_PAPER_RATIOS.items():
        yield Evidence(
            Text("{force}, cosine over sine", force=forces_2022.COLUMNS[key]),
            ratio,
            cosine[key].max() / sine[key].max(),
            _TABLE_TOLERANCE * float(ratio),
        )
    equation_1 = forces_2022.w_by_equation_1(_force_paper_press("cycloidal")).max()
    note = Text("Table 1's W does not follow from equation 1, so it is taken as an input.")
    yield Evidence(Text("Largest W of the sine law"), "0.588", equation_1, reproducible=False, note=note)
    for law in forces_2022.PRINTED_W:
        yield from _force_table(law)


def contact_paper() -> Iterator[Evidence]:
    pair = contact_2022.Cylinders()
    for law, row in printed.CONTACT_PAPER.items():
        cam, spring, stress, half_width, approach = row.split()
        label, implied = LAWS[law].label, pair.force_of_stress_n(float(stress))
        stated = float(pair.stress_mpa(contact_2022.stated_load_n(float(cam), float(spring))))
        note = Text("The stated load, cam force plus half the spring, gives less than the table.")
        yield Evidence(
            _named(label, Text("stress at the stated load, MPa")), stress, stated, reproducible=False, note=note
        )
        if law in ("half-ellipse", "cycloidal", "polynomial-345"):
            recovered = float(pair.stress_mpa(float(cam) + 0.8 * float(spring)))
            note = Text("Within 0.01 % with 0.8 of the spring, a share recovered from these three rows.")
            yield Evidence(_named(label, Text("stress, MPa")), stress, recovered, 1e-4 * float(stress), note=note)
        note = Text("At the load that the row's stress implies.")
        yield Evidence(_named(label, Text("half-width, mm")), half_width, float(pair.half_width_mm(implied)), note=note)
        misprint = "1.553" if approach == "1.533" else ""
        note = Text("A misprint of 1.553.") if misprint else note
        yield Evidence(
            _named(label, Text("approach, µm")),
            approach,
            1000 * float(pair.approach_mm(implied)),
            corrected=misprint,
            note=note,
        )


def _cam_force_at_cut_n(law: str) -> float:
    return float(forces_2022.force_table(_force_paper_press(law)).forces["cam"][-2])


def wear_paper() -> Iterator[Evidence]:
    for (formula, value), figure in zip(
        wear_2024.steel_coefficients().items(), printed.WEAR_PAPER_COEFFICIENTS, strict=True
    ):
        yield Evidence(formula, figure, value)
    depths = {law: wear_2024.depths_mm(_cam_force_at_cut_n(law)) for law in printed.WEAR_PAPER_DEPTHS}
    figures = {law: row.split() for law, row in printed.WEAR_PAPER_DEPTHS.items()}
    ratios = [float(roller) / float(cam) for cam, roller in figures.values()]
    low, high = min(ratios), max(ratios)
    note = Text("The printed rows give {low} to {high}.", low=round(low, 2), high=round(high, 2))
    ratio = depths["cycloidal"][1] / depths["cycloidal"][0]
    yield Evidence(Text("Roller wear over cam wear"), f"{(low + high) / 2:.3f}", ratio, (high - low) / 2, note=note)
    certain = ("cycloidal", "harmonic", "cubic")
    order = sorted(certain, key=lambda law: depths[law][0])
    for place, law in enumerate(certain, 1):
        yield Evidence(
            _named(LAWS[law].label, Text("place among the three certain laws")), str(place), order.index(law) + 1
        )
    note = Text(
        "The load and two constants are not printed. The computed depth is scaled to the sine cam's, and proves nothing."
    )
    for law, row in figures.items():
        for part, figure, depth in zip((Text("Cam"), Text("Roller")), row, depths[law], strict=True):
            yield Evidence(_named(LAWS[law].label, part, "mm"), figure, depth, reproducible=False, note=note)


def service_life_paper() -> Iterator[Evidence]:
    """The paper prints no numbers; these were worked out from its equations, apart from the product."""
    cam = load_design("cam-published", {"cam.profile": "ellipse"}).cam
    angle: Array = np.radians([75.0])
    yield Evidence(
        Text("Ellipse 350 × 94, 15° from its long axis: radius plus 50, mm"),
        "306.515",
        float(service_life.ellipse_radius_mm(350, 94, np.radians(15))) + 50,
    )
    yield Evidence(
        Text("The same: the roller's centre on the true offset curve, mm"),
        "343.157",
        scalar(motion_of(cam).pitch(angle).radius.value),
    )
    names = (
        Text("half-width, mm"),
        Text("stress, MPa"),
        Text("asperity pressure, MPa"),
        Text("wear intensity"),
        Text("cam wear, mm"),
    )
    for force, row in (
        (1082.205, "0.131967 174.022 1594.37 1.7504e-10 1.979e-5"),
        (20000, "0.567315 748.108 2134.33 7.537e-9 3.6633e-3"),
    ):
        found = service_life.fatigue_wear(force, contact_2022.Cylinders(), Wear(), 1500, wear_2024.TURNS)
        for name, figure, value in zip(names, row.split(), vars(found).values(), strict=True):
            yield Evidence(_named(f"{force:.0f} N", name), figure, value)


def outside_cases() -> Iterator[Evidence]:
    pair_compliance = contact.compliance(30000, 0.25) + contact.compliance(29120, 0.3)
    yield Evidence(
        Text("Ansys VM191, two cylinders: half-width, mm"),
        "1.20",
        float(contact.half_width_mm(3200, 10 * 13 / 23, pair_compliance)),
    )
    press = analyze(
        load_design(
            "cam", {"cam.lift_mm": MM_PER_INCH, "cam.roller_radius_mm": MM_PER_INCH / 2, "cam.lever_length_mm": 40}
        )
    ).press
    assert isinstance(press, CamPress)
    radius_in = scalar(least_base_radius_mm(press, 30)) / MM_PER_INCH
    yield Evidence(Text("The “mechanism” package: base radius for 30°, in"), "1.2509", radius_in)
