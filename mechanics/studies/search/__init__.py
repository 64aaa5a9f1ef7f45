"""Looking for a better design: sweeps, the optimiser, and the ranking of motion laws."""
