"""The stacked view: a muscle's repetitions as rows, a screenful at a time."""
