"""Questions about many designs at once, with a folder for each kind. The files here run the batches for them all."""
