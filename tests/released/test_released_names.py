"""The first promise: what has been released keeps working."""

import json
import pkgutil
from pathlib import Path

import pytest

from tests.released import record
from tests.support import run

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/names.txt"))
pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


def promised(release, name):
    return json.loads((release / name).read_text(encoding="utf-8"))


def takes_the_same_calls(now, then):
    """Every argument keeps its name, its place and its default, and any new one may be left out."""

    def by_position(words):
        starred = [index for index, word in enumerate(words) if word.startswith("*")]
        return [word.rstrip("=") for word in words[: min(starred, default=len(words))]]

    kept = all(word in now or f"{word}=" in now for word in then)
    optional = all(word in then or word.endswith("=") or word.startswith("*") for word in now)
    return kept and optional and by_position(now)[: len(by_position(then))] == by_position(then)


def internal_changes(release):
    path = release / "internal-changes.txt"
    return {line for line in path.read_text().splitlines() if not line.startswith("#")} if path.exists() else set()


def test_every_name_imports_from_its_path_and_takes_the_same_calls(release):
    broken = {}
    for line in (release / "names.txt").read_text(encoding="utf-8").splitlines():
        name, has_arguments, arguments = line.removesuffix(")").partition("(")
        try:
            value = pkgutil.resolve_name(name)
        except (ImportError, AttributeError) as error:
            broken[name] = str(error)
            continue
        then = arguments.split(", ") if arguments else []
        if has_arguments and not takes_the_same_calls(record.arguments_of(value), then):
            broken[name] = f"now takes {record.arguments_of(value)}"
    allowed = internal_changes(release)
    assert {
        name: why for name, why in broken.items() if name not in allowed and name.rpartition(".")[0] not in allowed
    } == {}
    assert allowed <= broken.keys()


def test_every_command_keeps_its_options(release):
    now = record.options()
    for command, options in promised(release, "commands.json")["options"].items():
        assert set(options) <= set(now[command]), command


NOW_ASSESSED = "not_assessed_reasons/skew_front_back"


def test_json_keeps_its_keys(release, cli):
    for line, keys in promised(release, "commands.json")["json_keys"].items():
        kept = {key for key in keys if not key.endswith(NOW_ASSESSED)}
        assert kept <= record.key_paths(json.loads(cli(*line.split(), "--json")[1])), line


def test_the_presets_keep_their_values_figures_channels_and_checks(release):
    for name, then in promised(release, "presets.json").items():
        result = run(name)
        assert json.loads(json.dumps({key: result.design.value(key) for key in then["values"]})) == then["values"]
        for key, value in then["figures"].items():
            assert result.figures[key] == (None if value is None else pytest.approx(value, 1e-7, 1e-9)), (name, key)
        for key, values in then["channels"].items():
            now = result.channels[key][record.CHANNEL_STEPS].astype(float)
            assert now == pytest.approx(values, 1e-7, 1e-9), (name, key)
        assert set(then["checks"]) <= {check.id for check in result.checks}


def test_the_press_of_a_result_keeps_its_attributes(release):
    for name, then in promised(release, "presets.json").items():
        press = run(name, {"errors_left.shim_mm": 0.01, "condition.service_hours": 100}).press
        assert [attribute for attribute in then["press"] if not hasattr(press, attribute)] == []
