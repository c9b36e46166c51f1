"""Removing what is not muscle activity from a signal."""
