"""Questions about many designs at once. They use the stages of ``analyze``, batched with numpy."""
