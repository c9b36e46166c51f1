"""What the report says, in blocks that the window lays out on pages."""
