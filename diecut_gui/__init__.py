"""The window and the command line of Diecut. Importing this package loads no Qt."""

import mechanics  # noqa: F401  # its table of moved modules covers this package too
