"""Figures and checks of many variants of one design."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from mechanics.base.arrays import Array, Number
from mechanics.base.errors import InputError
from mechanics.base.progress import stop_if_cancelled
from mechanics.base.text import Text, nearest_name
from mechanics.design import Design, parameters
from mechanics.presses import DEFAULT_STEPS, RECORDS, press_for, record_of
from mechanics.stages.chain import Press
from mechanics.stages.obstacles import clear_of, motion_obstacles, obstacles
from mechanics.stages.outputs import Figure

_VALUES_AT_ONCE = 23_040  # steps times designs: the arrays then stay in the processor's cache


@dataclass
class Evaluation:
    """One value for each variant. Where a variant cannot be built, or a peak is unbounded, its figures are NaN."""

    buildable: Array
    figures: dict[str, Array] = field(default_factory=dict)
    fail_margins: dict[str, Array] = field(default_factory=dict)
    margins: dict[str, Array] = field(default_factory=dict)  # not negative where the check does not even warn

    @property
    def failing(self) -> Array:
        """As in an analysis, a margin that is not a number fails."""
        return self.buildable & ~np.all([margin >= 0 for margin in self.fail_margins.values()], axis=0)

    @property
    def sound(self) -> Array:
        return self.buildable & np.all([margin >= 0 for margin in self.margins.values()], axis=0)


def figure_named(mechanism: str, key: str) -> Figure[Press]:
    figures = RECORDS[mechanism].figures
    if key.lower() in figures:
        return figures[key.lower()]
    message = Text(
        "“{key}” is not a figure of this press. Did you mean {nearest}? The figures are: {figures}.",
        key=key[:80],
        nearest=nearest_name(key, figures),
        figures=", ".join(figures),
    )
    raise InputError(message)


def chunks(count: int, size: int) -> Iterator[slice]:
    return (slice(start, min(start + size, count)) for start in range(0, count, size))


def _evaluate_chunk(
    design: Design, changes: Mapping[str, Array], figure_keys: Sequence[str], checked: bool, steps: int, rigid: bool
) -> Evaluation:
    stop_if_cancelled()
    count, declared = len(next(iter(changes.values()))), parameters(design.mechanism)
    press = press_for(design.with_unchecked({key: values.reshape(-1, 1, 1) for key, values in changes.items()}), steps)
    if rigid:
        press.assume_rigid()
    wanted = [record_of(design).figures[key] for key in figure_keys]
    needs_loads = checked or any(figure.needs_loads for figure in wanted)
    buildable = clear_of(obstacles(press) if needs_loads else motion_obstacles(press), count)
    for key, values in changes.items():
        low, high = declared[key].limits or (-np.inf, np.inf)
        buildable &= (values >= low) & (values <= high)

    def flat(values: Number) -> Array:
        return np.where(buildable, np.ravel(values), np.nan)

    found = Evaluation(buildable)
    for figure in wanted:
        found.figures[figure.key] = flat(
            np.nan if figure.is_peak_load and press.drive.unbounded else figure.value(press)
        )
    for criterion in record_of(design).criteria(press) if checked else ():
        found.fail_margins[criterion.id] = flat(criterion.fail_margin)
        found.margins[criterion.id] = flat(criterion.margin)
    return found


def concatenated(parts: Sequence[Evaluation]) -> Evaluation:
    def merged(tables: list[dict[str, Array]]) -> dict[str, Array]:
        """A part without some check, as when all its masses are zero, has the whole margin there."""
        absent = [np.where(part.buildable, 1.0, np.nan) for part in parts]
        return {
            key: np.concatenate([table.get(key, whole) for table, whole in zip(tables, absent, strict=True)])
            for key in dict.fromkeys(key for table in tables for key in table)
        }

    return Evaluation(
        np.concatenate([part.buildable for part in parts]),
        merged([part.figures for part in parts]),
        merged([part.fail_margins for part in parts]),
        merged([part.margins for part in parts]),
    )


def evaluate(
    design: Design,
    changes: Mapping[str, Number],
    figure_keys: Sequence[str] = (),
    *,
    checked: bool = False,
    steps: int = DEFAULT_STEPS,
    rigid: bool = False,
) -> Evaluation:
    """``changes`` gives each varied parameter one value for each variant. Only the stages that are needed run.

    ``rigid`` leaves out the shaft's twist. Its margins then flatter, and serve only to screen.
    """
    columns = dict(
        zip(
            changes,
            np.broadcast_arrays(*(np.atleast_1d(values).astype(float) for values in changes.values())),
            strict=True,
        )
    )
    count = len(next(iter(columns.values())))
    # Freeing one large block teaches glibc to keep its memory, instead of asking the system afresh for every array.
    np.empty(30 * 2**20, dtype=np.uint8)
    with np.errstate(all="ignore"):  # variants that cannot be built give NaN, and are marked
        parts = [
            _evaluate_chunk(
                design, {key: values[chunk] for key, values in columns.items()}, figure_keys, checked, steps, rigid
            )
            for chunk in chunks(count, max(1, _VALUES_AT_ONCE // steps))
        ]
    return concatenated(parts)
