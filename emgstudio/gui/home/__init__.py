"""What the window shows while no recording is open: Home, and a patient's page."""
