"""The vibration study in words and as JSON."""

import math
from dataclasses import asdict
from typing import Any

import numpy as np

from mechanics.analysis import Result
from mechanics.analysis.elastic import LEAST_CONTACT
from mechanics.base.arrays import scalar
from mechanics.base.table import Cell, Table
from mechanics.base.text import Text, joined, quantity, sentences
from mechanics.checks.criterion import STATUS_LABELS
from mechanics.design import MECHANISMS, parameters
from mechanics.stages.twist import SHAFT_LENGTH_MM
from mechanics.studies.vibration.speeds import REASONS, SLOWEST, STEPS, Response, Scan, Vibration

_SHAFT = {
    "stiffness_knm_per_rad": Text("Torsional stiffness"),
    "inertia_kg_m2": Text("Inertia"),
    "damping_ratio": Text("Damping ratio"),
}
_BASES = {"assumed": Text("assumed"), "given": Text("given")}
_CURVES = {
    "elastic_largest_torque_nm": ("elastic_torque_nm", Text("Peak torque, elastic shaft"), "nm"),
    "peak_torque_nm": ("rigid_torque_nm", Text("Peak torque, rigid shaft"), "nm"),
    LEAST_CONTACT: ("elastic_contact_n", Text("Least contact force, elastic shaft"), "n"),
    "least_contact_n": ("rigid_contact_n", Text("Least contact force, rigid shaft"), "n"),
}
_TABLE_ROWS = 20


def name_of(response: Response) -> Text:
    """Its motion law, or else its profile or its press."""
    design = response.result.design
    return response.result.record.motion(design) if design.has_section("cam") else MECHANISMS[design.mechanism]


def _shaft(result: Result) -> dict[str, tuple[float, str]]:
    """Each value as it was used, and whether it is assumed or given."""
    twist, declared = result.press.twist, parameters(result.design.mechanism)
    used = (
        scalar(twist.stiffness_nm_per_rad) / 1000,
        scalar(twist.rotor_inertia_kg_m2),
        result.design.shaft.damping_ratio,
    )
    return {
        name: (value, "assumed" if getattr(result.design.shaft, name) == declared[f"drive.{name}"].default else "given")
        for name, value in zip(_SHAFT, used, strict=True)
    }


def _curves(response: Response) -> dict[str, tuple[str, Text, str]]:
    return {key: curve for key, curve in _CURVES.items() if response.has_rollers or "contact" not in key}


def jump_text(response: Response, high: float) -> Cell:
    jump, unknown = response.jump_speed, response.unknown_at
    if jump == SLOWEST:
        return Text("even at the slowest speed")
    found = Text("none up to {speed:per_h}", speed=high) if jump is None else quantity(round(jump), "per_h")
    if unknown is None:
        return found
    if jump is None and np.isnan(response.scan.elastic_contact_n).all():
        return Text("not known")
    return Text(
        "{found}, apart from speeds with no steady motion, such as {speed:per_h}", found=found, speed=round(unknown)
    )


def _header(study: Vibration) -> list[Cell]:
    return ["", *map(name_of, study.responses)] if len(study.responses) > 1 else []


def figures_table(study: Vibration) -> Table:
    results = [response.result for response in study.responses]
    rows: list[list[Cell]] = []
    if study.responses[0].has_rollers:
        rows.append([Text("Jump speed"), *(jump_text(response, study.high) for response in study.responses)])
    rows.append([Text("Natural frequency"), *(result.figure_text("natural_frequency_hz") for result in results)])
    rows.append([Text("Present speed"), *(quantity(study.design.machine.sheets_per_hour, "per_h") for _ in results)])
    for key, (_, label, _) in _CURVES.items():
        if key in results[0].figures:
            # The shaft's basis has a table of its own, so only a figure that does not hold needs its remark.
            texts = (each.figure_text_with_remark if each.elastic_fault else each.figure_text for each in results)
            rows.append([label, *(text(key) for text in texts)])
    if statuses := [check.status for result in results for check in result.checks if check.id == "vibration"]:
        rows.append([Text("Vibration check"), *(STATUS_LABELS[status] for status in statuses)])
    return Table(Text("Vibration"), _header(study), rows)


def bands_table(study: Vibration, response: Response, most_rows: int | None = None) -> Table:
    title = Text("Speeds to avoid")
    rows: list[list[Cell]] = [
        [
            Text("{low} to {high:per_h}", low=round(band.low), high=round(band.high)),
            joined(": ", STATUS_LABELS[band.status], REASONS[band.reason]),
        ]
        for band in response.bands
    ]
    if most_rows and len(rows) > most_rows:
        rest = Text(
            "{low} to {high:per_h}",
            low=round(response.bands[most_rows - 1].low),
            high=round(response.bands[-1].high),
        )
        rows[most_rows - 1 :] = [
            [rest, Text("Further bands, shaded in the plot: {count}", count=len(rows) - most_rows + 1)]
        ]
    none = Text("None from {low} to {high:per_h}.", low=study.low, high=study.high)
    return Table(joined(": ", title, name_of(response)) if len(study.responses) > 1 else title, (), rows or [[none]])


def shaft_table(study: Vibration) -> Table:
    declared, shafts = parameters(study.design.mechanism), [_shaft(each.result) for each in study.responses]
    rows: list[list[Cell]] = [
        [
            label,
            *(
                f"{quantity(shaft[name][0], declared[f'drive.{name}'].unit)} ({_BASES[shaft[name][1]]})"
                for shaft in shafts
            ),
        ]
        for name, label in _SHAFT.items()
    ]
    stiffness = Text(
        "The assumed stiffness is that of {length:mm} of the solid shaft. Couplings and gears make a real drive softer, "
        "so measure its natural frequency before relying on these speeds.",
        length=SHAFT_LENGTH_MM,
    )
    note = sentences(
        stiffness if shafts[0]["stiffness_knm_per_rad"][1] == "assumed" else None,
        Text(
            "Speeds are tried {step:per_h} apart and at each marked resonance, so a narrower band may be missed. "
            "The resonances are those of the turn's mean inertia, so the true peaks lie near the marks, not on them. "
            "A press must run through every lower band to reach its speed. "
            "Only vibration is judged here; other checks may limit the speed sooner.",
            step=float(f"{(study.high - study.low) / STEPS:.2g}"),
        ),
    )
    return Table(Text("The shaft"), _header(study), rows, note)


def summary(study: Vibration, most_bands: int | None = None) -> list[Table]:
    bands = (bands_table(study, response, most_bands) for response in study.responses)
    return [figures_table(study), *bands, shaft_table(study)]


def resonances_table(study: Vibration) -> Table:
    found = joined(", ", *(f"{round(speed)} (×{order})" for order, speed in study.resonances.items()))
    note = (
        Text(
            "In sheets per hour, with the multiple of the sheet rate that meets the natural frequency: {speeds}.",
            speeds=found,
        )
        if study.resonances
        else Text("None stands apart from its neighbours in this range.")
    )
    return Table(Text("Resonances"), (), [], note)


def _cell(scan: Scan, column: str, index: int, unit: str) -> str:
    value = getattr(scan, column)[index]
    return "–" if math.isnan(value) else quantity(value, unit)


def readout(response: Response, speed: float) -> Text:
    """What was found at the tried speed that is nearest."""
    scan = response.scan
    index = int(np.abs(scan.speeds - speed).argmin())
    values = (
        _cell(scan, column, index, unit) for key, (column, _, unit) in _curves(response).items() if "elastic" in key
    )
    found = None if math.isnan(scan.elastic_torque_nm[index]) else joined(", ", *values)
    return joined(
        ": ", quantity(round(scan.speeds[index]), "per_h"), joined("; ", found, REASONS.get(scan.reason[index]))
    )


def speeds_table(study: Vibration, response: Response) -> Table:
    """A few of the tried speeds, in place of the plot."""
    scan, curves = response.scan, _curves(response).values()
    chosen = (np.abs(scan.speeds - speed).argmin() for speed in np.linspace(study.low, study.high, _TABLE_ROWS + 1))
    rows: list[list[Cell]] = [
        [
            quantity(round(scan.speeds[index]), "per_h"),
            *(_cell(scan, column, int(index), unit) for column, _, unit in curves),
            STATUS_LABELS[scan.status[index]],
        ]
        for index in chosen
    ]
    short = [Text("Torque, elastic"), Text("Torque, rigid"), Text("Contact, elastic"), Text("Contact, rigid")]
    title = joined(": ", Text("Vibration against speed"), name_of(response))
    note = Text(
        "Torque is the peak of a turn, and contact force its least. A dash stands where the motion does not hold."
    )
    return Table(title, [Text("Speed"), *short[: len(curves)], Text("Check")], rows, note)


def _response_json(response: Response) -> dict[str, Any]:
    result, scan = response.result, response.scan
    figures = {
        key: [None if math.isnan(value) else value for value in getattr(scan, column).tolist()]
        for key, (column, _, _) in _curves(response).items()
    }
    return {
        "label": str(name_of(response)),
        "natural_frequency_hz": result.figures["natural_frequency_hz"],
        "shaft": {name: {"value": value, "basis": basis} for name, (value, basis) in _shaft(result).items()},
        "figures": {key: result.figures[key] for key in _CURVES if key in result.figures},
        "jump_speed": response.jump_speed,
        "jump_unknown_at": response.unknown_at,
        "avoid": [asdict(band) | {"message": str(REASONS[band.reason])} for band in response.bands],
        "curves": {"sheets_per_hour": scan.speeds.tolist(), **figures, "status": scan.status.tolist()},
    }


def as_json(study: Vibration) -> dict[str, Any]:
    first, *second = map(_response_json, study.responses)
    return {
        "sheets_per_hour": study.design.machine.sheets_per_hour,
        "lowest_speed": study.low,
        "highest_speed": study.high,
        "resonances": [{"order": order, "sheets_per_hour": speed} for order, speed in study.resonances.items()],
        **first,
        "second_law": second[0] if second else None,
    }
