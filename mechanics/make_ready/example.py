"""The example job: six tuck-end cartons, set off the middle of the cam press's plate."""

from mechanics.design import Design
from mechanics.design.file import EXAMPLE_JOB, load_design


def example_job() -> Design:
    """Its blank is ``resources/examples/tuck-end-carton.cf2``."""
    return load_design(EXAMPLE_JOB)
