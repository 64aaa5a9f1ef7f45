from tests.window.runs import runs  # noqa: F401
