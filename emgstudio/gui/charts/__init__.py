"""A result's charts, on screen or in a file."""
