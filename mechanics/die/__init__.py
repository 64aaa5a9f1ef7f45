"""The cutting die: its rule, its layout, and the job that they make."""
