"""The cam, roller and wedge-lever press."""
