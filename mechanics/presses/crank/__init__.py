"""The broken-crank four-bar press."""
