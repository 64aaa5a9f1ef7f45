"""Reads numbers and tables back from what the product prints."""

import json
import re

import pytest


def numbers(text):
    return [float(found) for found in re.findall(r"(?<![\w.])-?\d+(?:\.\d+)?(?:e-?\d+)?", str(text).replace("−", "-"))]


def shown(*values):
    """Matches numbers that are printed to four digits."""
    return pytest.approx(list(values), rel=6e-4, abs=6e-5)


def table(out):
    """The cells of each printed row, by its first cell."""
    rows = [re.split(r" {2,}", line.strip()) for line in out.splitlines()]
    return {first: others for first, *others in rows if others}


def table_rows(table):
    return {str(first): [str(cell) for cell in others] for first, *others in table.rows}


def output(cli, *words):
    status, out, err = cli(*words)
    assert (status, err) == (0, "")
    return out


def report(cli, *words):
    return json.loads(output(cli, *words, "--json"))
