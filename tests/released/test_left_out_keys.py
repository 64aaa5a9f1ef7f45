"""The second promise: a key that a file leaves out keeps the value that it took in the file's release."""

import json
from pathlib import Path

import pytest

from mechanics import load_design

CASES = [
    pytest.param(text, values, id=f"{path.parent.name}-{number}")
    for path in sorted(Path(__file__).parent.glob("*/left-out.json"))
    for number, (text, values) in enumerate(json.loads(path.read_text(encoding="utf-8")).items())
]


@pytest.mark.parametrize(("text", "values"), CASES)
def test_a_key_that_is_left_out_takes_its_released_value(tmp_path, text, values):
    (tmp_path / "design.toml").write_text(text)
    design = load_design(tmp_path / "design.toml")
    assert json.loads(json.dumps({key: design.value(key) for key in values})) == values
