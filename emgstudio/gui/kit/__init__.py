"""Theme, language, widgets and background jobs: the parts that know nothing of EMG."""
