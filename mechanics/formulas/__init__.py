"""Numbers in, numbers out: motion laws, Hertz contact, wear and rigid bars. They know no design."""
