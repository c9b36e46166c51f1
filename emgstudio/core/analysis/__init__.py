"""Measures taken from signals and their bursts."""
