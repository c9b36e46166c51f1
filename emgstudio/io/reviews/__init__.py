"""The review file: its format, where it is kept, and opening a recording with it."""
