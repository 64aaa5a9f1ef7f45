"""HPGL plots, written by hand at 40 units to the millimetre."""

import math
import random
from contextlib import suppress

import pytest
from pytest import approx

from mechanics import InputError
from mechanics.formats.layouts import hpgl
from tests.formats.vector_files import centre_mm, notices, read, refusal, shown_mm

CARD = "IN;SP1;PU0,0;PD8000,0,8000,4000,0,4000,0,0;SP2;PU2000,0;PD2000,4000;PU;SP0;"


@pytest.mark.parametrize("plot", [
    CARD, CARD.lower(), CARD.replace(";", ";\r\n"), CARD.replace(",", " "), f"\x1b%-1BBP1,\"PD 1;\";{CARD}PG;\x1b%0A",
    f"\x1b.(;\x1b.I81;;17:\x1b.N;19:{CARD}", "INSP1PA0,0PDPR8000,0,0+4000-8000,0,0-4000PUSP2PU2000,0PD0,4000PUSP",
    "IN;IP0,0,9,9;SC;VS20;SP1;PU0,0;EA8000,4000;SP2;PA2000,0;PD;PA2000,4000;PU;LBPD9,9;\x03DT$,1;LBPD1,1$SP;",
])  # fmt: skip
def test_each_pen_is_a_kind_however_the_plot_is_written(tmp_path, plot):
    reading = read(tmp_path, plot, "die.plt")
    assert (reading.length_mm("cut"), reading.length_mm("crease"), reading.centre_mm("crease")) == approx(
        (600, 100, 50 + 50j)
    )
    assert ("40 units" in notices(reading), "cut short" in notices(reading), reading.awaits_confirming) == (
        True,
        False,
        True,
    )


@pytest.mark.parametrize(("commands", "length_mm", "centre"), [
    ("PU4000,0;PD;AA0,0,180", 100 * math.pi, 200j / math.pi),
    ("PU4000,0;PD;AR-4000,0,-180,5", 100 * math.pi, -200j / math.pi),
    ("PU4000,0;AA0,0,90;PD0,0", 100, 50j),
    ("PU400,800;CI2000", 100 * math.pi, 10 + 20j),
    ("PU400,400;ER4000,-2000", 300, 60 - 15j),
    ("PR;PU400,0;IN;PD4000,0;SP0;PD0,900", 100, 50),
])  # fmt: skip
def test_each_way_to_draw(tmp_path, commands, length_mm, centre):
    reading = read(tmp_path, f"IN;SP1;{commands};PU;")
    assert (shown_mm(reading), centre_mm(reading)) == approx((length_mm, centre))


def test_a_line_type_parts_the_lines_of_one_pen(tmp_path):
    reading = read(tmp_path, CARD.replace("SP2", "LT2,4") + "SP1;LT;PU4000,0;PD4000,400;PU;")
    assert (reading.length_mm("cut"), reading.length_mm("crease")) == approx((610, 100))


@pytest.mark.parametrize("command", ["SC0,100,0,100", "PE", "BZ1,2,3,4,5,6", "RO90", "PD1,2,3", "CI", "PD1.2.3,4", "!"])
def test_what_is_not_understood_is_refused_by_name_and_line(tmp_path, command):
    message = refusal(tmp_path, f"{CARD}\n{command};")
    assert (f"“{command}" in message, "ine 2" in message) == (True, True)


def test_a_second_page_is_refused(tmp_path):
    assert "several pages" in refusal(tmp_path, f"{CARD}PG;{CARD}")


def test_a_plot_that_stops_in_a_line_gets_a_notice(tmp_path):
    assert "cut short" in notices(read(tmp_path, CARD[: CARD.index(",0,4000")]))


@pytest.mark.parametrize("many", ["PD1,1,2,2;" * 60, "PD" + "1,1," * 300 + "oops"])
def test_too_many_lines_are_refused_before_the_end(tmp_path, monkeypatch, many):
    monkeypatch.setattr(hpgl, "MOST_ENTITIES", 100)
    assert "100 lines and arcs" in refusal(tmp_path, f"{CARD}{many}oops")


def test_no_damage_gives_a_traceback(tmp_path):
    chance, whole, opened = random.Random(1), CARD + "SP1;CI40;PD;AA9,9,30;LBx\x03", 0
    for _ in range(150):
        at = chance.randrange(len(whole))
        with suppress(InputError):
            read(
                tmp_path,
                whole[:at] + chance.choice(["", "-", ".", ";", "9" * 400, "DT", "0"]) + whole[at + 1 :],
                "a.plt",
            )
            opened += 1
    assert 0 < opened < 150
