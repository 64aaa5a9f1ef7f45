"""The stages in the order of the data: drive, plate, cut, loads, pins and surfaces, life, and the shaft's twist."""

from typing import ClassVar, Self

import numpy as np

from mechanics.base.arrays import Array, front_and_rear, front_rear_mean, is_by_lever, is_set, trough, turn
from mechanics.base.lazy import lazy, read_only
from mechanics.design import Design
from mechanics.stages import twist
from mechanics.stages.cut import Cut
from mechanics.stages.drive import Drive, Loads, Surfaces
from mechanics.stages.life import Life
from mechanics.stages.pins import LoadedPins
from mechanics.stages.plate import Plate
from mechanics.stages.plate_load import PlateLoad
from mechanics.stages.twist import NoTwist, Twist


class Stages:
    """One state of a press: as drawn, new with its errors, or worn. A later state is given the earlier ones.

    Each stage is computed when it is first asked for, so a study pays only for what it uses.
    """

    def __init__(
        self,
        drive_type: type[Drive],
        design: Design,
        angle_rad: Array,
        drawn: "Stages | None" = None,
        new: "Stages | None" = None,
    ) -> None:
        self._drive_type, self.design, self.angle_rad = drive_type, design, angle_rad
        # None stands for this state itself. A reference to itself would hold a batch's arrays until the next collection.
        self._drawn, self._new = drawn, new

    @property
    def drawn(self) -> "Stages":
        """The press new and free of errors. The die is set on it."""
        return self._drawn or self

    @property
    def new(self) -> "Stages":
        """The press with its errors but unworn. Wear goes on at its rates."""
        return self._new or self

    @lazy
    def _worn_mm(self) -> dict[str, Array]:
        return self.life.pin_wear_mm() | self.life.surface_wear_mm() if self._new else {}

    def _drive_worn_by(self, worn_mm: dict[str, Array]) -> Drive:
        return self._drive_type(self.design, self.angle_rad, self._drawn.drive if self._drawn else None, worn_mm)

    @lazy
    def drive(self) -> Drive:
        """Its front and rear levers move alike, with the mean of their wear. The difference is left to the plate."""
        return self._drive_worn_by(read_only({name: front_rear_mean(mm) for name, mm in self._worn_mm.items()}))

    @lazy
    def plate(self) -> Plate:
        by_lever = self._drive_worn_by(self._worn_mm) if any(map(is_by_lever, self._worn_mm.values())) else None
        return Plate(self.drive, self._drawn.plate if self._drawn else None, by_lever)

    @lazy
    def cut(self) -> Cut:
        drive, plate = self.drive, self.plate
        return Cut(
            self.design,
            plate.below_top_mm,
            plate.skew_mm,
            drive.span_mm,
            drive.sheets_per_turn,
            plate.skew_front_back_mm,
            plate.diagonal_mm,
        )

    @lazy
    def loads(self) -> Loads:
        return self.drive.loads(PlateLoad(self.cut, self.drive.upper_pin, self.drive.speed_rad_s))

    @lazy
    def pins(self) -> LoadedPins:
        return LoadedPins(self.drive, self.loads)

    @lazy
    def surfaces(self) -> Surfaces:
        return self.drive.surfaces(self.loads)

    @lazy
    def life(self) -> Life:
        return Life(self.design, self.new.pins, self.new.surfaces)

    @lazy
    def valid(self) -> Array:
        """The steps at which the model holds."""
        valid = self.drive.valid(self.loads)
        return np.logical_and(*front_and_rear(valid)) if is_by_lever(valid) else valid


class Press(Stages):
    """One design, or a batch of them, as it stands today, at the given shaft angles. A press's own class names its drive."""

    drive_type: ClassVar[type[Drive]]

    def __init__(self, design: Design, angle_rad: Array) -> None:
        drawn = new = None
        if not design.is_as_drawn():
            drawn = Stages(self.drive_type, design.as_drawn(), angle_rad)
        if is_set(design.condition.service_hours):
            new = Stages(self.drive_type, design.with_unchecked({"condition.service_hours": 0.0}), angle_rad, drawn)
            if is_set(setting_mm := design.condition.die_setting_mm):
                # What the die was moved for wear did not overload the press while it was new.
                with np.errstate(all="ignore"):  # a design that gives NaN is refused later, by name
                    for_wear_mm = np.clip(-trough(new.cut.below_top_mm), 0.0, np.maximum(setting_mm, 0.0))
                unworn = new.design.with_unchecked({"condition.die_setting_mm": setting_mm - for_wear_mm})
                new = Stages(self.drive_type, unworn, angle_rad, drawn)
        super().__init__(self.drive_type, design, angle_rad, drawn, new)

    @lazy
    def twist(self) -> Twist:
        """The one stage that needs a whole turn of its own steps."""
        whole_turn = turn(twist.STEPS)
        rigid = self if self.angle_rad is whole_turn else type(self)(self.design, whole_turn)
        return Twist(rigid.drive, rigid.plate, rigid.cut, rigid.loads)

    def assume_rigid(self) -> Self:
        """For a study that screens many designs, and analyses in full those that it keeps. Call it before any check."""
        self.twist = NoTwist(self.drive, self.plate, self.cut, self.loads)
        return self
