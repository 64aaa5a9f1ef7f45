"""Making a job ready: the map of pressure over the die, its cures, and the patch."""
