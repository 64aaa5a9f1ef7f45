"""The source papers' own methods and printed tables. They are for comparison, never the default."""
