"""The stacked signals, and the mouse gestures that correct their bursts."""
