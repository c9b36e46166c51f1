"""The analyses under the viewer. Every module is imported for the pane it registers."""
