"""A file with a layout, edited by hand."""

import re

import pytest

from mechanics import DesignError, load_design
from mechanics.design.file import design_text, parse_design


def edited(name, value):
    return re.sub(rf"(?m)^{name} = .*", f"{name} = {value}", design_text(load_design("example-job")))


@pytest.mark.parametrize("name", ["cut_mm", "crease_mm", "perforation_mm"])
def test_a_length_that_is_not_the_layouts_is_refused(name):
    with pytest.raises(DesignError, match="not those of its layout"):
        parse_design(edited(name, 20_000))


def test_fewer_copies_bring_their_own_lengths_and_force():
    whole, one_row = load_design("example-job"), parse_design(edited("rows", 1))
    assert whole.die.rows > 1
    assert one_row.job.force_kn == pytest.approx(whole.job.force_kn / whole.die.rows, rel=1e-5)
