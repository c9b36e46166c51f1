"""What a live recording is appended to until it is finished, and what its EDF keeps of that."""
