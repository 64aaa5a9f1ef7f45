"""From a drawing to rule: its geometry, the kinds of its lines, their gaps, and their place on the plate."""
