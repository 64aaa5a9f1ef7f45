"""Designs in which nothing cancels or vanishes, as a preset and its changes.

Dwells end between two steps, since a finite difference cannot be taken across a jump of the acceleration.
Every crank press has errors on its right side, or a step would fall on the dead point, where friction has no direction.
Their shafts are soft, so that 720 steps can show the ringing.
"""

from math import cos, radians


def section(name, **values):
    return {f"{name}.{key}": value for key, value in values.items()}


# fmt: off
FORCE_CURVE = {"job.force_curve": ((0, 0), (0.2, 30), (0.5, 55), (0.6, 50), (0.8, 80), (0.9, 76))}
LOBED_CAM = tuple(
    (angle, 305 - 72 * cos(radians(2 * angle - 0.4)) + 4 * cos(radians(4 * angle + 20)) + 0.4 * cos(radians(angle - 50)))
    for angle in range(0, 360, 2)
)

MACHINE = {
    **section("job", force_kn=610, offset_mm=70, board_thickness_mm=0.8),
    **section("machine", sheets_per_hour=6100, plate_mass_kg=410, plate_gyration_mm=340, stiffness_kn_per_mm=1150,
        shaft_diameter_mm=130),
    **section("friction", guide=0.04, pin=0.03),
    **section("pins", diameter_mm=66, length_mm=115, archard_mm3_per_nm=3e-8),
    **section("limits", clearance_mm=14, wear_mm=0.15, life_h=8000, opening_mm=24),
}
CAM = {
    **MACHINE,
    **section("cam", base_radius_mm=245, lift_mm=150, lever_length_mm=215, roller_radius_mm=52, width_mm=48,
        spring_preload_n=9000, spring_rate_n_per_mm=22, lever_mass_kg=17, slider_mass_kg=9),
    **section("friction", rolling_mm=0.15),
    **section("cam_material", youngs_modulus_mpa=175_000, poisson=0.26, hardness_hb=480, tensile_strength_mpa=870,
        fatigue_stress_mpa=1250),
    **section("roller_material", youngs_modulus_mpa=225_000, poisson=0.33, hardness_hb=690, tensile_strength_mpa=1900,
        fatigue_stress_mpa=1650),
    **section("wear", slip=0.035, dynamic_factor=1.4),
}
DWELLS = section("cam", law="polynomial-345", return_law="harmonic", top_dwell_deg=8.5, bottom_dwell_deg=14.5)
CAM_ERRORS = {
    **section("errors_left", lever_mm=0.06, roller_diameter_mm=-0.08, pivot_x_mm=0.7, pivot_y_mm=-0.03, clearance_mm=0.04,
        shim_mm=0.09),
    **section("errors_right", lever_mm=-0.05, roller_diameter_mm=0.12, pivot_x_mm=-0.4, pivot_y_mm=0.07, clearance_mm=0.02,
        shim_mm=-0.06),
    **section("condition", runout_mm=0.11, runout_angle_deg=35, lobe_height_mm=0.16),
}
CRANK = {
    **MACHINE,
    **section("crank", half_span_mm=455, pivot_height_mm=4, crank_mm=58, coupler_mm=427, rocker_mm=165, link_mm=190,
        arm_angle_deg=143, coupler_mass_kg=23, rocker_mass_kg=11, link_mass_kg=17),
    **section("errors_left", crank_mm=0.08, coupler_mm=-0.15, rocker_mm=0.05, link_mm=-0.07, pivot_x_mm=0.3,
        pivot_y_mm=0.04, clearance_mm=0.05, shim_mm=0.1),
    **section("errors_right", crank_mm=-0.06, coupler_mm=0.2, rocker_mm=-0.03, link_mm=0.09, pivot_x_mm=-0.5,
        pivot_y_mm=-0.02, clearance_mm=0.03, shim_mm=-0.04),
    **section("condition", arm_angle_deg=0.6),
    **section("drive", stiffness_knm_per_rad=140, inertia_kg_m2=2.5, damping_ratio=0.12),
}

DESIGNS = {
    "cam preset": ("cam", {}),
    "cam with dwells and fatigue wear": ("cam", {
        **CAM, **DWELLS,
        **section("wear", roughness=0.002, bearing_exponent=2.3, fatigue_exponent=6.5, sliding_friction=0.07, overlap=0.6),
        **section("drive", stiffness_knm_per_rad=700, inertia_kg_m2=24, damping_ratio=0.11),
        **section("calibration", contact_factor=5, contact_model="archard", pin_factor=2),  # not the model in use
    }),
    "old cam with errors and Archard wear": ("cam", {
        **CAM, **DWELLS, **CAM_ERRORS, **FORCE_CURVE,
        **section("wear", model="archard", archard_mm3_per_nm=4e-7),
        **section("calibration", contact_factor=2.5, contact_model="archard", pin_factor=1.7),
        **section("condition", service_hours=5000, die_setting_mm=0.07),
        **section("machine", post_height_mm=330),
        **section("job", offset_back_mm=-85),
        **section("plate", support_depth_mm=610, front_left_mm=0.04, front_right_mm=-0.03, back_left_mm=0.11,
            back_right_mm=0.07),
    }),
    "overloaded ellipse on three supports, with the paper's wear": ("cam", {
        **CAM, **CAM_ERRORS,
        **section("cam", profile="ellipse", roller_radius_mm=36),
        **section("job", offset_mm=-245, offset_back_mm=150),
        **section("plate", front_right_mm=-0.08),
        **section("errors_left", shim_mm=0.3),
        **section("wear", model="paper-2024"),
        **section("calibration", contact_factor=0.3, contact_model="paper-2024"),
    }),
    "fast idle cam that loses its rollers": ("cam", {
        **CAM, **DWELLS, **CAM_ERRORS,
        **section("cam", law="stoddart", return_law="polynomial-4567", spring_preload_n=300, spring_rate_n_per_mm=3),
        **section("machine", sheets_per_hour=13_000),
        **section("errors_left", pivot_x_mm=8, shim_mm=-3),
        **section("errors_right", shim_mm=-3),
    }),
    "undercut cam that rocks on two supports": ("cam", {
        **CAM,
        **section("cam", law="cubic", top_dwell_deg=60.5, bottom_dwell_deg=50.5, base_radius_mm=120, lift_mm=90,
            lever_length_mm=130, roller_radius_mm=110),
        **section("job", force_kn=150, offset_mm=80, offset_back_mm=70),  # on the diagonal that bears it all
        **section("plate", front_left_mm=0.9, back_right_mm=0.4),
    }),
    "cam measured on its surface": ("cam", {
        **CAM, **section("cam", profile="measured", measured_points=LOBED_CAM, smoothing_mm=0.0001, base_radius_mm=232),
    }),
    "cam measured on its roller": ("cam", {
        **CAM, **section("cam", profile="measured", measured_points=LOBED_CAM, smoothing_mm=0.0001, base_radius_mm=232,
            measured_on="roller"),
    }),
    "crank with errors": ("crank", CRANK),
    "old crank": ("crank", {
        **CRANK, **FORCE_CURVE,
        **section("job", offset_mm=-55, offset_back_mm=60),
        **section("plate", depth_mm=690, support_depth_mm=0, front_left_mm=0.16, front_right_mm=-0.05, back_left_mm=-0.02,
            back_right_mm=0.09),
        **section("calibration", pin_factor=1.8),
        **section("condition", service_hours=1500, die_setting_mm=-0.05),
        **section("machine", post_height_mm=120),
    }),
    "old crank on three supports": ("crank", {
        **CRANK,
        **section("job", offset_mm=180, offset_back_mm=-130),
        **section("plate", support_depth_mm=500, back_left_mm=-0.4),
        **section("condition", service_hours=900),
    }),
    "crank whose knees rise past its upper pins": ("crank", {**CRANK, **section("crank", link_mm=114)}),
    "fast idle straight crank": ("crank", {
        **CRANK,
        **section("crank", pivot_height_mm=-150, coupler_mm=402, arm_angle_deg=180),
        **section("job", force_kn=0),
        **section("plate", back_left_mm=0.8),
        **section("machine", sheets_per_hour=11_000),
        **section("pins", archard_mm3_per_nm=1e-9),
    }),
}
# fmt: on
