"""Readers of measured tables."""
