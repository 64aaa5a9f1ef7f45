"""The press, drawn to scale."""
