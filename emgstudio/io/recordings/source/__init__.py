"""What every reader shares: the file being read, the user's answers, units, kinds and clocks."""
