"""What any reader made of a file, tested against what EMG is. What is off becomes a question."""
