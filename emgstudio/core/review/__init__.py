"""What the person decided: tracks and their bursts, edits, history, and detecting again."""
