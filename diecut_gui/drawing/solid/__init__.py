"""The press as solids, for the side view and the oblique one."""
