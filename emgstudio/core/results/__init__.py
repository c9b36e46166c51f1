"""Each analysis as words, rows and charts, for panes, commands and the report alike."""
