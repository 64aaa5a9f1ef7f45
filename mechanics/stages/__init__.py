"""What all presses share, in the order of the data: drive, plate, cut, pins, life and twist."""
