"""A result, and its comparison with a baseline, as tables for the window and the report."""

from mechanics.analysis.result import Result
from mechanics.base.table import Cell, Table
from mechanics.base.text import Text, quantity
from mechanics.base.units import shown_number
from mechanics.design import MECHANISMS, SECTION_TITLES, Design, full_label, parameters
from mechanics.design.design import declared_defaults
from mechanics.design.materials import provenance
from mechanics.design.plate import PlateAndHead


def _is_shared(result: Result, baseline: Result, key: str) -> bool:
    """A cam's Hertz pressure and a crank's pin pressure have one key, but are different things."""
    theirs = baseline.record.figures.get(key)
    return theirs is not None and theirs.label.template == result.record.figures[key].label.template


def change_text(result: Result, baseline: Result | None, key: str) -> str:
    """A figure's change against the baseline; empty if there is nothing to compare."""
    before, now = baseline.figures.get(key) if baseline else None, result.figures[key]
    if baseline is None or before is None or now is None or not _is_shared(result, baseline, key):
        return ""
    if result.record.figures[key].is_life and (result.life_is_lower_bound or baseline.life_is_lower_bound):
        return ""
    change = round(now - before, 5)
    size, unit = float(f"{abs(change):.3g}"), result.record.figures[key].unit
    if abs(change) <= 1e-5 * abs(before) or shown_number(size, unit, 3) == "0":
        return "±0"
    return ("+" if change > 0 else "−") + quantity(size, unit, 3)


def figures_table(result: Result, baseline: Result | None = None) -> Table:
    header: list[Cell] = [Text("Figure"), Text("Value")]
    rows: list[list[Cell]] = [
        [figure.label, result.figure_text_with_remark(key)] for key, figure in result.record.figures.items()
    ]
    if baseline:
        header += [Text("Baseline"), Text("Change")]
        for row, key in zip(rows, result.figures, strict=True):
            row += [
                baseline.figure_text_with_remark(key) if _is_shared(result, baseline, key) else "",
                change_text(result, baseline, key),
            ]
    return Table(Text("Figures"), header, rows)


def omissions_table(result: Result) -> Table:
    rows: list[list[Cell]] = [[each.subject, each.reason] for each in result.not_assessed]
    declared, typical = parameters(result.design.mechanism), declared_defaults(result.design.mechanism)
    for key in result.edited_limits:
        now, usual = (declared[key].exact_text(design.value(key)) for design in (result.design, typical))
        edited = Text("This limit is set to {value}; the typical one is {typical}.", value=now, typical=usual)
        rows.append([declared[key].label, edited])
    return Table(Text("Not assessed"), (), rows)


def differences_table(design: Design, baseline: Design) -> Table:
    declared = parameters(design.mechanism)
    rows: list[list[Cell]] = [
        [full_label(design.mechanism, key), *(declared[key].exact_text(each.value(key)) for each in (design, baseline))]
        for key in design.differences(baseline)
    ]
    if design.mechanism != baseline.mechanism:
        rows.insert(0, [Text("Press"), MECHANISMS[design.mechanism], MECHANISMS[baseline.mechanism]])
    header = [Text("Parameter"), Text("Value"), Text("Baseline")]
    return Table(
        Text("Differences from the baseline “{name}”", name=baseline.name),
        header,
        rows or [[Text("No parameter differs."), "", ""]],
    )


def input_tables(design: Design) -> list[Table]:
    """By section. Parameters without effect are left out, and so are errors that are zero."""
    sections: dict[str, list[tuple[Cell, Cell]]] = {}
    for key, declared in parameters(design.mechanism).items():
        (section, name), value = key.split("."), design.value(key)
        optional = (
            section in ("condition", "errors_left", "errors_right", "calibration")
            or isinstance(value, tuple)
            or value == ""
        )
        if (section == "die" and not design.die.has_rule) or section == "tolerances":
            continue
        if section == "plate" and not design.die.has_rule and design.plate == PlateAndHead():
            continue
        if key == "calibration.contact_model" and not design.calibration.contact_factor:
            continue
        if design.uses(key) and (value or not optional):
            shown = declared.exact_text(value)
            if section.endswith("_material") and name != "grade":
                shown = Text(
                    "{value} ({source})", value=shown, source=provenance(design.value(f"{section}.grade"), name, value)
                )
            sections.setdefault(section, []).append((declared.label, shown))
    return [Table(SECTION_TITLES[section], (), rows) for section, rows in sections.items()]
