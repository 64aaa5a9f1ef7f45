"""Readers of die layouts."""
