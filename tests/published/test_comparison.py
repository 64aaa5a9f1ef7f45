"""Every number that ``diecut published`` prints, by the papers' formulas and by the cam press worked out by hand."""

import math

import numpy as np
import pytest

from mechanics import load_design
from mechanics.published.comparison import published_methods
from tests.cli.printed import numbers, output, shown, table, table_rows
from tests.studies import plain_cam
from tests.studies.plain_cam import CHANGES, COMPLIANCE

CAM = plain_cam.solve()
ROLLER, TIP, WIDTH, MODULUS = 60, 230 + 160, 60, 210_000
PAIR_RADIUS = ROLLER * TIP / (ROLLER + TIP)
TURNS = 6120 * 7000 / 2


def force_paper():
    """Its table without friction in the guides, and its spring. It gives the rise a whole turn, not a quarter."""
    k, law = np.linspace(0, 1, 11), plain_cam.LAWS["cycloidal"]
    lift, rate, acceleration = plain_cam.with_derivatives(lambda k: 160 * law(k), k)
    w = plain_cam.with_derivatives(lambda k: np.sqrt(200**2 - (160 - 160 * law(k)) ** 2), k)[2] / 16e3
    inertia = 335 * np.abs(w) * CAM.omega**2 * (230 + lift) / 1000
    total = 335 * 9.80665 + inertia + np.where(k > 0.85, 723_200, 0)
    lean = np.arcsin((160 - lift) / 200)
    lever = total / 4 / np.cos(lean)
    spring, roller_inertia = 1.2 * lever * np.tan(lean), 12 * acceleration * CAM.omega**2 / 16e3
    load = 12 * 9.80665 + roller_inertia + 1.2 * spring + spring / 1.2
    pressure = np.arctan(rate / 4 / (230 + lift))
    cam, roller = load / np.cos(pressure + 0.002), (load + roller_inertia) / np.cos(pressure)
    return np.array([inertia, total, lever, 0 * k, 0 * k, 0.2 * spring, cam, roller]), spring


FORCES, SPRING = force_paper()


def tables(changes=None):
    return published_methods(load_design("cam", CHANGES | {"wear.model": "archard"} | (changes or {})))


def figures(table):
    return {label: numbers(" ".join(cells)) for label, cells in table_rows(table).items()}


def papers_half_width_mm(force, width=WIDTH, radius=PAIR_RADIUS):
    return 1.52 * math.sqrt(force / width * radius / MODULUS)


def test_the_force_table():
    table = tables()[0]
    found = np.array(list(figures(table).values())).T
    assert list(figures(table)) == [f"{k / 10:.1f}" for k in range(11)]
    assert found == pytest.approx(np.vstack((FORCES, CAM.contact[:181:18])), rel=1e-4, abs=0.01)
    assert numbers(table.note)[:1] == shown(CAM.contact.max())
    assert "from its equation 1" in str(table.note)


@pytest.mark.parametrize(
    ("changes", "modulus", "poisson"),
    [
        ({}, MODULUS, 0.3),
        ({"roller_material.youngs_modulus_mpa": 70_000, "roller_material.poisson": 0.4}, 105_000, 0.35),
    ],
)
def test_the_contact_papers_column(changes, modulus, poisson):
    force = (FORCES[6] + SPRING / 2).max()
    load = force / WIDTH
    half_width = 1.52 * math.sqrt(load * PAIR_RADIUS / modulus)
    approach = 2 * (1 - poisson**2) / (math.pi * modulus) * load * (math.log(4 * ROLLER * TIP / half_width**2) + 0.815)
    assert [row[0] for row in figures(tables(changes)[1]).values()] == shown(
        force, 0.42 * math.sqrt(load * modulus / PAIR_RADIUS), 1000 * half_width, 1000 * approach
    )


def touching():
    """From the shaft to where the roller touches, with the roller on the x axis."""
    return CAM.radius - ROLLER * np.exp(1j * np.radians(CAM.pressure_deg))


def test_the_physical_contact_beside_it():
    depths = 2 * np.log(16 * np.abs(touching()) * ROLLER / CAM.half_width**2) - 2  # Johnson's, for both bodies
    approach = CAM.contact / WIDTH * COMPLIANCE / math.pi * depths
    assert [row[1] for row in figures(tables()[1]).values()] == shown(
        CAM.contact.max(), CAM.stress.max(), 1000 * CAM.half_width.max(), 1000 * approach.max()
    )


def test_shaft_loads_and_closing():
    tangential = np.abs(CAM.torque_nm) * 1000 / 4 / np.abs(touching())
    radial, table = np.sqrt(CAM.contact**2 - tangential**2).max(), tables()[2]
    assert figures(table) == {
        "Largest tangential force": shown(tangential.max()),
        "Largest radial force": shown(radial),
        "Load on a roller's shaft": shown(math.hypot(3000, tangential.max()), CAM.contact.max()),
        "Load on the cam's shaft": shown(math.hypot(6000, tangential.max()), 0),
        "Closing force needed": shown(radial, CAM.spring_needed.max()),
        "Closing condition": [],
    }
    assert table_rows(table)["Closing condition"] == ["not met", "met"]
    assert table_rows(tables({"cam.spring_preload_n": 100})[2])["Closing condition"] == ["not met", "not met"]


def test_an_off_centre_job_loads_the_shaft_and_one_side():
    left, right = (plain_cam.solve(offset=offset) for offset in (90, -90))
    forces, contact, shaft, *_ = tables({"job.offset_mm": -90})
    assert figures(shaft)["Load on the cam's shaft"][1:] == shown(np.abs(left.contact - right.contact).max())
    assert figures(forces)["0.8"][-1:] == shown(right.contact[144])
    assert figures(contact)["Half-width"][1:] == shown(1000 * left.half_width.max())


def assert_wear(table, cam_mm, roller_mm, hours=6120, allowed_mm=0.1, slip=0.02):
    cam_rate, roller_rate = (rate * slip / 0.02 for rate in (CAM.cam_wear_mm_h, CAM.roller_wear_mm_h))
    cam, roller, life = figures(table).values()
    assert cam + roller == shown(1000 * cam_mm, 1000 * hours * cam_rate, 1000 * roller_mm, 1000 * hours * roller_rate)
    lives = [hours * allowed_mm / max(cam_mm, roller_mm), allowed_mm / max(cam_rate, roller_rate)]
    assert life == pytest.approx(np.minimum(lives, 100_000), rel=5e-3)


@pytest.mark.parametrize(("hours", "allowed_mm", "slip"), [(6120, 0.1, 0.02), (3000, 0.0005, 0.05)])
def test_both_papers_wear(hours, allowed_mm, slip):
    changes = {"limits.life_h": hours, "limits.wear_mm": allowed_mm, "wear.slip": slip}
    changes |= {"roller_material.fatigue_stress_mpa": 1200, "roller_material.hardness_hb": 400}
    *_, fatigue, by_2024 = tables(changes)
    sliding = TURNS * hours / 6120 * slip

    half_width = math.sqrt(8 * CAM.contact.max() / WIDTH * PAIR_RADIUS * COMPLIANCE / math.pi)
    mean = CAM.contact.max() / WIDTH / (2 * half_width)
    asperity = plain_cam.asperity_pressure(mean * 4 / math.pi)
    cam, roller = (
        2 * half_width * sliding * 0.1 * mean * COMPLIANCE * 15 * math.pi / 8 * (0.15 * asperity / strength) ** 7.9
        for strength in (1500, 1200)
    )
    assert_wear(fatigue, cam, roller * TIP / ROLLER, hours, allowed_mm, slip)

    # Scaled from the printed 0.079 mm: 1730.59 N on 30 mm, radii of 50 and 350 mm, HB 555 and 930 MPa.
    width_ratio = papers_half_width_mm(FORCES[6][9]) / papers_half_width_mm(1730.59, 30, 43.75)
    per_hb = 0.079 * width_ratio * sliding / (58.33 * 60 * 6120 * 0.02) * (930 / 1000) ** 1.3 / 555
    assert_wear(by_2024, 620 * per_hb, 400 * per_hb * TIP / ROLLER, hours, allowed_mm, slip)


def test_errors_and_age_are_left_out():
    worn = tables({"errors_left.lever_mm": 0.2, "condition.service_hours": 9000})
    assert [table_rows(table) for table in worn] == [table_rows(table) for table in tables()]


def test_the_command_gives_the_papers_own_press_its_printed_numbers(cli):
    out = output(cli, "published", "cam-published", "--set", "cam_material.grade=38khs")
    printed_row = [782.84, 4069.19, 1293.08, 88.89, 105.71, 199.77, 2293.87, 2231.69]
    assert numbers(table(out)["0.2"])[:8] == pytest.approx(printed_row, rel=2e-3)
    assert table(out)["k"][6:] == ["Cam force", "Roller load", "Physical contact force"]
    assert numbers(table(out)["Cam wear at the required life"])[0] == pytest.approx(79, rel=2e-3)
    assert "Its W is the printed column." in " ".join(out.split())


@pytest.mark.parametrize("changes", [{"cam.profile": "ellipse"}, {"cam.law": "cubic", "cam.top_dwell_deg": 10}])
def test_other_cams_start_and_end_their_rise_in_the_table(changes):
    rows = figures(tables(changes)[0])
    for k, cosine in (("0.0", 0.6), ("1.0", 1)):
        total, lever = rows[k][1:3]
        assert lever == pytest.approx(total / 4 / cosine, rel=1e-4)


def test_an_unbounded_law_is_refused(cli):
    status, out, err = cli("published", "cam", "--set", "cam.law=half-ellipse")
    assert (status, out, "unbounded" in err) == (2, "", True)
