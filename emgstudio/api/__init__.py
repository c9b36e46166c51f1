"""The public names, and the work that scripts and commands share."""
