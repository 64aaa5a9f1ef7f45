"""A cam as it is made, and what is measured on real presses."""
