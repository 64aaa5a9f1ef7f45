"""The check of the four-bar linkage."""

from mechanics.base.arrays import largest, scalar
from mechanics.base.text import Text
from mechanics.checks.criterion import Finding, Question, gauge
from mechanics.checks.cures_to_try import correct_errors
from mechanics.checks.declaration import Judgement, check
from mechanics.presses.crank.cures import longer_links, wider_span
from mechanics.presses.crank.drive import CrankPress
from mechanics.stages.in_the_turn import place_of_peak


@check(
    "transmission_angle",
    Text("Transmission angle"),
    Question.RUNNING,
    model="The least between coupler and rocker",
    limit="Warns under {limits.transmission_angle_warn_deg}, fails under {limits.transmission_angle_fail_deg}",
    needs=CrankPress,
    marks=("knee",),
    cures=(correct_errors, longer_links, wider_span),
)
def transmission_angle(press: CrankPress) -> Judgement:
    limits, least = press.design.limits, press.drive.least_transmission_angle_deg

    def find() -> Finding:
        place, step = place_of_peak(-press.drive.transmission_angle_deg)
        fact = Text(
            "The transmission angle falls to {angle:deg} {place} (warning below {warn:deg}, failure below {fail:deg}).",
            angle=scalar(least),
            place=place,
            warn=limits.transmission_angle_warn_deg,
            fail=limits.transmission_angle_fail_deg,
        )
        cure = Text(
            "Shorten the crank, lengthen the rocker, or move the pivot until the coupler stands square to the rocker in mid-stroke."
        )
        return Finding(fact, lambda: cure, step)

    margins = least / limits.transmission_angle_fail_deg - 1, least / limits.transmission_angle_warn_deg - 1
    first_limit = largest((limits.transmission_angle_warn_deg, limits.transmission_angle_fail_deg))
    return Judgement(
        find,
        *margins,
        gauge(least, first_limit, "deg", at_least=True),
    )
