"""What a verdict covers: one declaration for each check, in a file for each subject."""
