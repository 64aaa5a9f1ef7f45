"""Where the plate's skew comes from: its budget, and the tolerances of a series."""
