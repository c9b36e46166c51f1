"""Arrays in, values out: no Qt and no files."""
