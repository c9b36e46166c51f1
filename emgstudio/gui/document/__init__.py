"""The open recording without its widgets: selection, view, drawn signals and autosave."""
