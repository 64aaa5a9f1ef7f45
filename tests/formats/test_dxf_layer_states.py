"""A layer's colour and linetype mean the same, whatever state the draughtsman left the layer in."""

import ezdxf
import pytest

from tests.formats.layout_files import die_report


@pytest.mark.parametrize("encoding", ["asc", "bin"])
@pytest.mark.parametrize("state", ["on", "off", "freeze", "lock"])
def test_lines_take_the_style_of_their_layer(cli, tmp_path, state, encoding):
    """DXF marks a layer as switched off by a minus sign on its colour."""
    document = ezdxf.new(units=4)
    document.layers.add("A", color=1)
    getattr(document.layers.add("B", color=2, linetype="DOT"), state)()
    space = document.modelspace()
    space.add_lwpolyline([(0, 0), (300, 0), (300, 200), (0, 200)], close=True, dxfattribs={"layer": "A"})
    space.add_line((100, 0), (100, 200), dxfattribs={"layer": "B"})
    space.add_lwpolyline([(200, 0), (200, 150)], dxfattribs={"layer": "B"})
    document.saveas(tmp_path / "a.dxf", fmt=encoding)
    assert sorted(die_report(cli, tmp_path / "a.dxf")["groups"], key=lambda group: group["name"]) == [
        {"name": "A / 1 / CONTINUOUS", "kind": "cut", "length_mm": 1000},
        {"name": "B / 2 / DOT", "kind": "crease", "length_mm": 350},
    ]
