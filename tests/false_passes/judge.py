"""A designer's hand calculation of a press, from its plain values. It uses nothing of the solver.

It knows no friction, no wear and no inertia of the bars, so it objects only to what is beyond a limit by more than SLACK.
"""

import numpy as np

from tests.reference.cam_shapes import roller_distance_mm

SLACK = 1.2
GAUGE_MM = 0.001  # the top is found only to the nearest step
G, STEEL_KG_MM3, STEEL_MPA = 9.81, 7.85e-6, 210e3
STEPS = 1440
ANGLE = np.arange(STEPS) * 2 * np.pi / STEPS
CORNERS = ("front_left", "front_right", "back_left", "back_right")
RIGHT, BACK = np.array([[-1], [1], [-1], [1]]), np.array([[-1], [-1], [1], [1]])
BARS = {"cam": {"lever": "lever_length"}, "crank": {name: name for name in ("coupler", "rocker", "link")}}


def slope(values):
    return (np.roll(values, -1, axis=-1) - np.roll(values, 1, axis=-1)) * STEPS / (4 * np.pi)


def both(v, name):
    return np.array([[v[f"errors_left.{name}"]], [v[f"errors_right.{name}"]]])


def knee_and_crank_pin(v, arm_rad, error):
    """Of each side in its own mirror image, by the law of cosines."""
    pivot = v["crank.half_span_mm"] + error("pivot_x_mm") + 1j * (v["crank.pivot_height_mm"] + error("pivot_y_mm"))
    rocker = v["crank.rocker_mm"] + error("rocker_mm") - error("clearance_mm") / 2
    coupler = v["crank.coupler_mm"] + error("coupler_mm") - error("clearance_mm")
    pin = (v["crank.crank_mm"] + error("crank_mm")) * np.exp(1j * arm_rad)
    reach = abs(pin - pivot)
    at_pivot = np.arccos((rocker**2 + reach**2 - coupler**2) / (2 * rocker * reach))
    return pivot + (pin - pivot) / reach * rocker * np.exp(-1j * at_pivot), pin


class HandPress:
    def __init__(self, mechanism, v):
        self.v, self.mechanism, self.is_cam = v, mechanism, mechanism == "cam"
        self.speed = v["machine.sheets_per_hour"] / 3600 * 2 * np.pi / (2 if self.is_cam else 1)
        sides = self._cam() if self.is_cam else self._crank()
        self.height = sides.mean(axis=0) + (sides[1] - sides[0]) * v["job.offset_mm"] / self.span
        self.plate_width, self.plate_depth = v["plate.width_mm"] or self.span + 160, v["plate.depth_mm"] or 760
        self.depth = v["plate.support_depth_mm"] or self.plate_depth - 200
        self.free = np.tile(sides, (2, 1)) + [[v[f"plate.{corner}_mm"]] for corner in CORNERS]
        self.stiffness = 1000 * v["machine.stiffness_kn_per_mm"]
        self.force, stretch = 1000 * v["job.force_kn"], v["job.force_kn"] / v["machine.stiffness_kn_per_mm"]
        self.gap = self.height.max() - self.height - v["job.board_thickness_mm"] - stretch
        self.cut = (
            self.force * (-self.gap / (v["job.board_thickness_mm"] + stretch)).clip(0) * (slope(self.height) >= 0)
        )
        self.rising_m_s2 = slope(slope(self.height)) * self.speed**2 / 1000
        self.load = self.cut + v["machine.plate_mass_kg"] * (G + self.rising_m_s2)
        self.on_levers = self.shares(self.cut) + (self.load - self.cut) / 4
        self.on_lever = max(self.on_levers.max(), self.shares(self.force).max())

    def shares(self, force):
        """The lever rule both ways. A high diagonal takes load from the other, until one of those supports has none."""
        across, back = self.v["job.offset_mm"] / self.span, self.v["job.offset_back_mm"] / self.depth
        level = force / 4 * (1 + 2 * RIGHT * across + 2 * BACK * back)
        twist = self.stiffness / 16 * (RIGHT * BACK * self.free).sum(axis=0)
        return level + RIGHT * BACK * twist.clip(-level[[0, 3]].min(axis=0), level[[1, 2]].min(axis=0))

    def skews(self, force):
        """To the right and to the back. A lifted support tells nothing, so the edges that it is on are left out."""
        shares = self.shares(force)
        stands, bears = self.free - 4 * shares / self.stiffness, shares > 1e-6
        counts = bears | (bears.sum(axis=0) < 3)
        edges = (([0, 2], [1, 3]), ([0, 1], [2, 3]))
        return np.array([np.average(stands[b] - stands[a], axis=0, weights=counts[a] & counts[b]) for a, b in edges])

    def force_reached(self):
        """On the way up, with the die where it was set on the press as drawn."""
        v = self.v
        drawn = HandPress(self.mechanism, v | {key: 0 for key in v if key.startswith(("errors_", "condition."))})
        through = self.height - drawn.height.max() + v["condition.die_setting_mm"]
        in_board = self.force * (1 + through / (v["job.board_thickness_mm"] + self.force / self.stiffness))
        return np.where(through > 0, self.force + self.stiffness * through, in_board.clip(0))

    def _cam(self):
        v = self.v
        self.radius = roller_distance_mm(v, ANGLE)
        self.span = 2 * (v["cam.base_radius_mm"] + v["cam.roller_radius_mm"] + v["cam.lift_mm"])
        across = self.span / 2 + both(v, "pivot_x_mm") - self.radius
        upright = np.sqrt((v["cam.lever_length_mm"] + both(v, "lever_mm") - both(v, "clearance_mm")) ** 2 - across**2)
        self.lean = (across / upright).mean(axis=0)
        return upright + both(v, "pivot_y_mm") + both(v, "shim_mm")

    def _crank(self):
        v = self.v
        self.span = 2 * v["crank.half_span_mm"]
        lead = np.radians(v["crank.arm_angle_deg"] + v["condition.arm_angle_deg"])
        knee, _ = knee_and_crank_pin(v, np.array([np.pi - ANGLE - lead, ANGLE]), lambda name: both(v, name))
        link = v["crank.link_mm"] + both(v, "link_mm") - both(v, "clearance_mm")
        return knee.imag + np.sqrt(link**2 - (self.span / 2 - knee.real) ** 2) + both(v, "shim_mm")


def _shared(press, mechanism):
    """Each item is a name, what there is, and the most that may be."""
    v, force = press.v, press.on_lever
    d, length = v["pins.diameter_mm"], v["pins.length_mm"]
    yield "pin pressure", force / (d * length), v["bush_material.bearing_limit_mpa"]
    yield "pin bending", force * length / 8 / (np.pi * d**3 / 32), v["limits.pin_bending_mpa"]
    shear = abs(press.load * slope(press.height)).max() / (np.pi * v["machine.shaft_diameter_mm"] ** 3 / 16)
    yield "shaft", shear * 3**0.5, v["limits.shaft_stress_mpa"]
    yield "opening", v["limits.open_share_percent"], 100 * (press.gap > v["limits.opening_mm"]).mean()
    if v["machine.plate_mass_kg"]:
        yield "plate flies", -press.rising_m_s2.min() / G, 1 + v["limits.lever_pull_percent"] / 100
        yield (
            "plate of foil",
            STEEL_KG_MM3 * max(press.span**2, press.plate_width * press.plate_depth) * 4,
            v["machine.plate_mass_kg"],
        )
    yield "nameplate", v["job.force_kn"] * SLACK, v["machine.rated_force_kn"] or np.inf
    yield "pin like a needle", length / d, 4
    yield "pin like a coin", d / length, 5
    yield "loose joint", both(v, "clearance_mm").max(), d / 50
    yield "no room for the bearing", v["machine.shaft_diameter_mm"] / 4, v["machine.shaft_overhang_mm"] or np.inf
    yield "shaft like a whip", v["machine.shaft_overhang_mm"], 2 * (v["machine.shaft_diameter_mm"] + length)
    yield "plate on stilts", v["machine.post_height_mm"], 2 * press.span
    for bar, name in BARS[mechanism].items():
        if mass := v[f"{mechanism}.{bar}_mass_kg"]:
            bar_mm = v[f"{mechanism}.{name}_mm"]
            area = mass / STEEL_KG_MM3 / bar_mm
            thick = (4 * area / np.pi) ** 0.5
            yield f"{bar} like a wire", d / 4, thick
            yield f"{bar} like a millstone", thick, 3 * (d + length)
            if bar != "coupler":
                euler = np.pi**2 * STEEL_MPA * (np.pi * thick**4 / 64) / bar_mm**2
                yield f"{bar} stress", force / area, v["limits.link_stress_mpa"]
                yield f"{bar} buckles", force * v["limits.buckling_safety"], euler
                yield "stiffer than steel", 1000 * v["machine.stiffness_kn_per_mm"], 4 * STEEL_MPA * area / bar_mm


def _of_supports(press):
    """What is plain geometry gets no slack."""
    v = press.v
    yield "supports beside the plate", SLACK * press.span, press.plate_width
    yield "supports behind the plate", SLACK * press.depth, press.plate_depth
    yield "front and rear pins collide", SLACK * v["pins.length_mm"], press.depth
    yield "front and rear cams collide", SLACK * v.get("cam.width_mm", 0), press.depth
    across, back = press.skews(0)
    yield "tilt", np.degrees(np.hypot(across / press.span, back / press.depth).max()), v["limits.tilt_warn_deg"]
    outside = 2 * max(abs(v["job.offset_mm"]) / press.span, abs(v["job.offset_back_mm"]) / press.depth)
    if press.force:
        yield "job beyond the supports", SLACK * outside, 1
    if v["condition.service_hours"]:
        return
    yield "plate rocks", abs((RIGHT * BACK * press.free).sum(axis=0)).max() / 2, v["limits.skew_at_cut_mm"]
    if press.force and outside < 1:
        force, top = press.force_reached(), press.height.argmax()
        cutting = (force > 0.6 * press.force) & (slope(press.height) >= 0)
        yield "support lifts", force[top] / 20, press.shares(force)[:, top].min()
        for way, skew in zip(("right", "back"), abs(press.skews(force)), strict=True):
            yield f"skew to the {way}", skew[top] - GAUGE_MM, v["limits.skew_at_cut_mm"]
            yield f"skew to the {way} under load", skew[cutting].max(initial=0), v["limits.skew_under_load_mm"]


def _of_cam(press):
    v, radius, rate = press.v, press.radius, slope(press.radius)
    roller, width, pressure_angle = v["cam.roller_radius_mm"], v["cam.width_mm"], np.arctan(rate / radius)
    yield "pressure angle", np.degrees(abs(pressure_angle).max()), v["limits.pressure_angle_warn_deg"]
    spring = v["cam.spring_preload_n"] + v["cam.spring_rate_n_per_mm"] * (radius - radius.min())
    slider_kg = v["cam.slider_mass_kg"]
    pushed = press.on_levers * press.lean + slider_kg * slope(rate) * press.speed**2 / 1000
    yield "rollers jump", (-pushed - SLACK * spring).max(), 1.0
    contact = ((pushed + spring) / np.cos(pressure_angle)).clip(0)
    curvature = (radius**2 + 2 * rate**2 - radius * slope(rate)) / (radius**2 + rate**2) ** 1.5
    yield "undercut", curvature.max() * roller, 1
    give = sum(
        (1 - v[f"{part}_material.poisson"] ** 2) / v[f"{part}_material.youngs_modulus_mpa"]
        for part in ("cam", "roller")
    )
    hertz = np.sqrt(contact / width / (roller * (1 - curvature * roller).clip(0.01)) / (np.pi * give))
    yield "Hertz", hertz.max(), min(v["cam_material.contact_limit_mpa"], v["roller_material.contact_limit_mpa"])
    rating = 1000 * v["cam.roller_rating_kn"] or 10.5 * (2 * roller) ** 2
    yield "roller crushed", contact.max(), 1000 * v["cam.roller_static_rating_kn"] or 1.5 * rating
    radians, rolled = press.speed * 3600 * v["limits.life_h"], np.hypot(radius, rate) * (1 - curvature * roller)
    damage = np.mean(contact ** (10 / 3) * rolled, axis=1).max() * radians / (2 * np.pi * roller) / 1e6
    yield "roller tires", damage**0.3, rating
    if v["friction.guide"] <= 0.02:
        damage = np.mean(abs(press.on_levers) ** (10 / 3) * abs(rate), axis=1).max() * radians / 1e8
        yield "guide tires", damage**0.3, 1000 * v["limits.guide_rating_kn"]
    yield "roller wider than its pin", width, v["pins.length_mm"]
    yield "roller like a knife", 2 * roller / width, 6 if not v["cam.roller_rating_kn"] else np.inf
    yield "rating that no roller has", rating, 30 * (2 * roller) ** 2
    yield "no room in the roller", v["pins.diameter_mm"], 1.5 * roller
    yield "slider lighter than its roller", STEEL_KG_MM3 * np.pi * roller**2 * width / 2, slider_kg or np.inf


def shaft_nm_per_rad(v, length_mm):
    return 80 * np.pi * v["machine.shaft_diameter_mm"] ** 4 / 32 / length_mm


def rotor_kg_m2(mechanism, v):
    """Roughly: two cams as solid discs, or the crank as one, with some shaft."""
    if mechanism == "cam":
        radius, width = roller_distance_mm(v, ANGLE) - v["cam.roller_radius_mm"], 2 * v["cam.width_mm"]
    else:
        radius, width = v["crank.crank_mm"] + 0.7 * v["pins.diameter_mm"], v["pins.length_mm"]
    moment_mm5 = np.mean(radius**4) * width + (v["machine.shaft_diameter_mm"] / 2) ** 4 * 200
    return STEEL_KG_MM3 * np.pi / 2 * moment_mm5 / 1e6


def _of_drive(press, mechanism):
    v, solid = press.v, rotor_kg_m2(mechanism, press.v)
    given, inertia = 1000 * v["drive.stiffness_knm_per_rad"], v["drive.inertia_kg_m2"] or solid
    yield "drive stiffer than its shaft", given, shaft_nm_per_rad(v, v["machine.shaft_diameter_mm"])
    yield "drive in treacle", v["drive.damping_ratio"], 0.2
    yield "rotor of air", solid / 6, inertia
    stiffness = given or shaft_nm_per_rad(v, 600)
    inertia += v["machine.plate_mass_kg"] * np.mean(slope(press.height) ** 2) / 1e6
    hertz = np.sqrt(stiffness / inertia) / (2 * np.pi)
    yield "resonance", v["limits.frequency_ratio"] * v["machine.sheets_per_hour"] / 3600, hertz
    yield "drive like a clock spring", np.degrees(abs(press.load * slope(press.height)).max() / 1000 / stiffness), 10


def objections(mechanism, values):
    """What a designer would hold against this press, each with how many times it exceeds its bound."""
    press = HandPress(mechanism, values)
    items = [*_shared(press, mechanism), *_of_supports(press), *_of_drive(press, mechanism)]
    items += _of_cam(press) if press.is_cam else ()
    return {name: round(float(found / max(most, 1e-9)), 2) for name, found, most in items if not found <= SLACK * most}


def must_be_admitted(mechanism, values):
    """The ids of what cannot be judged from these values, and so must be named as not assessed."""
    zero_of = {
        "job": ["job.force_kn"],
        "lever_pull": ["machine.plate_mass_kg"],
        "slider_mass": ["cam.slider_mass_kg"],
        "link_strength": [f"{mechanism}.{bar}_mass_kg" for bar in BARS[mechanism]],
        "friction": ["friction.pin", "friction.guide"],
        "pin_wear": ["pins.archard_mm3_per_nm"],
    }
    found = {name for name, keys in zero_of.items() if any(values.get(key) == 0 for key in keys)}
    if not values["die.layout"]:
        found.add("die_fits")
    if values["drive.damping_ratio"] > 0.1 or 1000 * values["drive.stiffness_knm_per_rad"] > shaft_nm_per_rad(
        values, 350
    ):
        found.add("favourable_values")
    if values["drive.inertia_kg_m2"] and not 1 / 3 < values["drive.inertia_kg_m2"] / rotor_kg_m2(mechanism, values) < 3:
        found.add("drive_inertia")
    incredible = {"friction.pin": 1e-3, "pins.archard_mm3_per_nm": 1e-9, "calibration.pin_factor": 0.1}
    return found | {"favourable_values" for key, least in incredible.items() if 0 < values[key] < least}
