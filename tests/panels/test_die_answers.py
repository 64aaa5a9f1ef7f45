"""Each question on the Die tab is answered by the checks that belong to it."""

from diecut_gui.panels.die_answers import answers
from diecut_gui.state.die_map import DieMap
from diecut_gui.state.document import Document
from mechanics import load_design

CENTRED = {"die.right_mm": 0, "die.back_mm": 0, "machine.rated_force_kn": 1500}


def answered(changes):
    document = Document(load_design("example-job", CENTRED | changes))
    known = DieMap(document, document)
    known.set_active(True)
    known.finish()
    return [(str(each.words), str(each.reason)) for each in answers(known)]


def test_an_opening_that_is_too_short_is_no_matter_of_force(qt):
    _, force, _, running = answered({"limits.open_share_percent": 60})
    assert force[0] == "Yes"
    assert running[0] == "No" and running[1].endswith(": Opening.")


def test_weak_pins_are_a_matter_of_force(qt):
    _, force, _, running = answered({"limits.pin_bending_mpa": 50})
    assert force[0] == "No" and force[1].endswith(": Pin strength.")
    assert running[0] == "Yes"


def test_a_check_that_fails_only_at_the_force_to_cut_all_counts_against_the_force(qt):
    """The example lasts 15 200 h at 631 kN, it cuts all at 758 kN, and pins wear in proportion to the force."""
    _, force, _, running = answered({"limits.life_h": 14_000, "limits.guide_rating_kn": 900})
    assert force[0] == "Not as it stands" and force[1].endswith(": Life.")
    assert running[0] == "Yes"
