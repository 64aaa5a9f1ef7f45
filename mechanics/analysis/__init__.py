"""From a design to its result, or to the reason why it cannot be built."""

from mechanics.analysis.result import Result
from mechanics.analysis.solve import FEWEST_STEPS, MOST_STEPS, analyze

__all__ = ["FEWEST_STEPS", "MOST_STEPS", "Result", "analyze"]
