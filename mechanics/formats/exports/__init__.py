"""Results as tables, workbooks and drawings."""
