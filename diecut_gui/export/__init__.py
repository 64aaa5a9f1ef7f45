"""Pictures and the report, and the list of every export."""
