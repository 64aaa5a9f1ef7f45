"""Windows for one task each. They are imported when first opened, which keeps start-up quick."""
