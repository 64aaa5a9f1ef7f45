"""The functions that once gave a cam's motion, which is an object today."""

from mechanics.base.arrays import Array
from mechanics.base.text import Text
from mechanics.design import Design
from mechanics.design.cam import Cam
from mechanics.presses.cam.motion import motion_of
from mechanics.presses.cam.profile import Pitch


def laws_used(cam: Cam) -> tuple[str, ...]:
    names = list(motion_of(cam).laws)
    return (names[0], names[-1]) if names else ()


def rise_angles_rad(cam: Cam, progress: Array) -> Array:
    return motion_of(cam).rise_angles_rad(progress)


def pitch_curve(cam: Cam, angle_rad: Array) -> Pitch:
    return motion_of(cam).pitch(angle_rad)


def motion(design: Design) -> Text:
    return motion_of(design.cam).label
