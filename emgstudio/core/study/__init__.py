"""A recording seen through its review: cleaned signals, detections, measures and quality."""
