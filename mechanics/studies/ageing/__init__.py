"""What wear does over the years, and its calibration against a measured depth."""
