"""The cells of a table that must stay empty."""

from collections.abc import Mapping

import numpy as np

from mechanics.base.arrays import Array


def with_gaps(columns: Mapping[str, Array]) -> Mapping[str, Array]:
    """A result's elastic channels are zero where they do not hold. In a table those cells are empty."""
    if "elastic_valid" not in columns:
        return columns
    return {
        key: np.where(columns["elastic_valid"], values, np.nan)
        if key.startswith("elastic_") and key != "elastic_valid"
        else values
        for key, values in columns.items()
    }
