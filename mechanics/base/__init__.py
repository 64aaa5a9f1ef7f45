"""What everything else stands on: arrays, errors, text, units and files. No engineering."""
