"""The window and the command line of Diecut. Importing this package loads no Qt."""
