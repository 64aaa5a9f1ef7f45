"""Designs and helpers that the tests share."""

import math
from pathlib import Path

import numpy as np
from hypothesis import strategies as st

from mechanics import analyze, load_design
from mechanics.formulas.laws import LAWS

FRICTIONLESS = {"friction.guide": 0, "friction.pin": 0}
SMOOTH_LAWS = [name for name, law in LAWS.items() if law.bounded]


def run(preset, changes=None, steps=720):
    return analyze(load_design(preset, changes), steps)


def frictionless(design):
    return design.with_values(FRICTIONLESS | ({"friction.rolling_mm": 0} if design.mechanism == "cam" else {}))


def rate(values):
    """The derivative by the shaft angle, from central differences over a whole turn."""
    return (np.roll(values, -1, axis=-1) - np.roll(values, 1, axis=-1)) * values.shape[-1] / (4 * np.pi)


def between(low, high):
    return st.integers(0, 1000).map(lambda share: low + (high - low) * share / 1000)


def _shared(draw):
    return {
        "machine.sheets_per_hour": draw(between(2000, 9000)),
        "machine.plate_mass_kg": draw(between(0, 800)),
        "job.force_kn": draw(between(0, 1500)),
        "job.offset_mm": draw(between(-80, 80)),
        "job.board_thickness_mm": draw(between(0.3, 2)),
        "friction.guide": draw(between(0, 0.12)),
        "friction.pin": draw(between(0, 0.1)),
    }


@st.composite
def cam_designs(draw):
    lift = draw(between(90, 220))
    own = {
        "cam.law": draw(st.sampled_from(SMOOTH_LAWS)),
        "cam.profile": draw(st.sampled_from(["law", "law", "ellipse"])),
        "cam.base_radius_mm": draw(between(150, 350)),
        "cam.lift_mm": lift,
        "cam.lever_length_mm": lift * draw(between(1.2, 2.2)),
        "cam.roller_radius_mm": draw(between(40, 80)),
        "cam.spring_preload_n": draw(between(0, 30000)),
        "cam.spring_rate_n_per_mm": draw(between(0, 50)),
        "cam.lever_mass_kg": draw(between(0, 30)),
        "friction.rolling_mm": draw(between(0, 0.3)),
    }
    return load_design("cam", own | _shared(draw))


@st.composite
def crank_designs(draw):
    span, rocker, swing = draw(between(300, 600)), draw(between(80, 180)), math.radians(draw(between(35, 60)))
    pivot = span * math.tan(swing / 2) - rocker
    own = {
        "crank.half_span_mm": span,
        "crank.rocker_mm": rocker,
        "crank.link_mm": rocker * draw(between(1.1, 2)),
        "crank.crank_mm": rocker * math.sin(swing / 2),
        "crank.pivot_height_mm": pivot,
        "crank.coupler_mm": span * math.cos(swing / 2) + pivot * math.sin(swing / 2) + draw(between(-2, 0)),
        "crank.arm_angle_deg": 180 - math.degrees(swing) + draw(between(-3, 3)),
        "crank.coupler_mass_kg": draw(between(0, 40)),
    }
    return load_design("crank", own | _shared(draw))


designs = st.one_of(cam_designs(), crank_designs())


def pixels(widget_or_image):
    """As an array of rows of red, green and blue."""
    from PySide6.QtGui import QImage

    image = widget_or_image if isinstance(widget_or_image, QImage) else widget_or_image.grab().toImage()
    image = image.convertToFormat(QImage.Format.Format_RGBX8888)
    return np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), image.width(), 4)[..., :3].astype(int)


def near_colour(picture, colour, within=60):
    wanted = [int(colour[index : index + 2], 16) for index in (1, 3, 5)]
    return np.abs(picture - wanted).sum(axis=-1) < within


SAMPLES = Path(__file__).parents[2] / "shared" / "samples"
